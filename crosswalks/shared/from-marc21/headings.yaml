# Names, titles and subdivisions: the same in headings, subjects, links and authority records.
version: 1
conditions:
  has-isni: {contains: [$0(isni), $0ISNI, isni.org/]}
  has-qualifier: {contains: " ("}
  # MARC 21 puts a comma before the number of a musical work, and a full stop before that of a part.
  numbered-music:
    has: n
    any: [{has: mr}, {contains: ",$n"}, {gives: {from: $n, steps: [opus-number]}}]

templates:
  heading:
    about: >-
      A second $3 would number the next element of the heading, so only the first $0 is written.
      Czech libraries have the authority number in $7.
    punctuation: strip
    subfields:
      "0":
        - &beside-isni {when: {is: has-isni}, to: "3", steps: &number [{bare-number: "003"}]}
        - &first-of-several {when: {repeats: "0"}, to: "3", steps: *number, again: {}}
        - &only-number {to: "3", steps: *number}
      "7": {when: {lacks: "0"}, to: "3", lossy: true, steps: [single-number], again: {}}
      # The GND's $9 holds remarks, such as v:Vorlage.
      "9": {to: "9", steps: [{leave-out: "?:*"}]}

  isni:
    about: For fields that have $o.
    subfields:
      "0":
        # Beside a title, the number is that of the work and not of its author.
        - {when: {has: t}}
        - *beside-isni
        - *first-of-several
        - *only-number
        - {when: {is: has-isni}, also: true, to: o, steps: &isni [source-code, isni, {prefix: ISNI}]}
      "1": {when: {is: has-isni}, to: o, steps: *isni, lossy: true}

  person:
    use: heading
    ind2: [{from: ind1, same: "01"}, {when: {$a: "*, *"}, value: "1"}, "0"]
    subfields:
      a:
        - {when: {ind1: "0"}, to: a}
        - {to: a, steps: [{inverted-name: {forenames: b, dates: f}}]}
      b: d
      # The way back cannot tell which additions had parentheses.
      c: [{when: {$c: "(*"}, to: c, steps: [{unenclose: ()}], lossy: true}, c]
      d: [{when: {contains: $d(}, to: f, steps: [{unenclose: ()}], lossy: true}, f]
      g: {to: c, steps: [{unenclose: ()}], lossy: true}
      q: {to: g, steps: [{unenclose: ()}]}
      u: p

  family:
    about: The type of family, its dates and its place share one pair of parentheses.
    use: heading
    subfields:
      a: {to: a, steps: [{qualifiers: c}]}
      c:
        - {when: {is: has-qualifier}, to: d, steps: [{unenclose: ()}]}
        - {to: c, steps: [{unenclose: ()}], lossy: true}
      d: {to: f, steps: [{unenclose: ()}]}

  body:
    about: >-
      Each qualifier gets a $c of its own. A form subheading, such as Manuscript, is a subdivision,
      and the shelfmark after it is not the number of a meeting.
    use: heading
    ind1: "0"
    ind2: [{from: ind1, same: "012"}, "2"]
    subfields:
      a b: [{when: {is: has-qualifier}, to: same, steps: [{qualifiers: c}]}, same]
      g: {to: c, steps: [{unenclose: ()}], lossy: true}
      k: {when: {lacks: t}, to: b, lossy: true}
      p: {when: {lacks: t}, to: previous, join: " ", lossy: true}
      n:
        - {when: {has: k, lacks: t}, to: previous, join: " ", lossy: true}
        - {to: d, steps: [{unenclose: ()}]}
      d: {to: f, steps: [{unenclose: ()}]}
      c:
        to: e
        steps: [{unenclose: ()}]
        again: {to: e, steps: [{unenclose: ()}], join: " ; ", lossy: true}
      u: p

  meeting:
    use: body
    ind1: "1"
    subfields:
      e: b
      q: {to: b, lossy: true}

  relators:
    subfields:
      "4": {to: "4", steps: [relator, {lookup: marc-relator-to-unimarc}]}

  relator-terms:
    about: Beside a code that says the same, the term needs no place.
    use: relators
    subfields:
      e: &term
        - {when: {lacks: "4"}, to: "4", steps: [relator, {lookup: marc-relator-term-to-unimarc}]}
        - implied: true
          steps:
            - term-of-code: {code: "4", terms: marc-relator-term-to-unimarc, codes: marc-relator-to-unimarc}

  meeting-relator-terms:
    use: relators
    subfields: {j: *term}

  title:
    about: What UNIMARC cannot repeat is joined, or two expressions would get one heading.
    use: heading
    subfields:
      a t: a
      n:
        # A date in parentheses tells two works apart, and numbers neither.
        - {when: {$n: "(????)*", not: {repeats: n}}, to: n, steps: [{unenclose: ()}], lossy: true}
        - {when: {is: numbered-music}, to: s}
        - h
      p: i
      f: {to: k, again: {to: k, join: ". ", lossy: true}}
      k: {to: l, again: {to: l, join: ". ", lossy: true}}
      l: {to: m, again: {to: m, join: ". ", lossy: true}}
      s: {to: q, again: {to: q, join: ". ", lossy: true}}
      g: {to: n, steps: [{unenclose: ()}]}
      d: {to: n, steps: [{unenclose: ()}], lossy: true}
      m: r
      # The letter of a key is no initial.
      r: [{when: {$r: "?."}, to: u, steps: [{replace: {.: ""}}]}, u]
      o: w

  subdivisions:
    about: $y and $z change places.
    subfields: {v: j, x: x, y: z, z: y}

  thesaurus:
    about: The second indicator names the thesaurus, or says that $2 does.
    implied: {ind2: "47"}
    subfields: {"2": {to: "2", steps: [source-code, {vocabulary-name: subject-sources}]}}
    add:
      "2": {when: {lacks: "2"}, from: ind2, steps: [{lookup-quietly: thesauri}]}
