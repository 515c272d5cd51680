name: CI

on:
  pull_request:
  # The release workflow runs these jobs for every push to main.
  workflow_call:

permissions:
  contents: read

jobs:
  # The runner has Docker and Chrome, so the tests start MinIO, fake-gcs-server and Azurite as containers.
  quick:
    strategy:
      fail-fast: false
      matrix:
        node: [20, 24]
    runs-on: ubuntu-24.04
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v4
      - uses: ./.github/actions/install
        with:
          node: ${{ matrix.node }}
      - name: Install the servers that have no container
        run: |
          source .ci/tools.sh
          need radosgw radosgw ceph-mon ceph-osd ceph-common
      - run: pnpm lint
      - run: pnpm typecheck
      - run: pnpm test

  # The long tests mount volumes and change user, which needs root.
  long:
    runs-on: ubuntu-24.04
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v4
        with:
          # One test builds an earlier release.
          fetch-depth: 0
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: sudo env "PATH=$PATH" bash .ci/run

  disk:
    strategy:
      fail-fast: false
      matrix:
        os: [windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: ./.github/actions/install
      - run: pnpm build
      - run: pnpm exec vitest run integration-tests/local --exclude "**/*.long.test.ts"
