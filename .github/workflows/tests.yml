name: Tests

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

defaults:
  run:
    # PowerShell can drop the `--` before a script's flags.
    shell: bash

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        include:
          # Two tests need Linux: one traces system calls, and one has no display.
          - { os: ubuntu-latest, flags: --no-skips }
          - { os: macos-latest }
          - { os: windows-latest }
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with: { node-version: 22, cache: npm }

      - name: Let Chromium use its sandbox, and install the tracer
        if: runner.os == 'Linux'
        run: |
          sudo sysctl -w kernel.apparmor_restrict_unprivileged_userns=0
          sudo apt-get update && sudo apt-get install --yes strace xvfb

      - run: npm ci
      - run: npx install-electron
      - run: npx playwright install chromium
      - name: Lint, types, unit tests and end-to-end tests
        run: npm test -- ${{ matrix.flags }}
