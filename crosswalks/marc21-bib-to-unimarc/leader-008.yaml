# The leader, and 008 as far as it holds for all materials, books and continuing resources.
version: 1
conditions:
  issued-in-parts: {LDR/07: bis}
  undated: {not: {008/07: "0123456789"}}
  # Filters by date would miss a book whose year is in its imprint alone.
  dated-by-imprint:
    is: undated
    any:
      - {gives: {from: 260$c, steps: [first-year, {leave-out: "*u"}]}}
      - {gives: {from: 264$c, steps: [first-year, {leave-out: "*u"}]}, record-lacks: "260"}
    not: [{is: issued-in-parts}, {008/06: cdeikmpqrtu}]
  romanized: {245$6: "880*"}
  # What shows a translation when 041 does not say.
  translated:
    - {240$l: "?*"}
    - {130$l: "?*"}
    - {700$e: &translator [translator*, tr., "tr,", trad*, Übersetzer*]}
    - {710$e: *translator}
    - {700$4: [trl*, "*/trl"]}
    - {546$a: &translation [Translated from*, Translation of*, Traduit d*, Traduction de*]}
    - {record-has: "765"}
  with-original: [{240$l: &several ["* & *", "* and *", Polyglot*]}, {130$l: *several}]

templates:
  main-language:
    about: Sudoc rejects a record without 101, so an unstated language is und (undetermined).
    always: true
    make:
      $a:
        - {from: 008/35-37, steps: &language [language-code]}
        - {from: 041$a/00-02, steps: *language, derived: true}
        - und

rules:
  - to: LDR
    always: true
    make:
      /00-04: "00000"
      /05: [{from: LDR/05, steps: [{lookup: record-status}]}, n]
      /06:
        # An electronic serial would come back as language material.
        - {when: {LDR/06: m, LDR/07: is}, from: LDR/06, near: {m: l}}
        - {from: LDR/06, steps: [{lookup: record-type}]}
        - a
      /07: [{from: LDR/07, steps: [{lookup: bibliographic-level}]}, m]
      /08: [{from: LDR/19, steps: [{lookup: multipart-level}]}, "#"]
      /09: [{from: LDR/08, same: "#", near: {a: a}}, "#"]
      /10-16: "2200000"
      /17: [{from: LDR/17, steps: [{lookup: encoding-level}]}, "3"]
      /18:
        # AACR2 goes to 801 $g, and UNIMARC omits punctuation as a record with c does.
        - {when: [{is: aacr2}, {LDR/18: c}], from: LDR/18, map: {a: "#", c: "#"}}
        - {from: LDR/18, steps: [{lookup: cataloguing-form}]}
        - i
      /19-23: "#450#"
    examples:
      - from: "LDR 00000ctm#a22000007i#4500"
        to: "LDR 00000cbm##22000003##450#"
      - from: ["LDR 00000nam#a2200000#a#4500", "040 ## $aDNLM"]
        to: ["LDR 00000nam##2200000###450#", "801 #0 $aUS$bDNLM$gAACR2"]

  - to: "100"
    always: true
    make:
      $a/00-07:
        - {from: 008/00-05, steps: [add-century, calendar-date]}
        - {from: 005/00-07, steps: [calendar-date], derived: true}
        - {setting: entry-date}
      $a/08:
        # A monograph never gets a serial's code. In older books, c is for a copyright date.
        - {when: {008/06: cdu, 008/11-14: ["9999", uuuu], not: {is: issued-in-parts}}, from: 008/06, near: {c: g, d: g, u: g}}
        - {when: {008/06: cdu, 008/11-14: "####", not: {is: issued-in-parts}}, from: 008/06, near: {c: d, d: d, u: d}}
        - {when: {008/06: cdu, not: {is: issued-in-parts}}, from: 008/06, near: {c: h, d: g, u: g}}
        - {when: {008/06: m, 008/11-14: "9999", is: issued-in-parts}, from: 008/06, near: {m: a}}
        - {when: {008/06: m, is: issued-in-parts}, from: 008/06, near: {m: b}}
        - {when: {is: dated-by-imprint}, from: 008/06, near: {n: d, s: d, b: d, "#": d}}
        - {when: {is: dated-by-imprint}, value: d}
        - {when: {008/06: s, is: undated}, from: 008/06, near: {s: u}}
        - {from: 008/06, steps: [{lookup: date-type}]}
        - {when: {008/07: "12"}, value: d}
        - u
      $a/09-12:
        - {when: {is: dated-by-imprint}, from: 260$c, steps: [first-year], derived: true}
        - {when: {is: dated-by-imprint}, from: 264$c, steps: [first-year], derived: true}
        - {from: 008/07-10, steps: &year [{extract: '[0-9u ]{4}'}, {replace: {u: " "}}]}
        - "####"
      $a/13-16:
        - {from: 008/11-14, near: {uuuu: "####"}, when: {008/11-14: uuuu, 008/06: ceprst}}
        - {when: {008/06: s}, from: 008/11-14, map: {"####": "####"}, near: {uuuu: "####"}}
        - {when: {008/06: s}, value: "####"}
        - {from: 008/11-14, steps: *year}
        - "####"
      $a/17-19:
        - when: {is: [book, computer-file, music, visual]}
          from: 008/22
          steps: [{lookup: audience}]
        - {when: {is: [continuing, map]}, value: u}
        - "|"
      $a/20:
        when: {is: [book, continuing, computer-file, map, visual]}
        from: 008/28
        steps: [{lookup: government-level}]
      $a/21: {from: 008/38, map: {"#": "0"}, near: {d: "1", o: "1", r: "1", s: "1", x: "1"}}
      $a/22-24:
        - {from: 040$b, steps: [language-code]}
        - {from: 040$a, steps: [agency-language], derived: true}
        - {from: 040$c, steps: [agency-language], derived: true}
        - {setting: cataloguing-language, steps: [{leave-out: und}]}
        # WorldCat leaves the language out only when it is English.
        - {when: [{035$a: (OCoLC)*, record-has: "040"}, {040$d: OCL*}], value: eng}
        - {from: "003", steps: [agency-language], derived: true}
        - {setting: cataloguing-language}
      $a/25: [{from: 008/38, near: {o: b, r: b}, derived: true}, {when: {is: romanized}, value: b}, y]
      $a/26-33: "50"
      $a/34-35:
        - {when: {is: continuing}, from: 008/33, steps: [{lookup-quietly: title-script}]}
        - when: {is: romanized}
          from: 245$6
          derived: true
          steps: [{original-script: {field: "880", link: "6", language: 008/35-37, table: unimarc-scripts}}]
        - {when: {008/35-37: jpn}, from: 245$a, steps: [script], map: {CJK: db}, derived: true}
        - {from: 245$a, steps: [script, {lookup: unimarc-scripts}], derived: true}
    examples:
      - from: ["008 240115nuuuuuuuufr############000#0#fre#d", "260 ## $c[1932]"]
        to: "100 ## $a20240115d1932    |  |0undy50      ||"
      - from:
          - "LDR 00000nam#a2200000#i#4500"
          - "008 240115t20242023fr#a###e#b###f001#0#fre#d"
          - "040 ## $bfre"
          - "245 00 $aAtlas."
        to: "100 ## $a20240115h20242023k  a0frey50      ba"
      - from: ["LDR 00000nam#a2200000###4500", "008 790301c19781971nyu###########000#0#eng##", "040 ## $aDLC"]
        to: "100 ## $a19790301h19781971u  y0engy50      ||"
      - from:
          - "LDR 00000nam#a2200000#i#4500"
          - "008 240115s2024####ja############000#0#jpn#d"
          - "245 00 $6880-01$aKasen chizu."
          - "880 00 $6245-01/{dollar}1$a河川地図."
        to:
          - "100 ## $a20240115d2024    u  y0undb50      db"
          - "200 1# $6a01$7ba$aKasen chizu"
          - "200 1# $6a01$7db$a河川地図"

  - id: cataloguing-source
    about: The way back takes 008/39 from the original agency, so it needs no place if they agree.
    to: "100"
    merge: true
    when:
      - {008/39: "#", gives: {from: 040$a, steps: &source [{lookup-quietly: cataloguing-sources}], map: {"#": "#"}}}
      - {008/39: c, gives: {from: 040$a, steps: *source, map: {c: c}}}
      - {008/39: d, not: {gives: {from: 040$a, steps: *source}}}
    implied: {008/39: "*"}
    make: {}
    examples:
      - from: ["LDR 00000nam#a2200000#i#4500", "008 240115s2024####dcu###########000#0#eng##", "040 ## $aDLC"]
        to: ["100 ## $a20240115d2024    u  y0engy50      ||"]

  - id: other-cataloguing-source
    about: A blank says “national agency”, which the way back would not say of any other.
    to: "100"
    merge: true
    when: {008/39: "#", not: {gives: {from: 040$a, steps: *source, map: {"#": "#"}}}}
    implied: {008/39: d}
    make: {}
    examples:
      - from: ["LDR 00000nam#a2200000#i#4500", "008 240115s2024####dcu###########000#0#eng##"]
        to: ["100 ## $a20240115d2024    u  y0undy50      ||"]

  - to: "101"
    about: The languages of 041 are added to this field, and its indicator has the last word.
    when: {not: {is: translated}}
    use: main-language
    make: {}
    ind1: "0"
    examples:
      - from: "008 240115s2024####fr############000#0#fre#d"
        to: "101 0# $afre"
      - from: "008 240115s2024####fr############000#0#####d"
        to: "101 0# $aund"

  - id: 101-translation
    to: "101"
    when: {is: translated, not: {is: with-original}}
    use: main-language
    make: {}
    ind1: "1"
    examples:
      - from: ["008 240115s2024####fr############000#0#fre#d", "700 1# $aDrafter, C.,$etranslator."]
        to: "101 1# $afre"

  - id: 101-with-original
    to: "101"
    when: {is: with-original}
    use: main-language
    make: {}
    ind1: "2"
    examples:
      - from: ["008 240115s2024####fr############000#0#fre#d", "240 10 $aFlumina.$lFrench & Latin"]
        to: "101 2# $afre"

  - to: "102"
    about: A state or province gives its country and its ISO 3166-2 code.
    make:
      $a: {from: 008/15-17, steps: [trim, {leave-out: xx}, {lookup: marc-country-to-iso}]}
      $c: {from: 008/15-17, steps: [{lookup-quietly: marc-country-to-iso-subdivision}]}
    examples:
      - from: "008 240115s2024####nyu###########000#0#eng#d"
        to: "102 ## $aUS$cUS-NY"

  - id: unknown-country
    to: "102"
    when: {008/15-17: "xx#"}
    implied: {008/15-17: "xx#"}
    make: {}
    examples:
      - from: "008 240115s2024####xx############000#0#eng#d"
        to: []

  - to: "105"
    when: {is: book}
    make:
      $a/00-03: {from: 008/18-21, steps: [{lookup-each: illustrations}]}
      $a/04-07: {from: 008/24-27, steps: [{lookup-each: book-contents}]}
      $a/08: {from: 008/29, steps: [{lookup: yes-or-no}]}
      $a/09: {from: 008/30, steps: [{lookup: yes-or-no}]}
      $a/10: {from: 008/31, steps: [{lookup: yes-or-no}]}
      $a/11: {from: 008/33, steps: [{lookup: literary-form}]}
      $a/12: {from: 008/34, steps: [{lookup: biography}]}
    examples:
      - from: ["LDR 00000nam#a2200000#i#4500", "008 240115s2024####fr#ab####bs###101#pbfre#d"]
        to: "105 ## $aab  ai  101gb"

  - to: "106"
    make:
      $a:
        - {when: {LDR/06: dt, 008/23: "#"}, from: 008/23, map: {"#": h}}
        - {when: {LDR/06: f, 008/29: "#"}, from: 008/29, map: {"#": h}}
        - {when: [{LDR/06: dt, 008/23: "|"}, {LDR/06: f, 008/29: "|"}], from: LDR/06, map: {d: h, f: h, t: h}}
        - {when: {LDR/06: acdmt, 008/23: o, "007[c]/01": r}, from: 008/23, map: {o: s}}
        - {when: {LDR/06: acdmt}, from: 008/23, steps: [{lookup: form-of-item}]}
        - {when: {is: map}, from: 008/29, steps: [{lookup: form-of-item}]}
    when: {not: {LDR/06: m, 008/23: "#"}}
    examples:
      - from: ["LDR 00000nam#a2200000#i#4500", "008 240115s2024####fr######d#####000#0#fre#d"]
        to: "106 ## $ad"
      - from: ["LDR 00000ntm#a2200000#i#4500", "008 240115s1790####fr############000#0#fre#d"]
        to: "106 ## $ah"

  - id: plain-text
    about: A 007 that says only “text” or “regular print” adds nothing to the leader and 106.
    to: "106"
    merge: true
    when: {"007[t]/00": t, LDR/06: act}
    implied: {"007[t]/01": "au#"}
    make: {}
    examples:
      - from: ["LDR 00000nam#a2200000#i#4500", "007 ta", "008 240115s2024####fr############000#0#fre#d"]
        to: "106 ## $ar"

  - id: plain-music
    about: Nor does one that says only “notated music”.
    to: "106"
    merge: true
    when: {"007[q]/00": q, LDR/06: cd}
    implied: {"007[q]/01": "u#"}
    make: {}
    examples:
      - from: ["LDR 00000ncm#a2200000#i#4500", "007 qu", "008 240115s2024####fr#||||########n####zxx#d"]
        to: "106 ## $ar"

  - to: "110"
    when: {is: continuing}
    make:
      $a/00: {from: 008/21, steps: [{lookup: continuing-type}]}
      $a/01: {from: 008/18, steps: [{lookup: frequency}]}
      $a/02: {from: 008/19, steps: [{lookup: regularity}]}
      $a/03: {from: 008/24, steps: [{lookup: serial-contents}]}
      $a/04-06: {from: 008/25-27, steps: [{lookup-each: serial-contents}]}
      $a/07: {from: 008/29, steps: [{lookup: yes-or-no}]}
      $a/08-10: "|||"
    examples:
      - from: ["LDR 00000nas#a2200000#i#4500", "008 240115c19769999fr#qr#p##s####0###a0fre#d"]
        to: "110 ## $aahai   0|||"

  - id: successive-entry
    about: The way back takes the entry convention from the leader.
    to: "110"
    merge: true
    when: {is: continuing, LDR/07: bs}
    implied: {008/34: "0"}
    make: {}
    examples:
      - from: ["LDR 00000nas#a2200000#i#4500", "008 240115c19769999fr#ar#p#######0###a0fre#d"]
        to: "110 ## $aaka    0|||"

  - id: integrated-entry
    to: "110"
    merge: true
    when: {is: continuing, LDR/07: i}
    implied: {008/34: "2"}
    make: {}
    examples:
      - from: ["LDR 00000nai#a2200000#i#4500", "008 240115c20019999fr#kr#w#######0###a2fre#d"]
        to: "110 ## $agpa    0|||"
