name: release

on:
  push:
    tags: ["v*"]

permissions:
  contents: write

jobs:
  page:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - run: rustup update stable
      - run: rustup target add wasm32-unknown-unknown
      - run: packaging/build-page
      - uses: actions/upload-artifact@v4
        with:
          name: page
          path: target/ensala.html

  build:
    needs: page
    strategy:
      matrix:
        include:
          - { system: windows, runner: windows-latest, executable: ensala.exe, flags: "-C target-feature=+crt-static" }
          - { system: macos, runner: macos-latest, executable: ensala }
          - { system: linux, runner: ubuntu-22.04, executable: ensala }
    runs-on: ${{ matrix.runner }}
    defaults:
      run:
        shell: bash
    env:
      RUSTFLAGS: ${{ matrix.flags }}
    steps:
      - uses: actions/checkout@v4
      - run: rustup update stable
      - run: cargo test --release --locked
      - run: cargo build --release --locked
      - uses: actions/download-artifact@v4
        with:
          name: page
          path: target
      - run: packaging/package ${{ matrix.system }} target/release/${{ matrix.executable }}
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.system }}
          path: dist/*

  publish:
    needs: build
    runs-on: ubuntu-latest
    steps:
      - uses: actions/download-artifact@v4
        with:
          path: dist
          merge-multiple: true
      - run: gh release create "$GITHUB_REF_NAME" dist/* --repo "$GITHUB_REPOSITORY" --generate-notes
        env:
          GH_TOKEN: ${{ github.token }}
