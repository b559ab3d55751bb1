version: 1
include: [common.yaml]
rules:
  - from: "122"
    about: Slips in dates are repaired, and any other fault is reported and left.
    subfields:
      a: {to: a, steps: [check-coded-date]}
    examples:
      - from: "122 2# $aD1914$a1918"
        to: "122 2# $ad1914$a1918"
        findings: [code-repaired, code-invalid]
