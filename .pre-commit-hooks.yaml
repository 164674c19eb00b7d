- id: strandbond
  name: strandbond
  description: Check the bond of prestressing strand in member files and schedules.
  entry: strandbond check --members-only
  language: python
  files: (?i)\.(toml|ya?ml|csv|tsv|xlsx|xlsm)$
  # The same files that a search of a folder skips.
  exclude: (^|/)([._]|~\$|pyproject\.toml$)
  require_serial: true
