version: 1
about: COMARC/A as it is. Only 160 differs from UNIMARC/A.
extends: unimarc-auth-to-same
from: comarc
to: comarc
rules:
  - change: "160"
    about: $b holds the house's local codes.
    subfields:
      b: {to: b, steps: [local-code]}
    examples:
      - from: "160 ## $ae-xv$be-xv-ok"
        set: {local-source: cobiss}
        to: "160 ## $ae-xv---$be-xv-ok"
        findings: [code-repaired, local-code]
