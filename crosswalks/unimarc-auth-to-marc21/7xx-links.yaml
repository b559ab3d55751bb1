# Linking headings, and a heading that is repeated in another script.
# The templates are in headings.yaml.
version: 1
rules:
  - id: 700-700
    from: ["700", "200"]
    to: "700"
    use: [authority-person, equivalent]
    examples:
      - from: "700 #1 $3000042$8frerus$aТолстой$bЛев$f1828-1910"
        to: "700 14 $aТолстой, Лев,$d1828-1910$0000042"
        carried: true
      - from: ["200 #1 $7ba$aTolstoy$bLeo", "200 #1 $7ca$aТолстой$bЛев"]
        to: "700 14 $aТолстой, Лев"
        carried: true
      - from: ["200 #1 $7ba0yca0y$aТолстой$bЛев", "200 #1 $7ba0yba0a$aTolstoj$bLev"]
        to: ["100 1# $aTolstoj, Lev", "700 14 $aТолстой, Лев"]
        carried: true

  - id: 710-711
    from: ["710", "210"]
    to: "711"
    when: {is: meeting}
    use: [authority-meeting, equivalent]
    examples:
      - from: "710 12 $aCongrès des fleuves"
        to: "711 24 $aCongrès des fleuves"

  - id: 710-710
    from: ["710", "210"]
    to: "710"
    use: [authority-body, equivalent]
    examples:
      - from: "710 02 $aMaison des cartes"
        to: "710 24 $aMaison des cartes"

  - id: 715-751
    from: ["715", "215"]
    to: "751"
    use: [term, equivalent]
    examples:
      - from: "715 ## $2rameau$aSeine (France ; cours d'eau)"
        to: "751 #7 $aSeine (France ; cours d'eau)$2ram"

  - id: 716-710
    from: ["716", "216"]
    to: "710"
    use: [term, equivalent]
    lossy: true
    ind1: "2"
    examples:
      - from: "716 ## $aAtlas$cmarque"
        to: "710 24 $aAtlas (marque)"
        carried: true

  - id: 717-750
    from: ["717", "217"]
    to: "750"
    use: [term, equivalent]
    lossy: true
    examples:
      - from: "717 ## $aAncre et dauphin"
        to: "750 #4 $aAncre et dauphin"
        carried: true

  - id: 720-700
    from: ["720", "220"]
    to: "700"
    use: [authority-family, equivalent]
    examples:
      - from: "720 ## $aMédicis$cfamille"
        to: "700 34 $aMédicis (famille)"

  - id: 723-700
    from: ["723", "223"]
    to: "700"
    use: [authority-person, equivalent]
    lossy: true
    examples:
      - from: "723 ## $aSawyer$bTom"
        to: "700 14 $aSawyer, Tom"
        carried: true

  - id: 730-730
    from: ["730", "230"]
    to: "730"
    use: [authority-title, equivalent]
    examples:
      - from: "730 ## $aBible$iPsaumes"
        to: "730 #4 $aBible.$pPsaumes"

  - id: 7xx-works
    from: ["731", "732", "231", "232"]
    to: "730"
    use: [work, equivalent]
    examples:
      - from: "731 ## $aMétropolis$cfilm"
        to: "730 #4 $aMétropolis (film)"
        carried: true

  - id: 735-730
    from: ["735", "235"]
    to: "730"
    use: [authority-title, equivalent]
    lossy: true
    examples:
      - from: "735 0# $aŒuvres"
        to: "730 #4 $aŒuvres"
        carried: true

  - id: 7xx-title-without-name
    from: ["740", "741", "742", "743", "745", "240", "241", "242", "243", "245"]
    to: "730"
    when: {lacks: a1}
    use: [work, equivalent]
    examples:
      - from: "740 ## $tTales of the weir"
        to: "730 #4 $aTales of the weir"
        carried: true

  - id: 7xx-meeting-and-title
    from: ["740", "741", "742", "743", "745", "240", "241", "242", "243", "245"]
    to: "711"
    when: {$1: "2101*"}
    use: [name-and-title, equivalent]
    ind1: [{when: {$1: "21010"}, value: "0"}, {when: {$1: "21011"}, value: "1"}, "2"]
    parts:
      - {embedded: "210", use: [authority-meeting, equivalent]}
      - &title {embedded: "230", use: [authority-title, after-name, equivalent]}
      - &work {embedded: ["231", "232"], use: [work, after-name, equivalent]}
      - &collective {embedded: "235", use: [authority-title, after-name, equivalent], lossy: true}
    examples:
      - from: "740 ## $121012$aVatican Council$d2nd$f1962-1965$1230##$aGaudium et spes$mLatin"
        to: "711 24 $aVatican Council$n(2nd :$d1962-1965).$tGaudium et spes.$lLatin"

  - id: 7xx-body-and-title
    from: ["740", "741", "742", "743", "745", "240", "241", "242", "243", "245"]
    to: "710"
    when: {$1: ["210*", "215*"]}
    use: [name-and-title, equivalent]
    ind1: [{when: {$1: "21000"}, value: "0"}, {when: {$1: ["210?1", "215*"]}, value: "1"}, "2"]
    parts:
      - {embedded: "210", use: [authority-body, equivalent]}
      - {embedded: "215", use: [term, equivalent], lossy: true}
      - *title
      - *work
      - *collective
    examples:
      - from: "740 ## $121001$aFrankreich$1230##$aCode civil"
        to: "710 14 $aFrankreich.$tCode civil"

  - id: 7xx-family-and-title
    from: ["740", "741", "742", "743", "745", "240", "241", "242", "243", "245"]
    to: "700"
    when: {$1: "220*"}
    use: [name-and-title, equivalent]
    ind1: "3"
    parts:
      - {embedded: "220", use: [authority-family, equivalent]}
      - *title
      - *work
      - *collective
    examples:
      - from: "740 ## $1220##$aMedici$cFamily$f1200-1743$dFlorence$1230##$aPapers"
        to: "700 34 $aMedici (Family :$d1200-1743 :$cFlorence).$tPapers"

  - id: 7xx-person-and-title
    from: ["740", "741", "742", "743", "745", "240", "241", "242", "243", "245"]
    to: "700"
    when: {has: "1"}
    use: [name-and-title, equivalent]
    order: "wiabqcd*40129"
    ind1: [{when: {$1: "200?0"}, value: "0"}, "1"]
    parts:
      - {embedded: "200", use: [authority-person, equivalent]}
      - *title
      - *work
      - *collective
    examples:
      - from: "740 ## $2rameau$1200#1$aTwain$bMark$f1835-1910$1230##$aÀ la dure"
        to: "700 17 $aTwain, Mark,$d1835-1910.$tÀ la dure$2ram"

  - id: 743-710
    from: ["743", "243"]
    to: "710"
    use: [typed-body-and-title, equivalent]
    parts: &typed-title [{at: t, use: [typed-title, equivalent]}]
    ind1: [{when: {ind2: "2"}, value: "2"}, "1"]
    examples:
      - from: "743 #1 $aFrankreich$tCode civil"
        to: "710 14 $aFrankreich.$tCode civil"
        carried: true

  - id: 7xx-typed-body-and-title
    from: ["740", "741", "742", "745", "240", "241", "242", "245"]
    to: "710"
    when: {is: typed-body}
    use: [typed-body-and-title, equivalent]
    parts: *typed-title
    examples:
      - from: "740 ## $aMap House. Library$tKatalog"
        to: "710 24 $aMap House. Library.$tKatalog"
        carried: true

  - id: 7xx-typed-name-and-title
    from: ["740", "741", "742", "745", "240", "241", "242", "245"]
    to: "700"
    use: [typed-name-and-title, equivalent]
    parts: *typed-title
    examples:
      - from: "740 ## $aTwain, Mark (1835-1910)$tÀ la dure"
        to: "700 14 $aTwain, Mark,$d1835-1910.$tÀ la dure"
        carried: true

  - id: 750-750
    from: ["750", "250"]
    to: "750"
    use: [term, equivalent]
    examples:
      - from: "750 ## $2rvm$aCours d'eau"
        to: "750 #6 $aCours d'eau"

  - id: 760-751
    from: ["760", "260"]
    to: "751"
    use: [place-hierarchy, equivalent]
    examples:
      - from: "760 ## $aFrankreich$dRouen"
        to: "751 #4 $aFrankreich$zRouen"
        carried: true

  - id: 770-748
    from: ["770", "270"]
    to: "748"
    use: [term, equivalent]
    lossy: true
    examples:
      - from: "770 ## $a20e siècle"
        to: "748 #4 $a20e siècle"
        carried: true

  - id: 780-755
    from: ["780", "280"]
    to: "755"
    use: [term, equivalent]
    examples:
      - from: "780 ## $aAtlas"
        to: "755 #4 $aAtlas"
