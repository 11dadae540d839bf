name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  ci:
    runs-on: ubuntu-latest
    # Debian, where the tests can fetch Redis, PgBouncer and Chromium for themselves.
    container: node:${{ matrix.node }}-bookworm
    timeout-minutes: 60
    strategy:
      fail-fast: false
      matrix:
        node: [20, 24, 26]
    steps:
      - uses: actions/checkout@v4
        with:
          # check:releases builds the released commits.
          fetch-depth: 0
      - run: git config --global --add safe.directory '*'
      - run: bash .ci/run
