# The config file of `npm run demo`. In your own repository, it is .github/nul-portability.yml.
exclude: [.ci, .github, dist, scripts, src, test]
tests:
  - name: get
    run: |
      examples/store.sh put key
      examples/store.sh get key
    expect: round-trip
    random: 20
  - name: show
    run: |
      examples/store.sh put key
      examples/store.sh show key
    expect: round-trip
    fixtures: [plain, trailing-newlines]
