# Responsibility. MARC 21 shows its level only by the relator, so an added entry that would not
# show it is carried too.
version: 1
conditions:
  creator: [{lacks: "4"}, {$4: ["070", "230"]}]

templates:
  responsible-person:
    use: [person, isni, relators]
    end: .
    subfields: {k: {to: j, before: ","}}
  responsible-family: {use: [family, isni, relators], end: .}
  responsible-body: {use: [body, isni, relators], end: .}
  responsible-meeting: {use: [meeting, isni, meeting-relators], end: .}
  legal-heading:
    use: body
    end: .
    lossy: true
    subfields:
      t: {to: t, before: .}
      e n: {to: g, before: .}
      f: {to: d, enclose: ()}
      i: {to: p, before: .}
      l: {to: k, before: .}
  alternative:
    lossy-when: {not: {is: creator}}
    subfields: {a: &each-name {to: a, repeat: field}, "5": {to: "5", lossy: true}}
  secondary:
    lossy-when: {is: creator}
    subfields: {a: *each-name, "5": same, "8": "3"}

rules:
  - from: "700"
    to: "100"
    when: {first: true}
    use: responsible-person
    examples:
      - from: "700 #1 $aAuthor$bA. B.$gAnne Beth$f1901-1980$4070"
        to: "100 1# $aAuthor, A. B.$q(Anne Beth),$d1901-1980,$eauthor."
      - from: "700 #| $3123456789$oISNI0000000121241234$aAuthor$bDenis$f1953-....$4070"
        set: {relators: codes, isni-form: source-code}
        to: "100 1# $aAuthor, Denis,$d1953-$0123456789$0(isni)0000000121241234$4aut"

  - from: "701"
    to: "700"
    use: [responsible-person, alternative]
    examples:
      - from: "701 #1 $aAuthor$bD.$4070"
        to: "700 1# $aAuthor, D.,$eauthor."

  - from: "702"
    to: "700"
    use: [responsible-person, secondary]
    examples:
      - from: "702 #1 $aDrafter$bC.$4180"
        to: "700 1# $aDrafter, C.,$ecartographer."

  - from: ["700", "703"]
    id: other-persons
    to: "700"
    use: [responsible-person, secondary]
    lossy: true
    examples:
      - from: "703 #1 $aOwner$bE.$4390$5XxTest"
        to: "700 1# $aOwner, E.,$eformer owner.$5XxTest"
        carried: true

  - from: "710"
    to: "111"
    when: {ind1: "1", first: true, record-lacks: "700"}
    use: responsible-meeting
    examples:
      - from: "710 12 $aRiver Congress$d3rd$f1999$eParis, France"
        to: "111 2# $aRiver Congress$n(3rd :$d1999 :$cParis, France)"

  - from: "710"
    to: "110"
    when: {first: true, record-lacks: "700"}
    use: responsible-body
    examples:
      - from: "710 01 $aFrance$bService hydrographique$cParis"
        to: "110 1# $aFrance.$bService hydrographique (Paris)"

  - from: "711"
    to: "711"
    when: {ind1: "1"}
    use: [responsible-meeting, alternative]
    examples:
      - from: "711 12 $aRiver Congress$f1999$eParis"
        to: "711 2# $aRiver Congress$d(1999 :$cParis)"

  - from: "711"
    to: "710"
    use: [responsible-body, alternative]
    examples:
      - from: "711 02 $aMap House$cLondon"
        to: "710 2# $aMap House (London)"

  - from: "712"
    to: "711"
    when: {ind1: "1"}
    use: [responsible-meeting, secondary]
    examples:
      - from: "712 12 $aRiver Festival$f2001$4723"
        to: "711 2# $aRiver Festival$d(2001),$jsponsor."

  - from: "712"
    to: "710"
    use: [responsible-body, secondary]
    examples:
      - from: "712 02 $aMap House$4650"
        to: "710 2# $aMap House,$epublisher."

  - from: ["710", "713"]
    id: other-meetings
    to: "711"
    when: {ind1: "1"}
    use: [responsible-meeting, secondary]
    lossy: true
    examples:
      - from: ["700 #1 $aAuthor$bA. B.", "710 12 $aRiver Congress$f1999"]
        to: "711 2# $aRiver Congress$d(1999)"
        carried: true

  - from: ["710", "713", "716"]
    id: other-bodies
    to: "710"
    use: [responsible-body, secondary]
    lossy: true
    examples:
      - from: "716 ## $aRiver Records"
        to: "710 2# $aRiver Records."
        carried: true

  - from: "720"
    to: "100"
    when: {first: true, record-lacks: ["700", "710"]}
    use: responsible-family
    examples:
      - from: "720 ## $aMedici family"
        to: "100 3# $aMedici family."

  - from: "721"
    to: "700"
    use: [responsible-family, alternative]
    examples:
      - from: "721 ## $aBerger$cFamily$f1650-1850$dLyon"
        to: "700 3# $aBerger (Family :$d1650-1850 :$cLyon)"

  - from: "722"
    to: "700"
    use: [responsible-family, secondary]
    examples:
      - from: "722 ## $aMedici family$4390"
        to: "700 3# $aMedici family,$eformer owner."

  - from: ["720", "723"]
    id: other-families
    to: "700"
    use: [responsible-family, secondary]
    lossy: true
    examples:
      - from: "723 ## $aMedici family$4390"
        to: "700 3# $aMedici family,$eformer owner."
        carried: true

  - from: "730"
    to: "720"
    use: relators
    punctuation: add
    implied: {ind1: "0"}
    ind1: {from: ind1, same: "12"}
    subfields: {a: a}
    examples:
      - from: "730 1# $aA. B. Author$4340"
        to: "720 1# $aA. B. Author,$eeditor"

  - from: "740"
    to: "110"
    when: {record-lacks: ["700", "710", "720"]}
    use: legal-heading
    examples:
      - from: "740 #1 $aFrance$tConstitution$f1958"
        to: "110 1# $aFrance.$tConstitution$d(1958)"
        carried: true

  - from: ["740", "741", "742"]
    id: other-legal-headings
    to: "710"
    use: legal-heading
    examples:
      - from: "741 #1 $aFrance$tTreaties$eSpain"
        to: "710 1# $aFrance.$tTreaties.$gSpain."
        carried: true
