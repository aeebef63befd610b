# Tests every change. From main, it publishes the page to GitHub Pages. From a tag, it makes a release.
# docs/development.md says how to turn these on.
name: CI

on:
  push:
    branches: [main]
    tags: ["v*"]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: ci-${{ github.ref }}

jobs:
  test:
    runs-on: ubuntu-24.04
    # The scripts are tested on this system. They run as root in the container, so they can install missing tools.
    container:
      image: rust:1.95-bookworm
      options: --init --shm-size=2g
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-node@v7
        with:
          node-version: 22
      - name: Let git read the checkout, which belongs to another user
        run: git config --system --add safe.directory '*'
      # HOME belongs to another user here, and Firefox refuses to start as root with such a HOME.
      - run: HOME=/root scripts/test
      - name: Collect the page and the npm package
        run: mkdir release && cp www/dist/index.html release/trucks-and-cities.html && cp target/npm/*.tgz release
      - uses: actions/upload-artifact@v7
        with:
          name: release-page-and-package
          path: release
          if-no-files-found: error
      - uses: actions/upload-pages-artifact@v5
        with:
          path: www/dist

  test-rust:
    strategy:
      fail-fast: false
      matrix:
        os: [windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 40
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - run: cargo test --locked --no-fail-fast

  build-command:
    if: github.ref_type == 'tag'
    strategy:
      matrix:
        include:
          - { os: ubuntu-24.04, target: x86_64-unknown-linux-gnu }
          - { os: windows-latest, target: x86_64-pc-windows-msvc }
          - { os: macos-latest, target: aarch64-apple-darwin }
    runs-on: ${{ matrix.os }}
    timeout-minutes: 20
    env:
      # On Linux and Windows this links the C library into the command, so that a user needs nothing else.
      RUSTFLAGS: -C target-feature=+crt-static
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - name: Build the command, and pack it as a .zip for Windows or a .tar.gz for the others
        id: pack
        uses: taiki-e/upload-rust-binary-action@v1
        with:
          bin: trucks
          target: ${{ matrix.target }}
          include: LICENSE-APACHE,LICENSE-MIT
          # The release job uploads the file, after every test has passed.
          dry-run: true
      - uses: actions/upload-artifact@v7
        with:
          name: release-${{ matrix.target }}
          path: ${{ steps.pack.outputs.zip || steps.pack.outputs.tar }}
          if-no-files-found: error

  release:
    if: github.ref_type == 'tag'
    needs: [test, test-rust, build-command]
    runs-on: ubuntu-24.04
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v8
        with:
          pattern: release-*
          merge-multiple: true
          path: release
      - uses: softprops/action-gh-release@v3
        with:
          files: release/*
          fail_on_unmatched_files: true

  publish-page:
    if: github.ref == 'refs/heads/main'
    needs: test
    runs-on: ubuntu-24.04
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - id: deployment
        uses: actions/deploy-pages@v5
