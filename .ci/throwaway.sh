# Sourced by the scripts that run a command beside a throwaway server. Each defines `stop_server` first.

name=$(basename "$0")
fail() { echo "$name: $*" >&2; exit 1; }
[ $# -gt 0 ] || fail "usage: .ci/$name <command...>"

install_package() {
  command -v apt-get >/dev/null || fail "$1 is not installed: put its programs on PATH"
  local as_root=()
  [ "$(id -u)" = 0 ] || as_root=(sudo)
  { "${as_root[@]}" apt-get update -qq &&
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$1"; } >&2 ||
    fail "could not install the $1 package"
}

# Under /tmp, since root's own TMPDIR may be closed to the server's user.
dir=$(mktemp -d "/tmp/$name.XXXXXX")
child=

clean_up() {
  trap '' INT TERM HUP
  if [ -n "$child" ]; then kill "$child" 2>/dev/null && wait "$child" || true; fi
  stop_server
  rm -rf "$dir"
}
trap clean_up EXIT
trap 'exit 129' HUP
trap 'exit 130' INT
trap 'exit 143' TERM

# A password, because every user of the machine can reach a loopback port.
password=$(od -An -N16 -tx1 /dev/urandom | tr -d ' \n')

# Below the ephemeral range. One that is taken costs another attempt.
random_port() { echo $((20000 + RANDOM % 10000)); }

# In the background, so that a signal is handled at once and not when the command ends.
run_and_exit() {
  "$@" <&0 &
  child=$!
  local status=0
  wait "$child" || status=$?
  child=
  exit "$status"
}
