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
  - leader-008.yaml
  - 008-special-cases.yaml
  - 006-007-materials.yaml
  # Its rules for 035 come before the shared one.
  - 01x-03x-numbers.yaml
  - ../shared/from-marc21/common.yaml
  - 04x-codes.yaml
  - geography-and-time.yaml
  - 05x-08x-classes.yaml
  - 1xx-7xx-names.yaml
  - 2xx-titles.yaml
  - 25x-3xx-description.yaml
  - 5xx-notes.yaml
  - 5xx-copy-notes.yaml
  - 6xx-subjects.yaml
  - 76x-78x-worded-links.yaml
  - 76x-78x-links.yaml
  - 4xx-8xx-series.yaml
  - 85x-88x-locations.yaml

conditions:
  book: {LDR/06: at, not: {is: continuing}}
  continuing: {LDR/06: a, LDR/07: bis}
  computer-file: {LDR/06: m}
  map: {LDR/06: ef}
  music: {LDR/06: cdij}
  visual: {LDR/06: gkor}
  serial: {LDR/07: s}
  manuscript: {LDR/06: dft}
  # No subfield ends in a mark, so those that are joined need one between them.
  unpunctuated: {not: {contains: [.$, ",$", ":$", ;$, /$, -$, =$, ". $", ", $", ": $", "; $"]}}
  has-main-entry: {record-has: ["100", "110", "111", "130"]}

private:
  "355": true
  "357": true
  "361": [{ind1: "0"}, {has: x}]
  "526": {has: x}
  # The donor's address and the price are for staff, whatever the indicator says.
  "541": [{ind1: "0"}, {has: bh}]
  "542": {ind1: "0"}
  "561": {ind1: "0"}
  "583": [{ind1: "0"}, {has: x}]
  # Only 590 is known to be for readers.
  "590": [{ind1: "0"}, {has: x}]
  "591": true
  "592": true
  "593": true
  "594": true
  "595": true
  "596": true
  "597": true
  "598": true
  "599": true
  "852": {has: x}
  "856": {has: klx}
  86X: {has: x}
  87X: {has: cex}
  # Aleph's list of the staff who worked on the record.
  CAT: true
