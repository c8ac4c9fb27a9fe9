- id: summa
  name: summa prove
  description: Prove the identities in the files that changed.
  entry: summa prove
  language: python
  files: (^|/)identities/.*\.(ya?ml|txt)$
  require_serial: true
