version: 1
about: Adds a library's own changes to --to same. Whatever no rule names stays as it is.
extends: marc21-bib-to-same

tables:
  place-names:
    Val-Perdu: e-fr---

rules:
  - from: "590"
    to: "500"
    examples:
      - from: "590 ## $aSigned by the author."
        to: "500 ## $aSigned by the author."

  - from: "049"
    drop: true
    examples:
      - from: "049 ## $aMAIN"
        to: []
