# See-from tracings. The templates are in headings.yaml.
version: 1
rules:
  - from: "400"
    to: "440"
    when: {has: tk, not: {ind1: "3"}}
    use: [authority-person, embedded-person, see-from]
    parts: &title [{at: tk, embed: "230##", use: [embedded-title, see-from]}]
    examples:
      - from: "400 1# $wnnaa$aTwain, Mark,$d1835-1910.$tInnocents at home"
        to: "440 ## $5n0$1200#1$aTwain$bMark$f1835-1910$1230##$aInnocents at home"
        carried: true

  - id: 400-440-family
    from: "400"
    to: "440"
    when: {has: tk, ind1: "3"}
    use: [authority-family, embedded-family, see-from]
    parts: *title
    examples:
      - from: "400 3# $aMedici (Family :$d1200-1743 :$cFlorence).$tPapers"
        to: "440 ## $1220##$aMedici$cFamily$f1200-1743$dFlorence$1230##$aPapers"

  - from: "410"
    to: "440"
    when: {has: t}
    use: [authority-body, embedded-body, see-from]
    parts: *title
    examples:
      - from: "410 1# $aFrance.$tCode Napoléon"
        to: "440 ## $121001$aFrance$1230##$aCode Napoléon"

  - from: "411"
    to: "440"
    when: {has: t}
    use: [authority-meeting, embedded-meeting, see-from]
    parts: *title
    examples:
      - from: "411 2# $aVatican Council$n(2nd :$d1962-1965).$tChurch in the modern world"
        to: "440 ## $121012$aVatican Council$d2nd$f1962-1965$1230##$aChurch in the modern world"

  - from: "400"
    to: "420"
    when: {ind1: "3"}
    use: [authority-family, see-from]
    examples:
      - from: "400 3# $aDe Medici family"
        to: "420 ## $aDe Medici family"

  - from: "400"
    to: "400"
    about: >-
      A tracing has no final full stop, so one after a short word ends an abbreviation. So does any
      in a record that omits punctuation.
    use: [authority-person, see-from]
    subfields:
      a:
        - {when: {ind1: "0"}, to: a}
        - when: [{lacks: bcdq, $a: ["* ??.", "* ???."]}, {$a: "*.", LDR/18: c}]
          to: a
          plain: true
          steps: &inverted [{inverted-name: {forenames: b, dates: f}}]
        - {to: a, steps: *inverted}
    examples:
      - from: "400 1# $wnna$aEliot, Thomas Stearns,$d1888-1965"
        to: "400 #1 $5n$aEliot$bThomas Stearns$f1888-1965"
        carried: true
      - from: "400 1# $aWehr, Ada$4nasp$wr$iSpaeterer Name"
        to: "400 #1 $0Spaeterer Name$5b$aWehr$bAda"
        carried: true
      - from: "400 1# $aNadi, Pi."
        to: "400 #1 $aNadi$bPi."
      - from: "400 1# $aРечнов, Лев"
        to: "400 #1 $7ba0yca0y$aРечнов$bЛев"
      - from: ["377 ## $ajpn", "400 1# $a柳川, 水"]
        to: "400 #1 $7ba0ydb0y$a柳川$b水"
      - from: ["040 ## $brus", "400 1# $aRechnov, Lev"]
        to: "400 #1 $7ca0yba0y$aRechnov$bLev"

  - from: "410"
    to: "410"
    use: [authority-body, see-from]
    examples:
      - from: "410 2# $wd$aMH"
        to: "410 02 $5d$aMH"

  - from: "411"
    to: "410"
    use: [authority-meeting, see-from]
    examples:
      - from: "411 2# $aCongress on Rivers"
        to: "410 12 $aCongress on Rivers"

  - from: "430"
    to: "430"
    use: [authority-title, see-from]
    article-from: ind2
    examples:
      - from: "430 #0 $aPsalter"
        to: "430 ## $aPsalter"

  - from: "450"
    to: "450"
    use: [term, see-from]
    examples:
      - from: "450 ## $aStreams"
        to: "450 ## $aStreams"

  - from: "451"
    to: "415"
    about: The older form of a place ends in an abbreviation, whose full stop stays.
    use: [term, see-from]
    subfields:
      a: [{when: {lacks: gvxyz, $a: "*, *."}, to: a, plain: true}, a]
    examples:
      - from: "451 ## $aReedham, Norf."
        to: "415 ## $aReedham, Norf."
      - from: "451 ## $aSequana (France)"
        to: "415 ## $aSequana (France)"

  - from: "455"
    to: "480"
    use: [term, see-from]
    examples:
      - from: "455 ## $aBooks of maps"
        to: "480 ## $aBooks of maps"

  - id: 4xx-other-terms
    about: Events, periods and media of performance are topics in UNIMARC/A.
    from: ["447", "448", "462"]
    to: "450"
    use: [term, see-from]
    lossy: true
    examples:
      - from: "447 ## $aMississippi Flood$d(1927)"
        to: "450 ## $aMississippi Flood (1927)"
        carried: true

  - from: "480"
    to: "450"
    use: [subdivision-term, see-from]
    subfields: {x: {to: a, again: x}}
    examples:
      - from: "480 ## $xAnnals"
        to: "450 ## $aAnnals"
        carried: true

  - from: "481"
    to: "415"
    use: [subdivision-term, see-from]
    subfields: {z: {to: a, again: y}}
    examples:
      - from: "481 ## $zGaul"
        to: "415 ## $aGaul"
        carried: true

  - from: "482"
    to: "450"
    use: [subdivision-term, see-from]
    subfields: {y: {to: a, again: z}}
    examples:
      - from: "482 ## $y1900-1999"
        to: "450 ## $a1900-1999"
        carried: true

  - from: "485"
    to: "480"
    use: [subdivision-term, see-from]
    subfields: {v: {to: a, again: j}}
    examples:
      - from: "485 ## $vCharts"
        to: "480 ## $aCharts"
        carried: true
