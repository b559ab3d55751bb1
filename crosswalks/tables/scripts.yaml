version: 1
tables:
  unimarc-scripts:
    about: >-
      Script, by its name in Unicode, to the code of UNIMARC 100 $a/34-35 and $7. A language may
      follow the name.
    LATIN: ba
    CYRILLIC: ca
    HIRAGANA: da
    KATAKANA: da
    CJK: ea
    CJK jpn: db
    CJK kor: ka
    ARABIC: fa
    GREEK: ga
    HEBREW: ha
    THAI: ia
    DEVANAGARI: ja
    HANGUL: ka
    TAMIL: la
    GEORGIAN: ma
    ARMENIAN: mb
    # The list has no codes for these.
    BENGALI: zz
    ETHIOPIC: zz
    GUJARATI: zz
    GURMUKHI: zz
    KANNADA: zz
    KHMER: zz
    LAO: zz
    MALAYALAM: zz
    MONGOLIAN: zz
    MYANMAR: zz
    SINHALA: zz
    SYRIAC: zz
    TELUGU: zz
    TIBETAN: zz
  marc21-scripts:
    about: Script, by its name in Unicode, to the code that ends MARC 21 $6.
    LATIN: (B
    CYRILLIC: (N
    HIRAGANA: $1
    KATAKANA: $1
    CJK: $1
    HANGUL: $1
    ARABIC: (3/r
    GREEK: (S
    HEBREW: (2/r
