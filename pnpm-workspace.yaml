packages:
  - packages/*
  - examples/*
  - bench
  - test

verifyDepsBeforeRun: install

# Their binaries arrive as optional dependencies; the install scripts add nothing.
ignoredBuiltDependencies:
  - "@swc/core"
  - esbuild
