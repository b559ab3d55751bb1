# One 007 for each kind of coded physical description, and 006 for an electronic one.
version: 1
rules:
  - id: 006-electronic
    about: For a text, map or recording that is also a computer file.
    to: "006"
    when: {record-has: "135", not: [{is: computer-file}, {135$a/00: "|#"}]}
    make:
      /00-05: "m#####"
      /06: [{when: {135$a/01: r}, value: o}, {when: {135$a/01: bchjmo}, value: q}, "#"]
      /09: {from: 135$a/00, steps: [{lookup-back: file-type}]}
      /11: {from: 100$a/20, steps: [{lookup-back: government-level}], derived: true}
      /12-17: "######"
    examples:
      - from: ["100 ## $a20240115d2024####u##a0frey50######ba", "135 ## $adr|||||||||||"]
        to: "006 m#####o##d#f######"

  - id: 007-video
    to: "007"
    when: {115$a/00: c, not: {115$a/15-16: ["||", "##"]}}
    make:
      /00: {from: 115$a/00, map: {c: v}}
      /01: {from: 115$a/15, steps: [{lookup-back: video-carrier}]}
      /03: &colour {from: 115$a/04, steps: [{lookup-back: film-colour}]}
      /04: {from: 115$a/16, steps: [{lookup-back: video-format}]}
      /05: &sound {from: 115$a/05, steps: [{lookup-back: film-sound}]}
      /06: &sound-medium {from: 115$a/06, steps: [{lookup-back: film-sound-medium}]}
      /07: {from: 115$a/07, steps: [{lookup-back: video-width}]}
      /08: "|"
    examples:
      - from: "115 ## $ac095baiz|b|||||bk|||"
        to: "007 vd#cvaiz|"

  - id: 007-film
    to: "007"
    when: {115$a/00: a, not: {115$a/08: "|#"}}
    make:
      /00: {from: 115$a/00, map: {a: m}}
      /01: {from: 115$a/08, steps: [{lookup-back: film-carrier}]}
      /03: *colour
      /04: {from: 115$a/10, steps: [{lookup-back: film-presentation}]}
      /05: *sound
      /06: *sound-medium
      /07: {from: 115$a/07, steps: [{lookup-back: film-width}]}
    examples:
      - from: "115 ## $aa020aaadaba|||||||||"
        to: "007 mr#baaad"

  - id: 007-graphic
    to: "007"
    when: {record-has: "116"}
    make:
      /00: k
      /01: {from: 116$a/00, steps: [{lookup-back: graphic-type}]}
      /03: {from: 116$a/03, steps: [{lookup-back: graphic-colour}]}
      /04: {from: 116$a/01, steps: [{lookup-back: graphic-support}]}
      /05: {from: 116$a/02, steps: [{lookup-back: graphic-support}]}
    examples:
      - from: "116 ## $aiiyb||||||||||||||"
        to: "007 kj#bo#"

  - id: 007-map
    to: "007"
    when: {is: map}
    make:
      /00: a
      /01: {from: 124$b, steps: [{lookup-back: map-form}]}
      /03: {from: 120$a/00, steps: [{lookup-back: map-colour}]}
      /04-07: "||||"
    examples:
      - from: ["LDR 00000nem0#2200000###450#", "120 ## $aby|ag##bd||||", "124 ## $bd"]
        to: "007 aj#c||||"

  - id: 007-sound
    to: "007"
    when: {record-has: "126"}
    make:
      /00: s
      /01: {from: 126$a/00, steps: [{lookup-back: sound-carrier}]}
      /03: {from: 126$a/01, steps: [{lookup-back: sound-speed}]}
      /04: {from: 126$a/02, steps: [{lookup-back: sound-channels}]}
      /05: {from: 126$a/03, steps: [{lookup-back: groove}]}
      /06: {from: 126$a/04, steps: [{lookup-back: sound-dimensions}]}
      /07: {from: 126$a/05, steps: [{lookup-back: tape-width}]}
      /08: {from: 126$a/06, steps: [{lookup-back: tape-tracks}]}
      /09: {from: 126$b/00, steps: [{lookup-back: disc-kind}]}
      /10: {from: 126$b/01, steps: [{lookup-back: disc-material}]}
      /11: {from: 126$b/02, steps: [{lookup-back: disc-cutting}]}
      /12: {from: 126$a/14, steps: [{lookup-back: sound-playback}]}
      /13: {from: 126$a/13, steps: [{lookup-back: sound-capture}]}
    examples:
      - from: "126 ## $aagbxhxx||||||cd$bbex"
        to: "007 sd#fsngnnmmned"

  - id: 007-microform
    to: "007"
    when: {record-has: "130"}
    make:
      /00: h
      /01: {from: 130$a/00, steps: [{lookup-back: microform-type}]}
      /03: {from: 130$a/01, steps: [{lookup-back: microform-polarity}]}
      /04: {from: 130$a/02, steps: [{lookup-back: microform-dimensions}]}
      /05: {from: 130$a/03, steps: [{lookup-back: microform-reduction}]}
      /06-08: {from: 130$a/04-06, steps: [{extract: '[0-9 ]{3}'}, {replace: {" ": "-"}}]}
      /09: {from: 130$a/07, steps: [{lookup-back: microform-colour}]}
      /10: {from: 130$a/08, steps: [{lookup-back: microform-emulsion}]}
      /11: {from: 130$a/09, steps: [{lookup-back: microform-generation}]}
      /12: {from: 130$a/10, steps: [{lookup-back: microform-base}]}
    examples:
      - from: "130 ## $aebmb024aaca"
        to: "007 he#bmb024baca"

  - id: 007-electronic
    about: From the colour on, the two formats have the same codes in the same order.
    to: "007"
    when: {record-has: "135", not: {135$a/01: "|#"}}
    make:
      /00: c
      /01: {from: 135$a/01, steps: [{lookup-back: file-carrier}]}
      /03-13:
        when: {not: {135$a/02-12: "###########"}}
        from: 135$a/02-12
        steps: [{extract: '[a-z0-9 |]{11}'}]
    examples:
      - from: "135 ## $adrcn#||||||||"
        to: "007 cr#cn#||||||||"
