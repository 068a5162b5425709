- id: nul-portability
  name: nul-portability
  description: Runs the changed shell scripts under real shells with binary input.
  entry: nul-portability
  language: node
  types: [shell]
  exclude_types: [csh, tcsh, bats]
  require_serial: true
