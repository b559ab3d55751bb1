version: 1
about: MARC 21 Bibliographic as it is, with its area and period codes checked.
from: marc21
to: marc21
kind: bibliographic
include: [../shared/same-format/marc21.yaml]
