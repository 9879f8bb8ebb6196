name: CI
on: [push, pull_request]
permissions:
  contents: read
jobs:
  ci:
    runs-on: ubuntu-latest
    # The versions of clang-format and clang-tidy that the code is checked against.
    container: debian:12
    timeout-minutes: 90
    steps:
      - run: apt-get update && apt-get install -y --no-install-recommends git ca-certificates
      - uses: actions/checkout@v4
      - uses: actions/cache@v4
        with:
          path: ~/.cache
          key: build-${{ github.sha }}
          restore-keys: build-
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE" && .ci/run
