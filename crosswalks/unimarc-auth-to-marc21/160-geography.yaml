version: 1
rules:
  - from: "160"
    to: "043"
    about: The codes go into one 043, in their order and each once.
    use: area-codes
    merge: true
    unique: report
    examples:
      - from: "160 ## $an-cn---$amm-----"
        to: "043 ## $an-cn---$amm-----"
      - from: "160 ## $aea$ae-xv"
        to: "043 ## $aea-----$ae-xv---"
        findings: [code-repaired]
