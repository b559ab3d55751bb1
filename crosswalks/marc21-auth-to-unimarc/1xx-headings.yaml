# The heading. The templates are in headings.yaml.
version: 1
rules:
  - id: non-sorting-marks
    about: The way back would remove the marks, as in the GND's names, so the field is carried too.
    from: [1XX, 3XX, 4XX, 5XX, 6XX, 7XX]
    also: true
    when: {contains: "\x9c"}
    lossy: true
    subfields: {}
    examples:
      - from: "100 1# $aGoethe, Johann Wolfgang ⟨von⟩"
        to: []
        carried: true

  - from: "100"
    to: "240"
    when: {has: tk, not: {ind1: "3"}}
    use: [authority-person, embedded-person, established]
    parts: &title [{at: tk, embed: "230##", use: [embedded-title, established]}]
    examples:
      - from: "100 1# $aTwain, Mark,$d1835-1910.$tRoughing it.$lFrench"
        to: "240 ## $1200#1$aTwain$bMark$f1835-1910$1230##$aRoughing it$mFrench"

  - id: 100-240-family
    from: "100"
    to: "240"
    when: {has: tk, ind1: "3"}
    use: [authority-family, embedded-family, established]
    parts: *title
    examples:
      - from: "100 3# $aMedici (Family :$d1200-1743 :$cFlorence).$tPapers"
        to: "240 ## $1220##$aMedici$cFamily$f1200-1743$dFlorence$1230##$aPapers"

  - from: "110"
    to: "240"
    when: {has: t}
    use: [authority-body, embedded-body, established]
    parts: *title
    examples:
      - from: "110 1# $aFrance.$tCode civil"
        to: "240 ## $121001$aFrance$1230##$aCode civil"

  - from: "111"
    to: "240"
    when: {has: t}
    use: [authority-meeting, embedded-meeting, established]
    parts: *title
    examples:
      - from: "111 2# $aVatican Council$n(2nd :$d1962-1965).$tGaudium et spes"
        to: "240 ## $121012$aVatican Council$d2nd$f1962-1965$1230##$aGaudium et spes"

  - from: "100"
    to: "220"
    when: {ind1: "3"}
    use: [authority-family, established]
    examples:
      - from: "100 3# $aMedici family"
        to: "220 ## $aMedici family"

  - from: "100"
    to: "200"
    use: [authority-person, established]
    examples:
      - from: "100 1# $aEliot, T. S.$q(Thomas Stearns),$d1888-1965"
        to: "200 #1 $aEliot$bT. S.$gThomas Stearns$f1888-1965"
      - from: "100 0# $aJohn$bXXIII,$cPope,$d1881-1963"
        to: "200 #0 $aJohn$dXXIII$cPope$f1881-1963"

  - from: "110"
    to: "210"
    use: [authority-body, established]
    examples:
      - from: "110 2# $aMap House (London, England).$bLibrary"
        to: "210 02 $aMap House$cLondon, England$bLibrary"

  - from: "111"
    to: "210"
    use: [authority-meeting, established]
    examples:
      - from: "111 2# $aRiver Congress$n(3rd :$d1976 :$cBasel, Switzerland)"
        to: "210 12 $aRiver Congress$d3rd$f1976$eBasel, Switzerland"

  - from: "130"
    to: "230"
    use: [authority-title, established]
    article-from: ind2
    examples:
      - from: "130 #0 $aBible.$pPsalms.$lLatin"
        to: "230 ## $aBible$iPsalms$mLatin"
      - from: "130 #4 $aThe Times"
        to: "230 ## $a⟨The ⟩Times"

  - from: "150"
    to: "250"
    use: [term, established]
    examples:
      - from: "150 ## $aRivers$zFrance$y20th century$vMaps"
        to: "250 ## $aRivers$yFrance$z20th century$jMaps"

  - from: "151"
    to: "215"
    use: [term, established]
    examples:
      - from: "151 ## $aSeine River (France)$xHistory"
        to: "215 ## $aSeine River (France)$xHistory"

  - from: "155"
    to: "280"
    use: [term, established]
    examples:
      - from: "155 ## $aAtlases"
        to: "280 ## $aAtlases"

  - id: 1xx-other-terms
    about: Events, periods and media of performance are topics in UNIMARC/A.
    from: ["147", "148", "162"]
    to: "250"
    use: [term, established]
    lossy: true
    examples:
      - from: "147 ## $aGreat Flood$d(1927)"
        to: "250 ## $aGreat Flood (1927)"
        carried: true

  - from: "180"
    to: "250"
    use: [subdivision-term, established]
    subfields: {x: {to: a, again: x}}
    examples:
      - from: "180 ## $xHistory$y20th century"
        to: "250 ## $aHistory$z20th century"
        carried: true

  - from: "181"
    to: "215"
    use: [subdivision-term, established]
    subfields: {z: {to: a, again: y}}
    examples:
      - from: "181 ## $zFrance$zParis"
        to: "215 ## $aFrance$yParis"
        carried: true

  - from: "182"
    to: "250"
    use: [subdivision-term, established]
    subfields: {y: {to: a, again: z}}
    examples:
      - from: "182 ## $y20th century"
        to: "250 ## $a20th century"
        carried: true

  - from: "185"
    to: "280"
    use: [subdivision-term, established]
    subfields: {v: {to: a, again: j}}
    examples:
      - from: "185 ## $vMaps"
        to: "280 ## $aMaps"
        carried: true
