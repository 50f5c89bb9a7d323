name: Set up
description: Installs Node, pnpm and the workspace's dependencies, with no cache.

inputs:
  flags:
    description: More flags for pnpm install.
    default: ""

runs:
  using: composite
  steps:
    - uses: actions/setup-node@v6
      with:
        node-version: 26
        package-manager-cache: false
    # The changesets actions look for pnpm on the PATH.
    - run: npm install --global "$(node -p "require('./package.json').packageManager")"
      shell: bash
    - run: pnpm install --frozen-lockfile '--filter=!@slow/*' ${{ inputs.flags }}
      shell: bash
