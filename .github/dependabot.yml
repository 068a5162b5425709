version: 2
updates:
  - package-ecosystem: npm
    directories: ["/", "/test/node24"]
    schedule:
      interval: weekly
    groups:
      minor:
        update-types: [minor, patch]
    # Their next major versions drop Node 20, or break ncc.
    ignore:
      - dependency-name: typescript
        update-types: ["version-update:semver-major"]
      - dependency-name: vitest
        update-types: ["version-update:semver-major"]
      - dependency-name: fast-check
        update-types: ["version-update:semver-major"]
      - dependency-name: "@types/node"
        update-types: ["version-update:semver-major"]
      # This one follows the runner.
      - dependency-name: "node-linux-*"
        update-types: ["version-update:semver-major"]
  - package-ecosystem: github-actions
    directory: /
    schedule:
      interval: weekly
