# See-also tracings. The templates are in headings.yaml.
version: 1
rules:
  - from: "500"
    to: "500"
    use: [authority-person, related-agent]
    examples:
      - from: "500 #1 $3000042$5xxxe$aLangdon$bOlivia$f1845-1904"
        to: "500 1# $wr$iSpouse:$aLangdon, Olivia,$d1845-1904$0000042"
        carried: true
      - from: ["100 ## $a20240115afrey50######ba0", "500 #1 $5e|xxx$aSnodgrass$bThomas"]
        to: "500 1# $wr$iPseudonyme :$aSnodgrass, Thomas"
        carried: true
      - from: "500 #1 $0Founded by$5h$aLangdon$bOlivia"
        to: "500 1# $wr$iFounded by$aLangdon, Olivia"
        carried: true

  - from: "510"
    to: "511"
    when: {is: meeting}
    use: [authority-meeting, related-agent]
    examples:
      - from: "510 12 $5a$aStream Congress"
        to: "511 2# $wa$aStream Congress"

  - from: "510"
    to: "510"
    use: [authority-body, related-agent]
    examples:
      - from: "510 02 $0After 1972, see$5b$aAtlas House"
        to: "510 2# $wb$iAfter 1972, see$aAtlas House"

  - from: "515"
    to: "551"
    use: [term, see-also]
    examples:
      - from: "515 ## $5h$aMarne (France)"
        to: "551 ## $wh$aMarne (France)"

  - from: "516"
    to: "510"
    use: [term, see-also]
    lossy: true
    ind1: "2"
    examples:
      - from: "516 ## $aGlobe$ctrademark"
        to: "510 2# $aGlobe (trademark)"
        carried: true

  - from: "517"
    to: "550"
    use: [term, see-also]
    lossy: true
    examples:
      - from: "517 ## $aCompass"
        to: "550 ## $aCompass"
        carried: true

  - from: "520"
    to: "500"
    use: [authority-family, related-agent]
    examples:
      - from: "520 ## $aSforza family"
        to: "500 3# $aSforza family"

  - from: "523"
    to: "500"
    use: [authority-person, see-also]
    lossy: true
    examples:
      - from: "523 ## $aFinn$bHuckleberry"
        to: "500 1# $aFinn, Huckleberry"
        carried: true

  - from: "530"
    to: "530"
    use: [authority-title, see-also]
    article-to: ind2
    examples:
      - from: "530 ## $0For the whole work search under$aBible"
        to: "530 #0 $wi$iFor the whole work search under$aBible"

  - id: 5xx-works
    from: ["531", "532"]
    to: "530"
    use: [work, see-also]
    article-to: ind2
    examples:
      - from: "531 ## $aFaust$cfilm"
        to: "530 #0 $aFaust (film)"
        carried: true
      - from: "531 ## $5xxc$aFaust$cfilm"
        to: "530 #0 $wr$iDerivative (work):$aFaust (film)"
        carried: true
      - from: "531 ## $5xxc$pParodied as$aFaust$cfilm"
        to: "530 #0 $wr$iParodied as$aFaust (film)"
        carried: true

  - from: "535"
    to: "530"
    use: [authority-title, see-also]
    lossy: true
    article-to: ind2
    examples:
      - from: "535 0# $aPoems"
        to: "530 #0 $aPoems"
        carried: true

  - id: 5xx-title-without-name
    from: ["540", "541", "542", "543", "545"]
    to: "530"
    when: {lacks: a1}
    use: [work, see-also]
    article-to: ind2
    examples:
      - from: "540 ## $tTales of the weir"
        to: "530 #0 $aTales of the weir"
        carried: true

  - id: 5xx-meeting-and-title
    from: ["540", "541", "542", "543", "545"]
    to: "511"
    when: {$1: "2101*"}
    use: [name-and-title, see-also]
    ind1: [{when: {$1: "21010"}, value: "0"}, {when: {$1: "21011"}, value: "1"}, "2"]
    parts:
      - {embedded: "210", use: [authority-meeting, see-also]}
      - &title {embedded: "230", use: [authority-title, after-name, see-also]}
      - &work {embedded: ["231", "232"], use: [work, after-name, see-also]}
      - &collective {embedded: "235", use: [authority-title, after-name, see-also], lossy: true}
    examples:
      - from: "540 ## $121012$aVatican Council$d2nd$f1962-1965$1230##$aLumen gentium"
        to: "511 2# $aVatican Council$n(2nd :$d1962-1965).$tLumen gentium"

  - id: 5xx-body-and-title
    from: ["540", "541", "542", "543", "545"]
    to: "510"
    when: {$1: ["210*", "215*"]}
    use: [name-and-title, see-also]
    ind1: [{when: {$1: "21000"}, value: "0"}, {when: {$1: ["210?1", "215*"]}, value: "1"}, "2"]
    parts:
      - {embedded: "210", use: [authority-body, see-also]}
      - {embedded: "215", use: [term, see-also], lossy: true}
      - *title
      - *work
      - *collective
    examples:
      - from: "540 ## $5a$121001$aFrance$1230##$aCode forestier"
        to: "510 1# $wa$aFrance.$tCode forestier"

  - id: 5xx-family-and-title
    from: ["540", "541", "542", "543", "545"]
    to: "500"
    when: {$1: "220*"}
    use: [name-and-title, see-also]
    ind1: "3"
    parts:
      - {embedded: "220", use: [authority-family, see-also]}
      - *title
      - *work
      - *collective
    examples:
      - from: "540 ## $1220##$aMedici$cFamily$f1200-1743$dFlorence$1230##$aPapers"
        to: "500 3# $aMedici (Family :$d1200-1743 :$cFlorence).$tPapers"

  - id: 5xx-person-and-title
    from: ["540", "541", "542", "543", "545"]
    to: "500"
    when: {has: "1"}
    use: [name-and-title, see-also]
    order: "wiabqcd*40129"
    ind1: [{when: {$1: "200?0"}, value: "0"}, "1"]
    parts:
      - {embedded: "200", use: [authority-person, see-also]}
      - *title
      - *work
      - *collective
    examples:
      - from: "540 ## $3000042$1200#1$aTwain$bMark$f1835-1910$1230##$aGilded age"
        to: "500 1# $aTwain, Mark,$d1835-1910.$tGilded age$0000042"

  - from: "543"
    to: "510"
    use: [typed-body-and-title, see-also]
    parts: &typed-title [{at: t, use: [typed-title, see-also]}]
    ind1: [{when: {ind2: "2"}, value: "2"}, "1"]
    examples:
      - from: "543 #1 $aFrance$tCode forestier"
        to: "510 1# $aFrance.$tCode forestier"
        carried: true

  - id: 5xx-typed-body-and-title
    from: ["540", "541", "542", "545"]
    to: "510"
    when: {is: typed-body}
    use: [typed-body-and-title, see-also]
    parts: *typed-title
    examples:
      - from: "540 ## $aMap House. Library$tAnnual report"
        to: "510 2# $aMap House. Library.$tAnnual report"
        carried: true

  - id: 5xx-typed-name-and-title
    from: ["540", "541", "542", "545"]
    to: "500"
    use: [typed-name-and-title, see-also]
    parts: *typed-title
    examples:
      - from: "540 ## $aHomer$tIliad"
        to: "500 0# $aHomer.$tIliad"
        carried: true

  - from: "550"
    to: "550"
    use: [term, see-also]
    examples:
      - from: "550 ## $3000042$5g$aBodies of water"
        to: "550 ## $wg$aBodies of water$0000042"

  - from: "560"
    to: "551"
    use: [place-hierarchy, see-also]
    examples:
      - from: "560 ## $aFrance$dParis"
        to: "551 ## $aFrance$zParis"
        carried: true

  - from: "570"
    to: "548"
    use: [term, see-also]
    lossy: true
    examples:
      - from: "570 ## $a1800-1899"
        to: "548 ## $a1800-1899"
        carried: true

  - from: "580"
    to: "555"
    use: [term, see-also]
    examples:
      - from: "580 ## $5g$aCartographic materials"
        to: "555 ## $wg$aCartographic materials"

  - id: 5xx-responsible-person
    from: ["501", "502"]
    to: "500"
    use: [authority-person, responsible-agent]
    examples:
      - from: "501 #1 $aTwain$bMark$4070"
        to: "500 1# $wr$aTwain, Mark$4aut"
        carried: true

  - id: 5xx-responsible-meeting
    from: ["511", "512"]
    to: "511"
    when: {is: meeting}
    use: [authority-meeting, responsible-agent]
    examples:
      - from: "511 12 $aRiver Congress$4070"
        to: "511 2# $wr$aRiver Congress$4aut"
        carried: true

  - id: 5xx-responsible-body
    from: ["511", "512"]
    to: "510"
    use: [authority-body, responsible-agent]
    examples:
      - from: "511 02 $aMap House$4070"
        to: "510 2# $wr$aMap House$4aut"
        carried: true

  - id: 5xx-responsible-family
    from: ["521", "522"]
    to: "500"
    use: [authority-family, responsible-agent]
    examples:
      - from: "521 ## $aMedici family$4070"
        to: "500 3# $wr$aMedici family$4aut"
        carried: true
