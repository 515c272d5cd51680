packages:
  - packages/*
  - integration-tests
  - examples
  - examples/file-manager
  - docs-site
  - benchmarks

# Every script installs what it needs first, so one command works from a fresh clone.
verifyDepsBeforeRun: install

# These work without their install scripts.
ignoredBuiltDependencies:
  - cpu-features
  - esbuild
  - protobufjs
  - ssh2

# Its install script puts the binary for this system in place.
onlyBuiltDependencies:
  - bun

# tsdown writes our declarations with Oxc, and never calls TypeScript.
peerDependencyRules:
  allowedVersions:
    tsdown>typescript: "7"
    rolldown-plugin-dts>typescript: "7"
