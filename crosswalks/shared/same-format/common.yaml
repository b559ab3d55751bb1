# What --to same does in every format. A crosswalk that includes this file works in place: fields
# keep their order, nothing is carried, and a field that a rule cannot write whole stays as it is.
version: 1
include: [../../tables/place-names.yaml]
templates:
  checked-area-codes:
    subfields:
      a: {to: a, steps: [check-area-code]}
  checked-period-codes:
    subfields:
      a: {to: a, steps: [check-period-code]}
