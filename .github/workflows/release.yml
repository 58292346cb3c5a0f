name: Release

on:
  push:
    tags: ['v*']

permissions:
  contents: read

jobs:
  build:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: ./.github/actions/setup
      - name: Set the version, build and test
        run: .github/scripts/build-release "$GITHUB_REF_NAME" "$GITHUB_SERVER_URL/$GITHUB_REPOSITORY"
      - name: Use the command, the plugin and the library from outside
        run: .github/scripts/try-release "$GITHUB_REF_NAME"
      - uses: actions/upload-artifact@v7
        with:
          name: release
          path: target/release
          if-no-files-found: error
          overwrite: true

  # A job of its own, so that no code of the build runs with the right to write.
  publish:
    needs: build
    runs-on: ubuntu-latest
    timeout-minutes: 15
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v8
        with:
          name: release
      - id: attach
        name: Create a draft, attach the zips and their checksums, and publish
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
        # An immutable release takes no file once it is published, so it is a draft until it has them all.
        # One that was begun on the release page exists already.
        run: |
          tag=$GITHUB_REF_NAME
          if ! gh release view "$tag" > /dev/null 2>&1; then
            if [[ $tag == *-* ]]; then prerelease=true; else prerelease=false; fi
            gh release create "$tag" --draft --verify-tag --generate-notes --prerelease="$prerelease"
          fi
          gh release upload "$tag" "hopt-${tag#v}"*.zip "hopt-${tag#v}"*.zip.sha256 --clobber
          gh release edit "$tag" --draft=false
