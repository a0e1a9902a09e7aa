packages:
  - packages/*
  - examples/05-lint-rule
  - examples/06-http-server
