packages:
  - packages/*
  - examples/*
  - bench
  - test

verifyDepsBeforeRun: install

# Ctrl-C kills /bin/sh even when the script shuts down cleanly, and pnpm would report that as a failure.
shellEmulator: true

# Their binaries arrive as optional dependencies; the install scripts add nothing.
ignoredBuiltDependencies:
  - "@swc/core"
  - esbuild
