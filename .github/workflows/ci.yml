name: CI

on:
  pull_request:
  # The release workflow runs these jobs for every push to main.
  workflow_call:

permissions:
  contents: read

jobs:
  # The runner has Docker and Chrome, so the tests start MinIO, fake-gcs-server and Azurite as containers.
  everything:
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
      - run: pnpm exec vitest run integration-tests/local
