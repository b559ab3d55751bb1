# COMARC/B is only ever kept as it is (--to same), and is checked as UNIMARC Bibliographic.
extends: unimarc-bibliographic
fields:
  # Each coded element has a subfield of its own.
  "100": {subfields: abcdefghijkl}
