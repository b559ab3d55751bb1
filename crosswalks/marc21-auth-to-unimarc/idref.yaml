# What IdRef writes in every record is not carried to MARC 21, but written again here.
version: 1
fields:
  # With no fixed length, as IdRef's is longer.
  "005": {label: Last change, repeatable: no}

conditions:
  # The carried 008, which holds IdRef's type of record, such as Tp5.
  idref: {986$a: "008", 986$b: "T??"}

templates:
  idref-note:
    order: 7*
    add:
      "7": {when: {is: idref}, value: ba0yba0y}
  idref-variant:
    add:
      "9": {when: {lacks: "9", is: idref}, value: "#"}

rules:
  - id: idref-address
    from: "024"
    to: "003"
    when: {ind1: "7", $2: uri, $a: "http*://www.idref.fr/*", is: idref}
    subfields: {a: value, "2": {implied: true}}
    examples:
      - from: ["024 7# $ahttp://www.idref.fr/000000019$2uri", &type "986 1# $2unimarc$a008$bTp5"]
        to: "003 http://www.idref.fr/000000019"

  - id: idref-date-entered
    to: "004"
    when: {is: idref}
    always: true
    make:
      /00-07: {from: 008/00-05, steps: [add-century], derived: true}
    examples:
      - from: ["008 240115", *type]
        to: "004 20240115"

  - id: idref-last-change
    from: "005"
    to: "005"
    when: {/14-16: ".0#", is: idref}
    subfields:
      value: {to: value, steps: [{suffix: "00"}]}
    examples:
      - from: ["005 20240115093000.0", *type]
        to: "005 20240115093000.000"

  - id: idref-dates
    from: "046"
    to: "103"
    when: {$2: edtf, is: idref}
    subfields:
      f k q s: {to: a, steps: [edtf-date-back]}
      g l r t: {to: b, steps: [edtf-date-back]}
      "2": {implied: true}
    examples:
      - from: ["046 ## $f1835-11-30$2edtf", *type]
        to: "103 ## $a#18351130#"
