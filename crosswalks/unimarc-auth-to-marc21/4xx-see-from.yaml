# See-from tracings. The templates are in headings.yaml.
version: 1
rules:
  - from: "400"
    to: "400"
    use: [authority-person, see-from]
    examples:
      - from: "400 #1 $5f$aClemens$bSamuel Langhorne$f1835-1910"
        to: "400 1# $wr$iReal identity:$aClemens, Samuel Langhorne,$d1835-1910"
        carried: true

  - from: "410"
    to: "411"
    when: {is: meeting}
    use: [authority-meeting, see-from]
    examples:
      - from: "410 12 $aCongress on Rivers"
        to: "411 2# $aCongress on Rivers"

  - id: variant-of-a-jurisdiction
    from: "410"
    to: "451"
    when: {is: jurisdiction}
    use: [term, see-from]
    lossy: true
    examples:
      - from: ["150 ## $ad", "210 01 $aRiverton", "410 01 $aRivertown"]
        to: "451 ## $aRivertown"
        carried: true

  - from: "410"
    to: "410"
    use: [authority-body, see-from]
    examples:
      - from: "410 02 $5d$aMH"
        to: "410 2# $wd$aMH"

  - from: "415"
    to: "451"
    use: [term, see-from]
    examples:
      - from: "415 ## $5x0$aSequana (France)"
        to: "451 ## $wnnna$aSequana (France)"

  - from: "416"
    to: "410"
    use: [term, see-from]
    lossy: true
    ind1: "2"
    examples:
      - from: "416 ## $aAtlas Maps"
        to: "410 2# $aAtlas Maps"
        carried: true

  - from: "417"
    to: "450"
    use: [term, see-from]
    lossy: true
    examples:
      - from: "417 ## $aAnchor and dolphin"
        to: "450 ## $aAnchor and dolphin"
        carried: true

  - from: "420"
    to: "400"
    use: [authority-family, see-from]
    examples:
      - from: "420 ## $aDe Medici family"
        to: "400 3# $aDe Medici family"

  - from: "423"
    to: "400"
    use: [authority-person, see-from]
    lossy: true
    examples:
      - from: "423 ## $aTom Sawyer"
        to: "400 0# $aTom Sawyer"
        carried: true

  - from: "430"
    to: "430"
    use: [authority-title, see-from]
    article-to: ind2
    examples:
      - from: "430 ## $a⟨The ⟩Psalter"
        to: "430 #4 $aThe Psalter"

  - id: 4xx-works
    from: ["431", "432"]
    to: "430"
    use: [work, see-from]
    article-to: ind2
    examples:
      - from: "431 ## $aMetropolis$kLang"
        to: "430 #0 $aMetropolis (Lang)"
        carried: true

  - from: "435"
    to: "430"
    use: [authority-title, see-from]
    lossy: true
    article-to: ind2
    examples:
      - from: "435 0# $aComplete works"
        to: "430 #0 $aComplete works"
        carried: true

  - id: 4xx-title-without-name
    from: ["440", "441", "442", "443", "445"]
    to: "430"
    when: {lacks: a1}
    use: [work, see-from]
    article-to: ind2
    examples:
      - from: "440 ## $tTales of the weir"
        to: "430 #0 $aTales of the weir"
        carried: true

  - id: 4xx-meeting-and-title
    from: ["440", "441", "442", "443", "445"]
    to: "411"
    when: {$1: "2101*"}
    use: [name-and-title, see-from]
    ind1: [{when: {$1: "21010"}, value: "0"}, {when: {$1: "21011"}, value: "1"}, "2"]
    parts:
      - {embedded: "210", use: [authority-meeting, see-from]}
      - &title {embedded: "230", use: [authority-title, after-name, see-from]}
      - &work {embedded: ["231", "232"], use: [work, after-name, see-from]}
      - &collective {embedded: "235", use: [authority-title, after-name, see-from], lossy: true}
    examples:
      - from: "440 ## $121012$aVatican Council$d2nd$f1962-1965$1230##$aChurch in the modern world"
        to: "411 2# $aVatican Council$n(2nd :$d1962-1965).$tChurch in the modern world"

  - id: 4xx-body-and-title
    from: ["440", "441", "442", "443", "445"]
    to: "410"
    when: {$1: ["210*", "215*"]}
    use: [name-and-title, see-from]
    ind1: [{when: {$1: "21000"}, value: "0"}, {when: {$1: ["210?1", "215*"]}, value: "1"}, "2"]
    parts:
      - {embedded: "210", use: [authority-body, see-from]}
      - {embedded: "215", use: [term, see-from], lossy: true}
      - *title
      - *work
      - *collective
    examples:
      - from: "440 ## $1215##$aFrance$1230##$aCode Napoléon"
        to: "410 1# $aFrance.$tCode Napoléon"
        carried: true

  - id: 4xx-family-and-title
    from: ["440", "441", "442", "443", "445"]
    to: "400"
    when: {$1: "220*"}
    use: [name-and-title, see-from]
    ind1: "3"
    parts:
      - {embedded: "220", use: [authority-family, see-from]}
      - *title
      - *work
      - *collective
    examples:
      - from: "440 ## $1220##$aMedici$cFamily$f1200-1743$dFlorence$1230##$aPapers"
        to: "400 3# $aMedici (Family :$d1200-1743 :$cFlorence).$tPapers"

  - id: 4xx-person-and-title
    from: ["440", "441", "442", "443", "445"]
    to: "400"
    when: {has: "1"}
    use: [name-and-title, see-from]
    order: "wiabqcd*40129"
    ind1: [{when: {$1: "200?0"}, value: "0"}, "1"]
    parts:
      - {embedded: "200", use: [authority-person, see-from]}
      - *title
      - *work
      - *collective
    examples:
      - from: "440 ## $1200#1$aTwain$bMark$f1835-1910$1230##$aInnocents at home"
        to: "400 1# $aTwain, Mark,$d1835-1910.$tInnocents at home"

  - from: "443"
    to: "410"
    use: [typed-body-and-title, see-from]
    parts: &typed-title [{at: t, use: [typed-title, see-from]}]
    ind1: [{when: {ind2: "2"}, value: "2"}, "1"]
    examples:
      - from: "443 #1 $aFrance$tCode Napoléon"
        to: "410 1# $aFrance.$tCode Napoléon"
        carried: true

  - id: 4xx-typed-body-and-title
    from: ["440", "441", "442", "445"]
    to: "410"
    when: {is: typed-body}
    use: [typed-body-and-title, see-from]
    parts: *typed-title
    examples:
      - from: "440 ## $aMap House. Library$tList of maps"
        to: "410 2# $aMap House. Library.$tList of maps"
        carried: true

  - id: 4xx-typed-name-and-title
    from: ["440", "441", "442", "445"]
    to: "400"
    use: [typed-name-and-title, see-from]
    parts: *typed-title
    examples:
      - from: "440 ## $aAugustine (saint ; 0354-0430)$tConfessiones"
        to: "400 0# $aAugustine,$csaint,$d0354-0430.$tConfessiones"
        carried: true

  - from: "450"
    to: "450"
    use: [term, see-from]
    examples:
      - from: "450 ## $aStreams"
        to: "450 ## $aStreams"

  - from: "460"
    to: "451"
    use: [place-hierarchy, see-from]
    examples:
      - from: "460 ## $dRotomagus"
        to: "451 ## $aRotomagus"
        carried: true

  - from: "470"
    to: "448"
    use: [term, see-from]
    lossy: true
    examples:
      - from: "470 ## $aTwentieth century"
        to: "448 ## $aTwentieth century"
        carried: true

  - from: "480"
    to: "455"
    use: [term, see-from]
    examples:
      - from: "480 ## $aBooks of maps"
        to: "455 ## $aBooks of maps"
