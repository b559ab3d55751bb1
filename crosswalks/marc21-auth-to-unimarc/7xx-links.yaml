# Linking headings: the same entity in another language, script or thesaurus. The templates are in headings.yaml.
version: 1
rules:
  - from: "700"
    to: "740"
    when: {has: tk, not: {ind1: "3"}}
    use: [authority-person, embedded-person, equivalent]
    parts: &title [{at: tk, embed: "230##", use: [embedded-title, equivalent]}]
    examples:
      - from: "700 17 $aTwain, Mark,$d1835-1910.$tÀ la dure$0(XxOther)42$2ram"
        to: "740 ## $2rameau$3(XxOther)42$1200#1$aTwain$bMark$f1835-1910$1230##$aÀ la dure"

  - id: 700-740-family
    from: "700"
    to: "740"
    when: {has: tk, ind1: "3"}
    use: [authority-family, embedded-family, equivalent]
    parts: *title
    examples:
      - from: "700 34 $aMedici (Family :$d1200-1743 :$cFlorence).$tPapers"
        to: "740 ## $1220##$aMedici$cFamily$f1200-1743$dFlorence$1230##$aPapers"

  - from: "710"
    to: "740"
    when: {has: t}
    use: [authority-body, embedded-body, equivalent]
    parts: *title
    examples:
      - from: "710 14 $aFrankreich.$tCode civil"
        to: "740 ## $121001$aFrankreich$1230##$aCode civil"

  - from: "711"
    to: "740"
    when: {has: t}
    use: [authority-meeting, embedded-meeting, equivalent]
    parts: *title
    examples:
      - from: "711 24 $aConcile du Vatican$n(2e :$d1962-1965).$tGaudium et spes"
        to: "740 ## $121012$aConcile du Vatican$d2e$f1962-1965$1230##$aGaudium et spes"

  - from: "700"
    to: "720"
    when: {ind1: "3"}
    use: [authority-family, equivalent]
    examples:
      - from: "700 37 $aMédicis (famille)$2ram"
        to: "720 ## $2rameau$aMédicis$cfamille"

  - from: "700"
    to: "700"
    use: [authority-person, equivalent]
    examples:
      - from: "700 17 $aTolstoï, Léon,$d1828-1910$0(XxOther)42$2ram"
        to: "700 #1 $2rameau$3(XxOther)42$aTolstoï$bLéon$f1828-1910"

  - from: "710"
    to: "710"
    use: [authority-body, equivalent]
    examples:
      - from: "710 24 $aMaison des cartes"
        to: "710 02 $aMaison des cartes"

  - from: "711"
    to: "710"
    use: [authority-meeting, equivalent]
    examples:
      - from: "711 24 $aCongrès des fleuves"
        to: "710 12 $aCongrès des fleuves"

  - from: "730"
    to: "730"
    use: [authority-title, equivalent]
    examples:
      - from: "730 #4 $aBible.$pPsaumes"
        to: "730 ## $aBible$iPsaumes"

  - from: "750"
    to: "750"
    use: [term, equivalent]
    examples:
      - from: "750 #6 $aCours d'eau"
        to: "750 ## $2rvm$aCours d'eau"

  - from: "751"
    to: "715"
    use: [term, equivalent]
    examples:
      - from: "751 #6 $aSeine (France : Fleuve)"
        to: "715 ## $2rvm$aSeine (France : Fleuve)"

  - from: "755"
    to: "780"
    use: [term, equivalent]
    examples:
      - from: "755 #4 $aAtlas"
        to: "780 ## $aAtlas"

  - id: 7xx-other-terms
    about: Events, periods and media of performance are topics in UNIMARC/A.
    from: ["747", "748", "762"]
    to: "750"
    use: [term, equivalent]
    lossy: true
    examples:
      - from: "747 #4 $aGrande crue$d(1927)"
        to: "750 ## $aGrande crue (1927)"
        carried: true

  - id: form-as-subdivision
    about: >-
      In the record of a heading, these say how it is written as a subdivision. That is no heading
      of another catalogue, and UNIMARC/A has no place for it.
    from: ["780", "781", "782", "785"]
    when: {not: {is: subdivision}}
    subfields: {}
    examples:
      - from: ["151 ## $aRouen (France)", "781 #0 $zFrance$zRouen"]
        to: []
        carried: true

  - from: "780"
    to: "750"
    use: [subdivision-term, equivalent]
    subfields: {x: {to: a, again: x}}
    examples:
      - from: ["180 ## $xHistory", "780 #4 $xHistoire"]
        to: "750 ## $aHistoire"
        carried: true

  - from: "781"
    to: "715"
    use: [subdivision-term, equivalent]
    subfields: {z: {to: a, again: y}}
    examples:
      - from: ["181 ## $zFrankreich$zParis", "781 #4 $zFrance$zParis"]
        to: "715 ## $aFrance$yParis"
        carried: true

  - from: "782"
    to: "750"
    use: [subdivision-term, equivalent]
    subfields: {y: {to: a, again: z}}
    examples:
      - from: ["182 ## $y20th century", "782 #4 $y20e siècle"]
        to: "750 ## $a20e siècle"
        carried: true

  - from: "785"
    to: "780"
    use: [subdivision-term, equivalent]
    subfields: {v: {to: a, again: j}}
    examples:
      - from: ["185 ## $vMaps", "785 #4 $vCartes"]
        to: "780 ## $aCartes"
        carried: true
