# Languages, countries and music codes.
version: 1
templates:
  languages:
    merge: true
    unique: quietly
    ind1: [{from: ind1, same: "01"}, "0"]
    # One language alone would come back in 008 only.
    lossy-when: {lacks: befghjk, not: [{ind1: "1"}, {repeats: a}, {$a: "????*"}]}
    order: abcdefghij
    subfields:
      a: {to: a, steps: &languages [{split-codes: "3"}]}
      d: {to: a, steps: *languages, lossy: true}
      k: {to: b, steps: *languages}
      h: {to: c, steps: *languages}
      b: {to: d, steps: *languages}
      f: {to: e, steps: *languages}
      e: {to: h, steps: *languages}
      g: {to: i, steps: *languages}
      j: {to: j, steps: *languages}

rules:
  - from: "041"
    to: "101"
    about: Codes from another list than MARC's (second indicator 7) are carried.
    when: {not: {ind2: "7"}}
    use: languages
    examples:
      - from: "041 1# $aengfre$hger$bspa"
        to: "101 1# $aeng$afre$cger$dspa"

  - from: "044"
    to: "102"
    lossy-when: {not: {repeats: a}}
    merge: true
    unique: quietly
    subfields:
      a: {to: a, steps: [trim, {lookup: marc-country-to-iso}]}
      c:
        - {to: a, lossy: true, steps: [uppercase, {extract: '(?:X[A-Z]-)?([A-Z]{2})(?:-.{1,3})?'}]}
        - {to: c, also: true, steps: [uppercase, {extract: '(?:X[A-Z]-)?([A-WYZ][A-Z]-.{1,3})'}]}
      b 2: {to: same, lossy: true}
    examples:
      - from: "044 ## $ait$afr"
        to: "102 ## $aIT$aFR"

  - from: "047"
    to: "128"
    when: {not: {ind2: "7"}}
    lossy: true
    subfields:
      a: {to: a, steps: [{lookup: musical-form}, {rewrite: {'(..)': '\1 '}}], plain: true}
    examples:
      - from: "047 ## $aco$asy"
        to: "128 ## $aco#$asy#"
        carried: true

  - from: "048"
    to: "146"
    about: Choirs and orchestras go to $d, soloists to $b and other performers to $c.
    when: {not: {ind2: "7"}}
    lossy: true
    ind1: "|"
    subfields:
      a:
        - to: c
          plain: true
          steps:
            - extract: '[^co].*'
            - &performer {lookup-start: performers}
            - &number-first {rewrite: {'(...)([0-9]{2})': '\2\1    ', '(...)': 'uu\1    '}}
        - {to: d, also: true, plain: true, steps: [{extract: '[co].*'}, *performer, *number-first]}
      b: {to: b, plain: true, steps: [*performer, *number-first]}
    examples:
      - from: "048 ## $bka01$aoa"
        to: "146 |# $b01kpf####$duuofu####"
        carried: true
