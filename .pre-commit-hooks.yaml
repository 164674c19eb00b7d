- id: strandbond
  name: strandbond
  description: Check the bond of prestressing strand in member files.
  entry: strandbond check
  language: python
  files: (?i)\.(toml|ya?ml)$
  # The same files that a search of a folder skips.
  exclude: (^|/)([._]|pyproject\.toml$)
  require_serial: true
