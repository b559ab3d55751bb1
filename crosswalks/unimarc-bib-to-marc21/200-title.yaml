# The title and the statement of responsibility.
version: 1
conditions:
  # These words are articles only in some languages.
  article-of-another-language:
    $a: [A *, An *, As *, Az *, De *, Die *, I *, O *, Os *]
    not:
      - {$a: [A *, An *], 101$a: eng}
      - {$a: [A *, As *, O *, Os *], 101$a: [por, glg]}
      - {$a: [A *, Az *], 101$a: hun}
      - {$a: De *, 101$a: dut}
      - {$a: Die *, 101$a: ger}
      - {$a: I *, 101$a: ita}
  # A volume that has only a number, or a title that means nothing without its set's.
  dependent-title:
    ind1: "0"
    LDR/08: "2"
    LDR/07: m
    461$1: "2001*"
    not: {461$1: [01*, 03*, 1*]}

templates:
  filed-title:
    about: If asked to, the table articles finds an initial article that the source does not mark.
    article-to: ind2
    ind2: &article
      - when: {setting: {unmarked-articles: count}, not: {is: article-of-another-language}}
        from: $a
        steps: [article-length]
      - "0"
  filed-title-entry:
    article-to: ind1
    ind1: *article
  title-statement:
    about: >-
      MARC 21 has one $b and one $c; once $c has begun, everything else continues it. UNIMARC does
      not define the second indicator, but some systems count the article there.
    use: filed-title
    punctuation: add
    end: .
    unless: "."
    implied: {ind1: "01"}
    article-from: ind2
    ind1:
      - {when: {ind1: "0", not: {is: has-main-entry}}, value: "0", lossy: true}
      - {when: {not: {ind1: "0"}, is: has-main-entry}, value: "1"}
      - "0"
    subfields:
      a:
        - when: {repeats: a}
          to: a
          steps: &as-shown [without-sort-form]
          again: {to: b, before: " ;", steps: *as-shown}
        - {to: a, follows: a, steps: *as-shown}
      b:
        to: h
        enclose: "[]"
        follows: ahi
        steps: [{medium: {responsibility: after-medium}}]
        again: {lossy: true}
      c: {to: b, before: " ;", after: {f: ., g: .}, lossy: true}
      d: {to: b, before: " ="}
      e: {to: b, before: " :", steps: *as-shown}
      f g: &responsibility {to: c, before: " /", after: {f: " ;", g: " ;"}, closes: true}
      h: {to: n, before: .}
      i: {to: p, before: ., after: {h: ","}}
      j: {to: f, before: ","}
      k: {to: g, enclose: ()}
      r: {to: previous, before: ., lossy: true}
      v: {to: n, before: ., lossy: true}
      after-medium: *responsibility

rules:
  - id: volume-of-a-set
    about: MARC 21 gives the set's title first, and the volume as its part.
    from: "200"
    to: "245"
    when: {is: dependent-title, has: a}
    use: title-statement
    lossy: true
    ind1: [{when: {is: has-main-entry}, value: "1"}, "0"]
    ind2: "0"
    subfields:
      a:
        - {to: a, also: true, give: {from: 461$a, steps: [without-marks]}, again: {implied: true}}
        - {when: {$a: [...*, …*]}, to: p, before: .}
        - {to: n, before: .}
      i: {to: p, before: ., after: {a: ",", h: ","}}
    examples:
      - from:
          - "LDR 00000nam2#2200000###450#"
          - "200 0# $aVol. 2$iThe estuary$fby A. B. Author"
          - "461 #0 $1001mw0100$12001#$aRiver towns$vVol. 2"
        to: "245 00 $aRiver towns.$nVol. 2,$pThe estuary /$cby A. B. Author."
        carried: true

  - id: several-titles
    about: The medium follows the first of them.
    from: "200"
    to: "245"
    when: {repeats: a, has: b}
    use: title-statement
    order: ah*
    examples:
      - from: "200 1# $aFerry$bsound recording$aBarge$fA. B. Author"
        to: "245 00 $aFerry$h[sound recording] ;$bBarge /$cA. B. Author."

  - id: no-title-proper
    about: MARC 21 must have $a, so the first element that is there stands in for it.
    from: "200"
    to: "245"
    when: {lacks: a}
    use: title-statement
    lossy: true
    subfields:
      d e h i v: {to: a, before: .}
      b f g: {}
    examples:
      - from: "200 1# $hPart 2$iRivers"
        to: "245 00 $aPart 2. Rivers."
        carried: true

  - from: "200"
    to: "245"
    use: title-statement
    examples:
      - from:
          - "200 1# $a⟨The ⟩river towns$ea history$dLes villes du fleuve$fby A. B. Author$gmaps by C. Drafter"
          - "700 #1 $aAuthor$bA. B."
        to: "245 14 $aThe river towns :$ba history = Les villes du fleuve /$cby A. B. Author ; maps by C. Drafter."
      - from: "200 1# $aAtlas$bmicroform$hPart 2$iRivers$fMap House"
        set: {isbd: "no"}
        to: "245 00 $aAtlas$nPart 2$pRivers$hmicroform$cMap House"
      - from: "200 1# $aL'écluse$gdessins de C. Drafter"
        set: {unmarked-articles: count}
        to: "245 02 $aL'écluse /$cdessins de C. Drafter."
      - from: "200 1# $aTide tables$fRiver Trust$fMap House"
        to: "245 00 $aTide tables /$cRiver Trust ; Map House."
      - from: "200 1# $aLa *riva"
        to: "245 03 $aLa riva."
      - from: "200 1# $a<12=  12> pontes"
        to: "245 00 $a12 pontes."
        carried: true
      - from: ["101 0# $aeng", "200 1# $aDie casting"]
        set: {unmarked-articles: count}
        to: "245 00 $aDie casting."

  - id: missing-245
    to: "245"
    if-missing: true
    ind1: "0"
    ind2: "0"
    make: {$a: "[Title missing]."}
    examples:
      - from: "001 mw0101"
        to: "245 00 $a[Title missing]."
        findings: [field-supplied]
