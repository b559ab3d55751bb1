# Coded values for maps, sound, film, graphics, microforms and electronic resources.
# MARC 21 is on the left and UNIMARC on the right, but under near-back. # is a blank.
version: 1
tables:
  relief:
    same: "abcdefgijkz#"
    near: {m: z}
    near-back: {h: z, x: "#"}
  projection:
    same: [aa, ab, ac, ad, ae, af, au, az, ba, bb, bc, bd, be, bf, bg, bh, bi, bj, bu, bz, ca, cb,
           cc, cp, cu, cz, da, db, dc, dd, de, df, dg, dh, zz]
    exact: {"##": uu, bl: bk, bo: bm}
    near: {ag: az, am: af, an: az, ap: af, bk: bz, br: bz, bs: bm, ce: cd, dl: cc}
    near-back: {xx: "##", ag: ac, bl: bz, cd: ce, ce: de, cf: cz, cg: cz, ch: cz, di: zz}
  map-form:
    exact: {d: a, g: b, j: d, q: e, k: f, r: g, s: h, y: i, z: z}
    near-back: {j: j}
  map-colour:
    exact: {a: a, c: b}

  sound-carrier:
    exact: {d: a, t: b, s: c, g: d, w: e, e: f, q: g, i: h, z: z}
    near: {b: z, r: z}
  sound-speed:
    same: abcdehimuz
    exact: {f: g, k: l, l: k, o: n, p: o, r: p, n: x}
  sound-channels:
    exact: {m: a, s: b, q: c, u: u, z: z}
  groove:
    exact: {s: a, m: b, n: x, u: u, z: z}
  sound-dimensions:
    same: abcdefjosuz
    exact: {g: h, n: x}
    near-back: {g: z}
  tape-width:
    exact: {m: a, o: b, p: c, l: d, n: x, u: u, z: z}
    near-back: {e: z, f: z}
  tape-tracks:
    same: abcdefuz
    exact: {n: x}
    near-back: {g: z, h: z}
  sound-capture:
    exact: {a: a, e: b, d: c, u: u, z: z}
    near: {b: b}
  sound-playback:
    exact: {a: a, b: b, d: c, e: d, f: e, c: f, g: g, h: h, n: x, u: u, z: z}
  disc-kind:
    exact: {i: a, m: b, a: c, b: d, d: e, r: f, s: g, t: h, n: x, u: u, z: z}
  disc-material:
    exact: {a: a, l: b, s: c, p: d, m: e, w: g, c: j, n: x, u: u, z: z}
  disc-cutting:
    exact: {l: a, h: b, n: x, u: u}
  accompanying-matter:
    same: "abcdefghikrsz#"
  spoken-text:
    exact: {p: a, d: b, f: c, h: d, l: e, i: f, s: g, a: h, b: i, e: j, g: k, m: l, r: m, t: n,
            j: p, c: q, k: r, o: s, z: z}
    near-back: {o: z, t: z}

  visual-type:
    exact: {m: a, v: c}
    near: {f: b, s: b, t: b}
  film-colour:
    exact: {b: a, c: b, m: c, u: u, z: z}
    near: {a: z, h: z}
  film-sound:
    same: abu
    exact: {"#": y}
  film-sound-medium:
    same: abcdefghiuz
    exact: {"#": x}
  film-technique:
    exact: {a: a, l: b, c: c, n: x, u: u, z: z}
  film-carrier:
    exact: {r: a, c: b, f: c, u: u, z: z}
    near: {o: d}
  projection-carrier:
    same: uz
    exact: {c: g, d: h, f: i, o: j, s: k, t: l}
  projection-size:
    same: abcdefgkstwxz
    exact: {j: l, v: r, y: u}
  film-presentation:
    same: abcduz
    exact: {f: e, e: f}
  film-width:
    same: abcdefgz
  video-carrier:
    exact: {c: a, d: b, f: c, r: d, z: z}
  video-format:
    same: abcdefghuz
    exact: {p: j, v: k}
    near: {i: z, j: z, k: b, m: z, o: z, q: j, s: z}
    # French catalogues have l for Blu-ray.
    near-back: {l: s}
  video-width:
    exact: {a: a, r: m, m: n, o: o, p: p, q: q, z: z}

  graphic-type:
    exact: {c: a, d: b, e: c, f: d, g: e, h: f, i: h, j: i, l: k, z: z}
  graphic-support:
    same: abcdefghuz
    exact: {o: i, p: j, q: k, r: l, s: m, t: n, m: v, "#": y}
  graphic-colour:
    same: abcuz
    exact: {h: d, m: v}

  microform-type:
    same: abcdefghuz
    near: {j: d}
  microform-polarity:
    same: abu
    exact: {m: d}
  microform-dimensions:
    same: adfghlmopuz
  microform-reduction:
    same: abcdeuv
  microform-colour:
    exact: {b: a, c: b, m: v, u: u, z: z}
  microform-emulsion:
    same: abcuz
    exact: {m: v, n: x}
  microform-generation:
    same: abcu
    exact: {m: v}
  microform-base:
    exact: {a: a, i: b, c: c, d: d, p: e, r: f, t: g, n: x, u: u}

  file-type:
    same: abcdefghijuz
    exact: {m: v}
  file-carrier:
    same: abcfhjmoruz
    near: {d: z, e: z, k: z, s: z}
