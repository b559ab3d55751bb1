version: 1
about: UNIMARC/B to MARC 21 Bibliographic.
from: unimarc
to: marc21
kind: bibliographic
include:
  - ../tables/general-codes.yaml
  - ../tables/material-codes.yaml
  - ../tables/music-codes.yaml
  - ../tables/rda-types.yaml
  - leader-008.yaml
  - ../shared/to-marc21/common.yaml
  - 007-materials.yaml
  - 0xx-numbers.yaml
  - 1xx-codes.yaml
  - 2xx-description.yaml
  - 3xx-notes.yaml
  - 4xx-links.yaml
  - 5xx-titles.yaml
  - 6xx-subjects.yaml
  - geography-and-time.yaml
  - 7xx-names.yaml
  - 8xx-locations.yaml

conditions:
  # An online serial or book is language material in MARC 21, whatever its carrier.
  electronic-text:
    LDR/06: l
    any:
      - {LDR/07: is, any: [{record-has: "110"}, {not: {135$a/00: abcefghijvz}}]}
      - {135$a/00: d, record-has: "105"}
  text: [{not: {LDR/06: cdefgijklmr}}, {is: electronic-text}]
  continuing: {is: text, LDR/07: is, not: {LDR/06: b}}
  book: {is: text, not: {is: continuing}}
  computer-file: {LDR/06: l, not: {is: electronic-text}}
  map: {LDR/06: ef}
  music: {LDR/06: cdij}
  visual: {LDR/06: gkmr}
  serial: {LDR/07: s}
  has-name-entry: {record-has: ["700", "710", "720", "740"]}
  has-main-entry: [{is: has-name-entry}, {record-has-field: "500 ?1"}]
