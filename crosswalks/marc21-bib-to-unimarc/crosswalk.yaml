version: 1
about: MARC 21 Bibliographic to UNIMARC/B.
from: marc21
to: unimarc
kind: bibliographic
include:
  - ../tables/general-codes.yaml
  - ../tables/material-codes.yaml
  - ../tables/music-codes.yaml
  - ../tables/rda-types.yaml
  - ../shared/from-marc21/common.yaml
  - leader-008.yaml
  - 006-007-materials.yaml
  - 01x-03x-numbers.yaml
  - 04x-codes.yaml
  - geography-and-time.yaml
  - 05x-08x-classes.yaml
  - 1xx-7xx-names.yaml
  - 2xx-titles.yaml
  - 25x-4xx-description.yaml
  - 5xx-notes.yaml
  - 6xx-subjects.yaml
  - 76x-83x-links.yaml
  - 85x-88x-locations.yaml

conditions:
  book: {LDR/06: at, not: {is: continuing}}
  continuing: {LDR/06: a, LDR/07: bis}
  computer-file: {LDR/06: m}
  map: {LDR/06: ef}
  music: {LDR/06: cdij}
  visual: {LDR/06: gkor}
  serial: {LDR/07: s}
  has-main-entry: {record-has: ["100", "110", "111", "130"]}
