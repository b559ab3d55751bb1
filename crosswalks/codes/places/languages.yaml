# The languages in which place names are read, by their locale in CLDR and pycountry.
#   codes       the MARC language codes
#   script      how its Unicode letters' names begin; LATIN unless it is given
#   home        the countries whose every ISO 3166-2 subdivision is read in this language
#   names       what it means by a name, where that differs from names.yaml or CLDR
#   qualifiers  the same, for a name that qualifies another
# A name's value is its code, a list of the codes that it may mean, or [] for none.
languages:
  en:
    codes: eng
    home: GB IE
    names: {Moldavia: [], Guiana: [], Saba: nwsd---, Saint Lucia: nwxk---}
  fr:
    codes: fre
    home: FR BE CH
    names: {Maine: [n-us-me, e-fr---], Guyane: s-fg---, Salvador: nces---, Saint-Barthélemy: []}
    # Departments.
    qualifiers:
      Vienne; Nord; Jura; Ardennes; Rhône; Meuse; Moselle; Manche; Lot; Var; Cher: e-fr---
  de:
    codes: ger
    home: DE AT CH
    names: {Jordan: [], Moldau: [], Georgien: a-gs---, Rom: e-it---}
    # "Neuburg (Donau)" is a town, and not the river.
    qualifiers: {Donau; Rhein: []}
  it:
    codes: ita
    home: IT
    names: {Indie: [], Marche: e-it---, Monaco: [e-mc---, e-gx---], Giordano: []}
  es:
    codes: spa
    home: ES MX
    names: {Jordán: [], Salvador: [], Roma: []}
  pt:
    codes: por
    home: PT BR
    names: {Salvador: [], Roma: [], Paraná; Pará; Acre: s-bl---}
  pt_PT: {codes: por}
  ca: {codes: cat, home: ES}
  ro:
    codes: rum mol
    home: RO
    names: {Moldova: [e-mv---, e-rm---], Columbia: s-ck---}
  cs:
    codes: cze
    home: CZ
    names: {Jordán: [], Georgie: n-us-ga, Morava: e-xr---, Řím: []}
  sk: {codes: slo, home: SK, names: {Jordán: [], Rím: []}}
  sl: {codes: slv, home: SI, names: {Jordan: [], Rim: [], Slovensko: []}}
  hr: {codes: hrv scr bos, home: HR}
  sr_Latn: {codes: srp scc}
  pl: {codes: pol, home: PL, names: {Jordan: [], Rzym: []}}
  hu: {codes: hun, home: HU}
  nl: {codes: dut, home: NL BE}
  sv: {codes: swe, home: SE}
  da: {codes: dan}
  "no": {codes: nor nob nno}
  fi: {codes: fin}
  lt: {codes: lit}
  lv: {codes: lav}
  et: {codes: est}
  sq: {codes: alb}
  tr: {codes: tur, home: TR}
  ru: {codes: rus, script: CYRILLIC, home: RU, names: {Рим: []}}
  uk: {codes: ukr, script: CYRILLIC, home: UA, names: {Рим: []}}
  be: {codes: bel, script: CYRILLIC, home: BY}
  bg: {codes: bul, script: CYRILLIC, home: BG}
  sr: {codes: srp scc, script: CYRILLIC}
  mk: {codes: mac, script: CYRILLIC}
  el: {codes: gre, script: GREEK, home: GR, names: {Γεωργία: a-gs---, Ρώμη: []}}
  zh: {codes: chi, script: CJK, iso: zh_CN, names: {罗马: [], 格鲁吉亚: a-gs---}}
  zh_Hant: {codes: chi, script: CJK, iso: zh_TW}
  ja: {codes: jpn, script: CJK KATAKANA HIRAGANA}
  ko: {codes: kor, script: HANGUL}
  ar: {codes: ara, script: ARABIC}
  fa: {codes: per, script: ARABIC}
  he: {codes: heb, script: HEBREW}

# These are tried after the record's own language, if no vocabulary is named.
usual: en fr

# A name that is still unknown is then tried as a country in all the others, but for these: every
# further language takes time, and makes a chance likeness more likely.
only-when-stated: ca da et fi hu lt lv no sq sr_Latn sv tr

# A name that stands in no record is tried in these languages, in turn.
explained: eng fre ger ita spa por cze slo slv rum pol dut ukr

# In every language, the largest subdivisions of these countries are read. Those of the others
# are too often the names of better-known places: Portland and Hanover are parishes of Jamaica.
well-known: AT BE BR CH CZ DE ES FR GR IN IT MX NL PL PT RU UA

# CLDR names a city for each time zone. Those of Europe are read, and these.
cities: >-
  Africa/Algiers Africa/Cairo Africa/Casablanca Africa/Dakar Africa/Luanda Africa/Maputo
  Africa/Tunis America/Buenos_Aires America/Chicago America/Havana America/Los_Angeles
  America/Mexico_City America/Sao_Paulo America/Toronto Asia/Baghdad Asia/Beirut Asia/Damascus
  Asia/Seoul Asia/Tehran Asia/Tokyo

# CLDR's territories that ISO 3166-1 lacks, or whose area code is not exact.
territories:
  "002": f------
  "003": n------
  "005": s------
  "009": po-----
  "011": fw-----
  "013": nc-----
  "014": fe-----
  "015": ff-----
  "017": fc-----
  "018": fs-----
  "019": n------ s------
  "021": n------
  "029": cc-----
  "030": ae-----
  "034": az-----
  "035": as-----
  "039": es-----
  "053": u------
  "054": pome---
  "061": pops---
  "142": a------
  "143": ac-----
  "145": aw-----
  "150": e------
  "151": ee-----
  "154": en-----
  "155": ew-----
  "202": fb-----
  "419": cl-----
  AC: lsai---
  AQ: t------
  EU: e------
  GG: e-gg---
  IC: lnca---
  IM: e-im---
  JE: e-je---
  PS: awba--- awgz---
  TA: lstd---
  XK: e-kv---
