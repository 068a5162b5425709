- id: nul-portability
  name: nul-portability
  description: Checks the changed shell scripts, workflows, Dockerfiles and Makefiles under real shells.
  entry: nul-portability --among
  language: node
  types: [text]
  require_serial: true
