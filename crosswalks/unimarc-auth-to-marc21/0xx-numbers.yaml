# Identifiers.
version: 1
templates:
  identifier:
    ind1: "7"
    subfields: {a z: same, y: {to: z, lossy: true}}

rules:
  - from: "003"
    to: "024"
    about: The address of the record itself. MARC 21's 003 means something else.
    lossy-when: {not: {is: idref, "003": "http*://www.idref.fr/*"}}
    ind1: "7"
    subfields:
      value: {to: a, steps: [{extract: 'https?://.*'}]}
    add: {"2": uri}
    examples:
      - from: "003 https://example.org/authority/1"
        to: "024 7# $ahttps://example.org/authority/1$2uri"
        carried: true

  - from: "010"
    to: "024"
    use: identifier
    about: A number that has not the form of an ISNI goes to $z.
    lossy-when: {$a: "* *"}
    subfields:
      a: [{when: {gives: {from: $a, steps: [isni]}}, to: a, steps: [isni]}, {to: z, lossy: true}]
    add: {"2": isni}
    examples:
      - from: "010 ## $a0000000000000001"
        to: "024 7# $a0000000000000001$2isni"
      - from: "010 ## $aISNI 0000 0000 0000 0001"
        to: "024 7# $a0000000000000001$2isni"
        carried: true

  - from: "015"
    to: "024"
    about: SBN repeats the ISNI here.
    when: {not: {gives: {from: $a, steps: [isni]}}}
    use: identifier
    lossy: true
    ind1: "8"
    examples:
      - from: "015 ## $aXX-000001"
        to: "024 8# $aXX-000001"
        carried: true

  - from: "017"
    to: "024"
    ind1: [{from: ind1, same: "78"}, {when: {has: "2"}, value: "7"}, "8"]
    subfields:
      a z d: same
      b: q
      "2": [{when: {$2: [isni, uri, istc, iswc, isan, isrc]}, to: "2", lossy: true}, "2"]
    examples:
      - from: "017 7# $aQ1471$2wikidata"
        to: "024 7# $aQ1471$2wikidata"

  - from: "033"
    to: "024"
    use: identifier
    add: {"2": uri}
    examples:
      - from: "033 ## $ahttps://example.org/authority/1"
        to: "024 7# $ahttps://example.org/authority/1$2uri"

  - from: "035"
    to: "010"
    when: [{$a: (DLC)*}, {$z: (DLC)*, lacks: a}]
    merge: true
    unique: quietly
    subfields:
      a: {to: a, steps: &lccn [{remove-prefix: (DLC)}, lccn]}
      z: {when: {$z: (DLC)*}, to: z, steps: *lccn}
    examples:
      - from: "035 ## $a(DLC)n  00000001"
        to: "010 ## $an##00000001#"

  - id: 035-024
    about: IdRef keeps some standard identifiers in 035, with their source in $2.
    from: "035"
    to: "024"
    when: {has: a, $2: [VIAF, WIKIDATA, ORCID, viaf, wikidata, orcid]}
    use: identifier
    lossy: true
    subfields: {"2": [{when: {$a: http*}, to: "2", give: uri}, {to: "2", steps: [lowercase]}]}
    examples:
      - from: "035 ## $ahttps://example.org/viaf/17$2VIAF"
        to: "024 7# $ahttps://example.org/viaf/17$2uri"
        carried: true
      - from: "035 ## $aQ1471$2WIKIDATA$d20240115"
        to: "024 7# $aQ1471$2wikidata"
        carried: true

  - id: 035-with-source
    about: IdRef names the other system in $2.
    from: "035"
    to: "035"
    when: {$2: "*", has: a, not: {$a: "(*"}}
    lossy: true
    subfields:
      "2": {to: a, enclose: (), follows: "2", plain: false}
      a: {to: a, join: ""}
      z 9: same
    examples:
      - from: "035 ## $a12345$2HAL$d20240115"
        to: "035 ## $a(HAL)12345"
        carried: true

  - from: "050"
    to: "024"
    use: identifier
    add: {"2": istc}
    examples:
      - from: "050 ## $a0A9-2002-12B4A105-7"
        to: "024 7# $a0A9-2002-12B4A105-7$2istc"

  - from: "051"
    to: "024"
    use: identifier
    add: {"2": iswc}
    examples:
      - from: "051 ## $aT-000.000.001-0"
        to: "024 7# $aT-000.000.001-0$2iswc"

  - from: "052"
    to: "024"
    use: identifier
    add: {"2": isan}
    examples:
      - from: "052 ## $a0000-0000-0001-0000-A"
        to: "024 7# $a0000-0000-0001-0000-A$2isan"

  - from: "061"
    to: "024"
    use: identifier
    add: {"2": isrc}
    examples:
      - from: "061 ## $aFRZ039101231"
        to: "024 7# $aFRZ039101231$2isrc"
