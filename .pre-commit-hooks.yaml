- id: nul-portability
  name: nul-portability
  description: Checks the changed shell scripts, workflows, Dockerfiles and Makefiles under real shells.
  entry: nul-portability --among
  language: node
  types: [text]
  require_serial: true
  # Without this, pre-commit shows nothing of a check that passes with warnings.
  verbose: true
