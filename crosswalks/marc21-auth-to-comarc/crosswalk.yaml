version: 1
about: MARC 21 Authority to COMARC/A. Only 160 differs from UNIMARC/A.
extends: marc21-auth-to-unimarc
to: comarc
rules:
  - change: 043-160
    about: $b takes the house's local codes. It has no $2, so any other source is carried.
    subfields:
      b local:
        # A field with no standard code gains the one that the local code extends.
        - {to: a, also: true, derived: true, steps: [{parent-code: {standard: a}}]}
        # The code is taken for the house's own unless its $2 names another list.
        - when: [{setting: {local-source: ""}}, {lacks: "2"}, {$2: "{local-source}"}]
          to: b
          steps: [{local-code: {source: "2"}}, {house-code: {source: "2"}}]
        # Any other is only reported.
        - {steps: [{local-code: {source: "2"}}]}
      # The house's own source goes without saying.
      "2": {when: {has: b, $2: "{local-source}"}, implied: true}
    examples:
      - from: "043 ## $ae-xv---$be-xv-ok$2cobiss"
        set: {local-source: "cobiss"}
        to: "160 ## $ae-xv---$be-xv-ok"
      - from: "043 ## $ae-xr---$be-xr-pg$2czenas"
        set: {local-source: "cobiss"}
        to: "160 ## $ae-xr---"
        carried: true
