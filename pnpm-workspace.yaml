packages:
  - packages/*
  - examples/05-lint-rule
