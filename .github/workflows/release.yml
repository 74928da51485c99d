name: Release

# A tag such as v0.1.0 makes a draft release, with an archive of the command and a .vsix for each platform.
on:
  push:
    tags: ["v*"]
  workflow_dispatch:

permissions:
  contents: read

jobs:
  # The parser is C, so each platform builds its own.
  build:
    strategy:
      fail-fast: false
      matrix:
        include:
          - { target: linux-x64, runner: ubuntu-22.04 }
          - { target: linux-arm64, runner: ubuntu-22.04-arm }
          - { target: darwin-x64, runner: macos-15-intel }
          - { target: darwin-arm64, runner: macos-15 }
          - { target: win32-x64, runner: windows-2022 }
    runs-on: ${{ matrix.runner }}
    timeout-minutes: 30
    defaults:
      run:
        shell: bash
    env:
      CGO_ENABLED: "1"
      TARGET: ${{ matrix.target }}
    steps:
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      - uses: actions/setup-go@v5
        with:
          go-version-file: go.mod
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - name: Build the extension, with the command in it
        run: npm --prefix editors/vscode run package
      - name: Try the command
        run: editors/vscode/bin/sorrel demo
      - name: Check that it has the tag's version
        if: github.ref_type == 'tag'
        run: test "$(editors/vscode/bin/sorrel --version)" = "sorrel ${GITHUB_REF_NAME#v}"
      - name: Gather the files
        run: |
          mkdir release
          mv "editors/vscode/sorrel-$TARGET.vsix" release
          tar -czf "release/sorrel-$TARGET.tar.gz" -C editors/vscode/bin .
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.target }}
          path: release

  draft:
    if: github.ref_type == 'tag'
    needs: build
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          merge-multiple: true
      - run: sha256sum sorrel-* >SHA256SUMS
      - run: gh release create "$GITHUB_REF_NAME" --draft --generate-notes --repo "$GITHUB_REPOSITORY" sorrel-* SHA256SUMS
        env:
          GH_TOKEN: ${{ github.token }}
