# The heading. The templates are in headings.yaml.
version: 1
rules:
  - from: "200"
    to: "100"
    when: {not: {is: other-script}}
    use: [authority-person, established]
    examples:
      - from: "200 #1 $aEliot$bT. S.$gThomas Stearns$f1888-1965"
        to: "100 1# $aEliot, T. S.$q(Thomas Stearns),$d1888-1965"
      - from: "200 #0 $aJean$dXXIII$cpape$f1881-1963"
        to: "100 0# $aJean$bXXIII,$cpape,$d1881-1963"
      - from: "200 #1 $aVerdi$b, Giuseppe $f<1813-1901>"
        to: "100 1# $aVerdi, Giuseppe,$d1813-1901"

  - from: "210"
    to: "111"
    when: {is: meeting, not: {is: other-script}}
    use: [authority-meeting, established]
    examples:
      - from: "210 12 $aRiver Congress$d3rd$f1976$eBasel"
        to: "111 2# $aRiver Congress$n(3rd :$d1976 :$cBasel)"

  - id: jurisdiction
    about: In MARC 21 the name of a jurisdiction, with no department, is a geographic name.
    from: "210"
    to: "151"
    when: {is: jurisdiction, not: {is: other-script}}
    use: [term, established]
    lossy: true
    examples:
      - from: ["150 ## $ad", "210 01 $aRiverton$cKent"]
        to: "151 ## $aRiverton (Kent)"
        carried: true

  - from: "210"
    to: "110"
    when: {not: {is: other-script}}
    use: [authority-body, established]
    examples:
      - from: "210 02 $aMap House$cLondon$bLibrary"
        to: "110 2# $aMap House (London).$bLibrary"

  - from: "215"
    to: "151"
    when: {not: {is: other-script}}
    use: [term, established]
    examples:
      - from: "215 ## $aSeine (France)$xHistory$z20th century"
        to: "151 ## $aSeine (France)$xHistory$y20th century"

  - from: "216"
    to: "110"
    when: {not: {is: other-script}}
    use: [term, established]
    lossy: true
    ind1: "2"
    examples:
      - from: "216 ## $aAtlas$ctrademark"
        to: "110 2# $aAtlas (trademark)"
        carried: true

  - from: "217"
    to: "150"
    when: {not: {is: other-script}}
    use: [term, established]
    lossy: true
    examples:
      - from: "217 ## $aDolphin and anchor"
        to: "150 ## $aDolphin and anchor"
        carried: true

  - from: "220"
    to: "100"
    when: {not: {is: other-script}}
    use: [authority-family, established]
    examples:
      - from: "220 ## $aMedici$cFamily$f1200-1743$dFlorence"
        to: "100 3# $aMedici (Family :$d1200-1743 :$cFlorence)"

  - from: "223"
    to: "100"
    when: {not: {is: other-script}}
    use: [authority-person, established]
    lossy: true
    examples:
      - from: "223 ## $aSawyer$bTom$c(Fictitious character)"
        to: "100 1# $aSawyer, Tom$c(Fictitious character)"
        carried: true

  - from: "230"
    to: "130"
    when: {not: {is: other-script}}
    use: [authority-title, established]
    article-to: ind2
    examples:
      - from: "230 ## $aBible$iPsalms$mLatin"
        to: "130 #0 $aBible.$pPsalms.$lLatin"

  - id: 2xx-works
    from: ["231", "232"]
    to: "130"
    when: {not: {is: other-script}}
    use: [work, established]
    article-to: ind2
    examples:
      - from: "231 ## $aMetropolis$cfilm$d1927"
        to: "130 #0 $aMetropolis (film : 1927)"
        carried: true

  - from: "235"
    to: "130"
    when: {not: {is: other-script}}
    use: [authority-title, established]
    lossy: true
    article-to: ind2
    examples:
      - from: "235 0# $aWorks$eSelections$mEnglish"
        to: "130 #0 $aWorks.$kSelections.$lEnglish"
        carried: true

  - id: 2xx-title-without-name
    from: ["240", "241", "242", "243", "245"]
    to: "130"
    when: {lacks: a1, not: {is: other-script}}
    use: [work, established]
    article-to: ind2
    examples:
      - from: "240 ## $tTales of the weir"
        to: "130 #0 $aTales of the weir"
        carried: true

  - id: 2xx-meeting-and-title
    from: ["240", "241", "242", "243", "245"]
    to: "111"
    when: {$1: "2101*", not: {is: other-script}}
    use: [name-and-title, established]
    ind1: [{when: {$1: "21010"}, value: "0"}, {when: {$1: "21011"}, value: "1"}, "2"]
    parts:
      - {embedded: "210", use: [authority-meeting, established]}
      - &title {embedded: "230", use: [authority-title, after-name, established]}
      - &work {embedded: ["231", "232"], use: [work, after-name, established]}
      - &collective {embedded: "235", use: [authority-title, after-name, established], lossy: true}
    examples:
      - from: "240 ## $121012$aVatican Council$d2nd$f1962-1965$1230##$aGaudium et spes"
        to: "111 2# $aVatican Council$n(2nd :$d1962-1965).$tGaudium et spes"

  - id: 2xx-body-and-title
    from: ["240", "241", "242", "243", "245"]
    to: "110"
    when: {$1: ["210*", "215*"], not: {is: other-script}}
    use: [name-and-title, established]
    ind1: [{when: {$1: "21000"}, value: "0"}, {when: {$1: ["210?1", "215*"]}, value: "1"}, "2"]
    parts:
      - {embedded: "210", use: [authority-body, established]}
      - {embedded: "215", use: [term, established], lossy: true}
      - *title
      - *work
      - *collective
    examples:
      - from: "240 ## $121001$aFrance$1230##$aCode civil"
        to: "110 1# $aFrance.$tCode civil"

  - id: 2xx-family-and-title
    from: ["240", "241", "242", "243", "245"]
    to: "100"
    when: {$1: "220*", not: {is: other-script}}
    use: [name-and-title, established]
    ind1: "3"
    parts:
      - {embedded: "220", use: [authority-family, established]}
      - *title
      - *work
      - *collective
    examples:
      - from: "240 ## $1220##$aMedici$cFamily$f1200-1743$dFlorence$1230##$aPapers"
        to: "100 3# $aMedici (Family :$d1200-1743 :$cFlorence).$tPapers"

  - id: 2xx-person-and-title
    from: ["240", "241", "242", "243", "245"]
    to: "100"
    when: {has: "1", not: {is: other-script}}
    use: [name-and-title, established]
    order: "wiabqcd*40129"
    ind1: [{when: {$1: "200?0"}, value: "0"}, "1"]
    parts:
      - {embedded: "200", use: [authority-person, established]}
      - *title
      - *work
      - *collective
    examples:
      - from: "240 ## $1200#1$aTwain$bMark$f1835-1910$1230##$aRoughing it$mFrench"
        to: "100 1# $aTwain, Mark,$d1835-1910.$tRoughing it.$lFrench"

  - from: "243"
    to: "110"
    when: {not: {is: other-script}}
    use: [typed-body-and-title, established]
    parts: &typed-title [{at: t, use: [typed-title, established]}]
    ind1: [{when: {ind2: "2"}, value: "2"}, "1"]
    examples:
      - from: "243 #1 $aFrance$tCode civil"
        to: "110 1# $aFrance.$tCode civil"
        carried: true

  - id: 2xx-typed-body-and-title
    from: ["240", "241", "242", "245"]
    to: "110"
    when: {is: typed-body, not: {is: other-script}}
    use: [typed-body-and-title, established]
    parts: *typed-title
    examples:
      - from: "240 ## $aMap House. Library$tCatalogue"
        to: "110 2# $aMap House. Library.$tCatalogue"
        carried: true

  - id: 2xx-typed-name-and-title
    from: ["240", "241", "242", "245"]
    to: "100"
    when: {not: {is: other-script}}
    use: [typed-name-and-title, established]
    parts: *typed-title
    examples:
      - from: "240 ## $aTwain, Mark (1835-1910)$tRoughing it"
        to: "100 1# $aTwain, Mark,$d1835-1910.$tRoughing it"
        carried: true
      - from: "241 #1 $aTwain, Mark (1835-1910)$aWarner, Charles (1829-1900)$tGilded age"
        to: "100 1# $aTwain, Mark,$d1835-1910.$tGilded age"
        carried: true
      - from: "242 #1 $aTwain, Mark (1835-1910)$tRoughing it$mFrench$wDelorme$nSpoken word$o2004"
        to: "100 1# $aTwain, Mark,$d1835-1910.$tRoughing it.$lFrench$s(Delorme).$hSpoken word.$f2004"
        carried: true

  - from: "250"
    to: "150"
    when: {not: {is: other-script}}
    use: [term, established]
    examples:
      - from: "250 ## $aRivers$yFrance$z20th century$jMaps"
        to: "150 ## $aRivers$zFrance$y20th century$vMaps"

  - from: "260"
    to: "151"
    when: {not: {is: other-script}}
    use: [place-hierarchy, established]
    examples:
      - from: "260 ## $aFrance$bNormandy$dRouen"
        to: "151 ## $aFrance$zNormandy$zRouen"
        carried: true

  - from: "270"
    to: "148"
    when: {not: {is: other-script}}
    use: [term, established]
    lossy: true
    examples:
      - from: "270 ## $a1900-1999"
        to: "148 ## $a1900-1999"
        carried: true

  - from: "280"
    to: "155"
    when: {not: {is: other-script}}
    use: [term, established]
    examples:
      - from: "280 ## $aAtlases"
        to: "155 ## $aAtlases"

  - id: co-creator
    about: A heading names only the first creator. The others are traced, unless the record does so.
    from: ["240", "241", "242"]
    to: "500"
    also: true
    when: {repeats: a, has: t, lacks: "1", $a: "*, *", record-lacks: ["500", "501", "502"]}
    punctuation: add
    lossy: true
    ind1: "1"
    subfields:
      a:
        implied: true
        again: {to: a, repeat: field, steps: [{name-with-dates: {dates: dates, qualifier: qualifier}}]}
      dates: {to: d, before: ","}
      qualifier: {to: c, before: ","}
    examples:
      - from: "241 ## $aAuthor, Anne$aDrafter, Carl (1901-1980)$tRiver towns"
        to: ["100 1# $aAuthor, Anne.$tRiver towns", "500 1# $aDrafter, Carl,$d1901-1980"]
        carried: true
