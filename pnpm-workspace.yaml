packages:
  - packages/*
  - integration-tests
  - examples

# Every script installs what it needs first, so one command works from a fresh clone.
verifyDepsBeforeRun: install
