# See-also tracings. The templates are in headings.yaml.
version: 1
rules:
  - from: "500"
    to: "540"
    when: {has: tk, not: {ind1: "3"}}
    use: [authority-person, embedded-person, see-also, not-an-agent]
    parts: &title [{at: tk, embed: "230##", use: [embedded-title, see-also, not-an-agent]}]
    examples:
      - from: "500 1# $aShakespeare, William,$d1564-1616.$tTempest$0(XxOther)42$wr$iBased on (work):"
        to: "540 ## $0Based on (work):$3(XxOther)42$5xxa$1200#1$aShakespeare$bWilliam$f1564-1616$1230##$aTempest"
        carried: true

  - id: 500-540-family
    from: "500"
    to: "540"
    when: {has: tk, ind1: "3"}
    use: [authority-family, embedded-family, see-also, not-an-agent]
    parts: *title
    examples:
      - from: "500 3# $aMedici (Family :$d1200-1743 :$cFlorence).$tPapers"
        to: "540 ## $1220##$aMedici$cFamily$f1200-1743$dFlorence$1230##$aPapers"

  - from: "510"
    to: "540"
    when: {has: t}
    use: [authority-body, embedded-body, see-also, not-an-agent]
    parts: *title
    examples:
      - from: "510 1# $wa$aFrance.$tCode forestier"
        to: "540 ## $5a$121001$aFrance$1230##$aCode forestier"

  - from: "511"
    to: "540"
    when: {has: t}
    use: [authority-meeting, embedded-meeting, see-also, not-an-agent]
    parts: *title
    examples:
      - from: "511 2# $aVatican Council$n(2nd :$d1962-1965).$tLumen gentium"
        to: "540 ## $121012$aVatican Council$d2nd$f1962-1965$1230##$aLumen gentium"

  - from: "500"
    to: "520"
    when: {ind1: "3"}
    use: [authority-family, related-agent]
    examples:
      - from: "500 3# $aSforza family"
        to: "520 ## $aSforza family"

  - from: "500"
    to: "500"
    use: [authority-person, related-agent]
    examples:
      - from: "500 1# $wr$iReal identity:$aClemens, Samuel Langhorne,$d1835-1910"
        to: "500 #1 $0Real identity:$5f$aClemens$bSamuel Langhorne$f1835-1910"
        carried: true
      - from: ["130 #0 $aRiver tales", "500 1# $wr$iAuthor:$aWeir, Ada"]
        to: "500 #1 $0Author:$5z$aWeir$bAda$4070"
        carried: true
      - from: "500 1# $wr$iTeacher:$aWeir, Ada"
        to: "500 #1 $0Teacher:$5z$aWeir$bAda"

  - from: "510"
    to: "510"
    use: [authority-body, related-agent]
    examples:
      - from: "510 2# $wb$aAtlas House"
        to: "510 02 $5b$aAtlas House"

  - from: "511"
    to: "510"
    use: [authority-meeting, related-agent]
    examples:
      - from: "511 2# $wa$aStream Congress"
        to: "510 12 $5a$aStream Congress"

  - from: "530"
    to: "530"
    use: [authority-title, see-also, not-an-agent]
    article-from: ind2
    examples:
      - from: "530 #0 $wi$iFor the whole work search under$aBible"
        to: "530 ## $0For the whole work search under$aBible"

  - from: "550"
    to: "550"
    use: [term, see-also, not-an-agent]
    examples:
      - from: "550 ## $wg$aBodies of water"
        to: "550 ## $5g$aBodies of water"

  - from: "551"
    to: "515"
    use: [term, see-also, not-an-agent]
    examples:
      - from: "551 ## $wh$aMarne River (France)"
        to: "515 ## $5h$aMarne River (France)"

  - from: "555"
    to: "580"
    use: [term, see-also, not-an-agent]
    examples:
      - from: "555 ## $wg$aCartographic materials"
        to: "580 ## $5g$aCartographic materials"

  - id: 5xx-other-terms
    about: Events, periods and media of performance are topics in UNIMARC/A.
    from: ["547", "548", "562"]
    to: "550"
    use: [term, see-also, not-an-agent]
    lossy: true
    examples:
      - from: "547 ## $aGreat Flood$d(1913)"
        to: "550 ## $aGreat Flood (1913)"
        carried: true

  - from: "580"
    to: "550"
    use: [subdivision-term, see-also, not-an-agent]
    subfields: {x: {to: a, again: x}}
    examples:
      - from: "580 ## $wg$xHistory"
        to: "550 ## $5g$aHistory"
        carried: true

  - from: "581"
    to: "515"
    use: [subdivision-term, see-also, not-an-agent]
    subfields: {z: {to: a, again: y}}
    examples:
      - from: "581 ## $zEurope"
        to: "515 ## $aEurope"
        carried: true

  - from: "582"
    to: "550"
    use: [subdivision-term, see-also, not-an-agent]
    subfields: {y: {to: a, again: z}}
    examples:
      - from: "582 ## $y19th century"
        to: "550 ## $a19th century"
        carried: true

  - from: "585"
    to: "580"
    use: [subdivision-term, see-also, not-an-agent]
    subfields: {v: {to: a, again: j}}
    examples:
      - from: "585 ## $vAtlases"
        to: "580 ## $aAtlases"
        carried: true
