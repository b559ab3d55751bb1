# The words of chronological headings (model-labelled). Capitals, accents and full stops do not
# count. Semicolons separate them.

century: >-
  century; centuries; cent; c; siècle; siècles; s; jahrhundert; jahrhunderte; jh; jahrh; secolo;
  secoli; sec; século; séculos; siglo; siglos; segle; segles; secolul; secolele; století; stol;
  storočie; storočia; stor; stoletje; stoletja; stoljeće; st; wiek; w; eeuw; век; века; веков; в; вв;
  століття; ст; αιώνας; αιώνες; αιώνα; αι; 世纪; 世紀

before-christ: >-
  B.C.; BC; B.C.E.; BCE; av. J.-C.; avant J.-C.; avant Jésus-Christ; av. JC; v. Chr.; a.C.; a. de C.;
  a. de J.C.; a.J.C.; î.Hr.; î.e.n.; př. Kr.; př. n. l.; pred Kr.; pr. Kr.; pr. n. št.; p.n.e.; до н. э.;
  до н. е.; π.Χ.

after-christ: >-
  A.D.; AD; C.E.; CE; apr. J.-C.; ap. J.-C.; après J.-C.; après Jésus-Christ; n. Chr.; d.C.; d. de C.;
  d.Hr.; po Kr.; n. l.; n.e.; н. э.; н. е.; μ.Χ.

# Chinese puts the era first.
before-christ-first: 公元前; 前

# Between two years or centuries. At the start, it opens a period that has no beginning.
until: to; à; au; bis; a; až; do; до; έως; 至
up-to: to; until; before; jusqu'à; jusqu'au; jusqu'en; bis; Anfänge; Geschichte Anfänge; fino al; origini; hasta; até; do; до; έως

# Words that add nothing.
ignored: >-
  ca; circa; approximately; approx; vers; env; um; Geschichte; Sozialgeschichte; Ideengeschichte;
  Kirchengeschichte; Geistesgeschichte; г; гг; год; годы; р; рр; r; 年; 年代; années; anni; años; anos;
  léta; al; the; early; late; mid; début; fin; Anfang; Ende; inizio; fine; нач; начало; кон; конец;
  сер; середина; поч; кін; poč; konec

# The endings of ordinal numbers and of decades.
endings: s; lea; st; nd; rd; th; e; er; re; eme; emes; es; o; ος; ου; ο; й; е; х; ті; го

# The centuries from the first to the twenty-first.
ordinals:
  - >-
    first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth thirteenth
    fourteenth fifteenth sixteenth seventeenth eighteenth nineteenth twentieth twenty-first
  - >-
    premier deuxième troisième quatrième cinquième sixième septième huitième neuvième dixième
    onzième douzième treizième quatorzième quinzième seizième dix-septième dix-huitième dix-neuvième
    vingtième vingt-et-unième
  - >-
    erstes zweites drittes viertes fünftes sechstes siebtes achtes neuntes zehntes elftes zwölftes
    dreizehntes vierzehntes fünfzehntes sechzehntes siebzehntes achtzehntes neunzehntes zwanzigstes
    einundzwanzigstes
  - >-
    primo secondo terzo quarto quinto sesto settimo ottavo nono decimo undicesimo dodicesimo
    tredicesimo quattordicesimo quindicesimo sedicesimo diciassettesimo diciottesimo diciannovesimo
    ventesimo ventunesimo
  - 一 二 三 四 五 六 七 八 九 十 十一 十二 十三 十四 十五 十六 十七 十八 十九 二十 二十一

# Centuries with names of their own.
named: {Duecento: 13, Trecento: 14, Quattrocento: 15, Cinquecento: 16, Seicento: 17, Settecento: 18, Ottocento: 19, Novecento: 20}
