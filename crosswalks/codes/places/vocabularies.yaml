# How subject vocabularies write places.
#   sources     its codes in $2
#   language    the locale of its names
#   indirect    in a run of place subdivisions, each lies within the one before
#   names, qualifiers   as in languages.yaml
vocabularies:
  - sources: lcsh lc lcshac cyac fast naf lcnaf csh cash sears nal
    language: en
    indirect: true
    # LCSH qualifies every town, so a bare name is the state or the country.
    names:
      Georgia: n-us-ga
      Victoria: u-at-vi
      Montserrat: nwmj---
      Saint Martin: nwst---
      Russia: e-ur---
    # The American state is "Ga." in a qualifier.
    qualifiers: {Georgia: a-gs---, Russia: e-ru---, Macedonia: e-xn---}
  - sources: mesh
    language: en
    names: {Georgia: n-us-ga, Victoria: u-at-vi, Washington: n-us-wa, Congo: f-cf---}
  - sources: eczenas
    language: en
  - sources: rameau ram idref fmesh
    language: fr
    qualifiers: {Géorgie: a-gs---}
  - sources: rvm rvmgf
    language: fr
    indirect: true
  - sources: gnd swd rswk idsbb idszbz
    language: de
    names: {Georgia: n-us-ga}
  - {sources: czenas czmesh, language: cs, names: {Georgia: n-us-ga}}
  - {sources: nsbncf fi sbn, language: it}
  - {sources: embne bidex qlsp abne, language: es}
  - {sources: sipor, language: pt}
  - {sources: lemac, language: ca}
  - {sources: dbn jhpk, language: pl}

# The abbreviations that LCSH, FAST, RAMEAU and the GND use in qualifiers. Here capitals and full
# stops count: (Pa.) is Pennsylvania, while (PA) and (Pa) may be Palermo or Pará.
abbreviations:
  a-kn---: Corée N.
  a-ko---: Corée S.
  e-uk---: GB; G.B.; G.-B.
  e-uk-en: Eng.
  e-uk-ni: N. Ireland
  e-uk-st: Scot.
  e-ru---: R.S.F.S.R.
  n-cn-ab: Alta.; Alb.
  n-cn-bc: B.C.; C.-B.
  n-cn-mb: Man.
  n-cn-nf: N.L.; Nfld.; T.-N.-L.
  n-cn-nk: N.B.; N.-B.
  n-cn-ns: N.S.; N.-É.
  n-cn-nt: N.W.T.; T.N.-O.
  n-cn-on: Ont.
  n-cn-pi: P.E.I.; Î.-P.-É.
  n-cn-qu: Que.; Qué.
  n-cn-sn: Sask.
  n-us---: US; É.-U.
  n-us-al: Ala.
  n-us-ak: Alas.
  n-us-ar: Ark.
  n-us-az: Ariz.
  n-us-ca: Calif.; Cal.
  n-us-co: Colo.
  n-us-ct: Conn.
  n-us-dc: D.C.; DC
  n-us-de: Del.
  n-us-fl: Fla.; Flor.
  n-us-ga: Ga.
  n-us-id: Id.
  n-us-il: Ill.
  n-us-in: Ind.
  n-us-ks: Kan.; Kans.
  n-us-ky: Ky.
  n-us-la: La.
  n-us-ma: Mass.
  n-us-md: Md.
  n-us-me: Me.
  n-us-mi: Mich.
  n-us-mn: Minn.
  n-us-mo: Mo.
  n-us-ms: Miss.
  n-us-mt: Mont.
  n-us-nb: Neb.; Nebr.
  n-us-nc: N.C.
  n-us-nd: N.D.; N. Dak.; ND
  n-us-nh: N.H.
  n-us-nj: N.J.; NJ
  n-us-nm: N.M.; N. Mex.; NM
  n-us-nv: Nev.
  n-us-ny: N.Y.; NY
  n-us-ok: Okla.
  n-us-or: Or.; Ore.; Oreg.
  n-us-pa: Pa.; Penn.
  n-us-ri: R.I.
  n-us-sc: S.C.
  n-us-sd: S.D.; S. Dak.
  n-us-tn: Tenn.
  n-us-tx: Tex.
  n-us-va: Va.
  n-us-vt: Vt.
  n-us-wa: Wash.
  n-us-wi: Wis.; Wisc.
  n-us-wv: W. Va.
  n-us-wy: Wyo.
  nwpr---: P.R.
  nwvi---: V.I.
  u-at-ac: A.C.T.
  u-at-ne: N.S.W.
  u-at-no: N.T.
  u-at-qn: Qld.
  u-at-sa: S. Aust.; S.A.
  u-at-tm: Tas.
  u-at-vi: Vic.
  u-at-we: W.A.
  u-nz---: N.Z.
