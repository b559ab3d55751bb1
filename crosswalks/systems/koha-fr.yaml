version: 1
about: Koha with its French UNIMARC framework (unimarc_complet).
extends: koha

marc21: none

unimarc:
  record:
    number: [090$9, 090$a, "001"]
    item-type: 099$t
    serial: 099$s
    loans: 099$x
    class-scheme: none
    call-number-sort-key: none
  items:
    restricted: $0
    withdrawn: $3
    audience: $q
