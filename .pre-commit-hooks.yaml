- id: compliance
  name: Check Annex 3 notifications
  description: Judges each changed notification against the Plan, the register and the repository's other notifications.
  entry: compliance check --pre-commit
  language: python
  files: ^notifications/
  require_serial: true
  always_run: true  # pre-commit passes no name for a deleted file

- id: compliance-audit
  name: Audit the Annex 4 Plan
  description: Audits the Plan, and every notification in the register that compliance.toml names.
  entry: compliance audit --pre-commit
  language: python
  pass_filenames: false
  always_run: true
