# Tests every change, and publishes the tested site from main to GitHub Pages.
name: Test and publish

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

concurrency:
  group: ${{ github.ref }}
  cancel-in-progress: ${{ github.event_name == 'pull_request' }}

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 90
    container:
      image: rust:1-bookworm
      # The Web Serial tests show Chromium a serial port through private mounts.
      options: --privileged
    env:
      XDG_CACHE_HOME: /var/cache/tools
    steps:
      - uses: actions/checkout@v7
      - uses: actions/cache@v6
        with:
          path: /var/cache/tools/mx110/bin
          key: tools-${{ hashFiles('scripts/setup', 'Cargo.lock') }}
          restore-keys: tools-
      - run: .ci/run
      - run: scripts/package
      - uses: actions/upload-artifact@v7
        with:
          name: packages
          path: target/package
      - uses: actions/upload-pages-artifact@v5
        with:
          path: dist
      - if: failure()
        uses: actions/upload-artifact@v7
        with:
          name: browser-test-results
          path: tests/browser/results

  # The binary and the crates beneath it. Tests that need Linux's pseudo-terminals leave themselves out.
  binary:
    strategy:
      fail-fast: false
      matrix:
        os: [windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v7
      - run: rustup update stable
      - run: cargo test --locked --package mx110 --package mx110-wire --package mx110-words
      - run: cargo build --locked --release --package mx110
      - uses: actions/upload-artifact@v7
        with:
          name: mx110-${{ matrix.os }}
          path: |
            target/release/mx110
            target/release/mx110.exe

  publish:
    if: github.event_name == 'push'
    needs: test
    runs-on: ubuntu-latest
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.pages.outputs.page_url }}
    steps:
      - id: pages
        uses: actions/deploy-pages@v5
