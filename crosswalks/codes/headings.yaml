# Where each format has its place and period headings, and the codes that they give.
#
# place-headings, period-headings   The subfields of each tag. A crosswalk's tables of the same
#                                   names add to them.
# hierarchies   Fields whose subfields name one place, from the largest to the smallest.
# qualifiers    Subfields that qualify the name before them.
# vocabulary    Where the subject vocabulary is named. The first place that says anything counts.
# language      Where the language of cataloguing stands.
# area-codes, period-codes   The field and its subfields; with `one-per-field`, it repeats for
#                            each code.
#
# Genre headings (655, 608) are left out: they say where and when a thing was made, not what it
# is about.

marc21 bibliographic:
  place-headings:
    "651": a z
    "662": a b c d f g h
    600 610 611 630 647 648 650 654 656 657: z
  period-headings:
    "648": a y
    600 610 611 630 647 650 651 654 656 657: y
  hierarchies: "662"
  qualifiers: {"651": g}
  vocabulary:
    - {from: ind2, map: {"0": lcsh, "1": lcsh, "2": mesh, "3": nal, "5": csh, "6": rvm}}
    - {from: $2}
  language: 040$b
  area-codes: &areas {tag: "043", code: a, local: b, source: "2"}
  period-codes: &periods {tag: "045", code: a}

marc21 authority:
  place-headings:
    "151": a z
    100 110 111 130 147 148 150 180 181 182 185: z
  period-headings:
    "148": a y
    100 110 111 130 147 150 151 180 181 182 185: y
  qualifiers: {"151": g}
  vocabulary:
    - {from: 008/11, map: {a: lcsh, b: lcsh, c: mesh, d: nal, k: csh, v: rvm}}
    - {from: 040$f}
  language: 040$b
  area-codes: *areas
  period-codes: *periods

unimarc bibliographic:
  place-headings:
    "607": a y
    "617": o a b c d k m n
    600 601 602 604 605 606 616: y
  period-headings:
    "617": f
    600 601 602 604 605 606 607 616: z
  hierarchies: "617"
  qualifiers: {"607": b c d}
  vocabulary: [{from: $2}]
  language: 100$a/22-24
  area-codes: {tag: "660", code: a, one-per-field: true}
  period-codes: {tag: "661", code: a, one-per-field: true}

# UNIMARC/A has no field for a period code.
unimarc authority:
  place-headings:
    "215": a y
    "260": o a b c d k m n
    200 210 216 220 230 235 240 245 250: y
  period-headings:
    200 210 215 216 220 230 235 240 245 250: z
  hierarchies: "260"
  qualifiers: {"215": b c d}
  vocabulary: [{from: 152$b}]
  language: 100$a/09-11
  area-codes: {tag: "160", code: a}

# 160 $b has no $2, so it takes only the codes of the setting local-source.
comarc authority:
  like: unimarc authority
  language: 100$c
  area-codes: {tag: "160", code: a, local: b}

comarc bibliographic:
  like: unimarc bibliographic
  language: 100$h
