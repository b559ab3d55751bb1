version: 1
about: COMARC/B as it is, checked as UNIMARC/B.
extends: unimarc-bib-to-same
from: comarc
to: comarc
rules:
  - change: "660"
    examples:
      - from: "660 ## $ae-xv"
        to: "660 ## $ae-xv---"
