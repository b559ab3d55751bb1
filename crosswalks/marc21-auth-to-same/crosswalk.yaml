version: 1
about: MARC 21 Authority as it is, with its area and period codes checked.
from: marc21
to: marc21
kind: authority
include: [../shared/same-format/marc21.yaml]
