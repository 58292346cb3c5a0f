name: Set up Java and Maven
description: Installs a JDK, and the pinned Maven in place of the runner's, which changes without notice.
inputs:
  java:
    description: The JDK's version.
    default: '17'
runs:
  using: composite
  steps:
    - uses: actions/setup-java@v5
      with:
        distribution: temurin
        java-version: ${{ inputs.java }}
        cache: maven
    - name: Put the pinned Maven first on the PATH
      shell: bash
      run: .github/scripts/get-maven "$RUNNER_TEMP/maven" >> "$GITHUB_PATH"
