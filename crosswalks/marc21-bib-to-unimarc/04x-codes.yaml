# Languages, countries and music codes.
version: 1
templates:
  languages:
    merge: true
    unique: quietly
    ind1:
      # With the language of the original among those of the text, it is more than a translation.
      - when:
          ind1: "1"
          has: h
          any: [{gives: {from: $h, steps: [{code-also-in: a}]}}, {lacks: a, same: [$h, 008/35-37]}]
        value: "2"
      - {from: ind1, same: "01"}
      - {when: {has: h}, value: "1"}
    # One language alone would come back in 008 only.
    lossy-when: {lacks: befghjk, not: [{ind1: "1"}, {repeats: a}, {$a: "????*"}]}
    order: abcdefghij
    subfields:
      a: {to: a, steps: &languages [language-code]}
      d: {to: a, steps: *languages, lossy: true}
      k: {to: b, steps: *languages}
      h: {to: c, steps: *languages}
      b: {to: d, steps: *languages}
      f: {to: e, steps: *languages}
      e: {to: h, steps: *languages}
      g: {to: i, steps: *languages}
      j: {to: j, steps: *languages}
      p: {to: j, steps: *languages, lossy: true}

rules:
  - from: "041"
    to: "101"
    about: Codes from another list than MARC's (second indicator 7) are carried, but for ISO's, below.
    when: {not: {ind2: "7"}}
    use: languages
    examples:
      - from: "041 1# $aengfre$hger$bspa"
        to: "101 1# $aeng$afre$cger$dspa"
      - from: "041 1# $aeng$agrc$hgrc"
        to: "101 2# $aeng$agrc$cgrc"

  - id: 041-101-iso
    from: "041"
    to: "101"
    about: ISO 639's codes for the languages of MARC's list become MARC's.
    when: {ind2: "7", $2: [iso639-1, iso639-2*]}
    use: languages
    lossy: true
    examples:
      - from: "041 07 $aen$afr$2iso639-1"
        to: "101 0# $aeng$afre"
        carried: true

  - from: "044"
    to: "102"
    lossy-when: {not: {repeats: a}}
    merge: true
    unique: quietly
    subfields:
      a: {to: a, steps: [trim, {lookup: marc-country-to-iso}]}
      c:
        - {to: a, lossy: true, steps: [iso-country]}
        - {to: c, also: true, steps: [iso-subdivision]}
      b 2: {to: same, lossy: true}
    examples:
      - from: "044 ## $ait$afr"
        to: "102 ## $aIT$aFR"

  - id: 047-128-iaml
    from: "047"
    to: "128"
    about: UNIMARC's own list of forms is that of IAML.
    when: {$2: iamlmf}
    implied: {ind2: "7"}
    subfields:
      a: {to: a, plain: true, steps: [{pad: "3"}]}
      "2": {implied: true}
    examples:
      - from: "047 #7 $abar$2iamlmf"
        to: "128 ## $abar"

  - from: "047"
    to: "128"
    when: {not: {ind2: "7"}}
    lossy: true
    subfields:
      a: {to: a, steps: [{lookup: musical-form}, {pad: "3"}], plain: true}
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
        - {to: c, plain: true, steps: &single [{performer: {table: performers, kind: single}}]}
        - &ensemble {to: d, also: true, plain: true, steps: [{performer: {table: performers, kind: ensemble}}]}
      b: [{to: b, plain: true, steps: *single}, *ensemble]
    examples:
      - from: "048 ## $bka01$aoa"
        to: "146 |# $b01kpf####$duuofu####"
        carried: true
      - from: "048 ## $avu02$atb"
        to: "146 |# $c02vun####$cuutgu####"
        carried: true
