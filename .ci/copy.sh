# Sourced by the scripts that try other versions of dependencies. Moves into a throwaway copy of the built tree.

cd "$(dirname "$0")/.."
copy=$(mktemp -d)
trap 'rm -rf "$copy"' EXIT
git ls-files -z --cached --others --exclude-standard | tar -c --null --ignore-failed-read -T - | tar -x -C "$copy"
# Built here, against the usual types, as the published package is.
node_modules/.bin/tsc -b
node scripts/build-commonjs.js
cp -r --parents dist packages/*/dist "$copy"
cd "$copy"

# Installs the copy with each `name: version` that it is given in place of the lockfile's.
install_with() {
  { printf '\noverrides:\n' && printf '  %s\n' "$@"; } >>pnpm-workspace.yaml
  npx --yes pnpm@10 install --no-frozen-lockfile --ignore-scripts --prefer-offline --reporter=append-only >install.log ||
    { cat install.log; exit 1; }
}

# Fails unless the package in that folder has a version that begins as given.
expect_version() {
  local found
  found=$(node -p "require('./$1/package.json').version")
  echo "${1##*node_modules/} $found"
  [[ "$found" = "$2" || "$found" = "$2".* ]] || { echo "${0##*/}: expected $2" >&2; exit 1; }
}
