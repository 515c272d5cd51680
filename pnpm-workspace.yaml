packages:
  - packages/*
  - integration-tests
  - examples
  - examples/file-manager
  - docs-site

# Every script installs what it needs first, so one command works from a fresh clone.
verifyDepsBeforeRun: install

# Testcontainers brings these, and works without their install scripts.
ignoredBuiltDependencies:
  - cpu-features
  - protobufjs
  - ssh2

# Its install script puts the binary for this system in place.
onlyBuiltDependencies:
  - bun
