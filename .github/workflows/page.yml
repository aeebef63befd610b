# Tests every change, and publishes the page from main to GitHub Pages. docs/development.md says how to turn that on.
name: Page

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: page-${{ github.ref }}

jobs:
  test:
    runs-on: ubuntu-24.04
    # The scripts are tested on this system. They run as root in the container, so they can install missing tools.
    container:
      image: rust:1.95-bookworm
      options: --init --shm-size=2g
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: actions/setup-node@v5
        with:
          node-version: 22
      - name: Let git read the checkout, which belongs to another user
        run: git config --system --add safe.directory '*'
      - run: scripts/test
      - uses: actions/upload-artifact@v4
        with:
          name: npm-package
          path: target/npm/*.tgz
          if-no-files-found: error
      - uses: actions/upload-pages-artifact@v4
        with:
          path: www/dist

  publish:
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
        uses: actions/deploy-pages@v4
