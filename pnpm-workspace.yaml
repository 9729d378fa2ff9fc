packages:
  - packages/*
  - examples/*
  - bench
  - test

verifyDepsBeforeRun: install

# Ctrl-C kills /bin/sh even when the script shuts down cleanly, and pnpm would report that as a failure.
shellEmulator: true

# Their install scripts add nothing that we use.
ignoredBuiltDependencies:
  - "@prisma/engines"
  - "@swc/core"
  - esbuild
  - prisma
