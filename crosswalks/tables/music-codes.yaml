# MARC 21 is on the left and UNIMARC on the right, but under near-back. # is a blank.
version: 1
tables:
  score-format:
    same: abdegmuz
    exact: {k: c, n: x}
    near: {c: c, h: d, i: e, j: e, l: a, p: z}
    near-back: {f: z, h: z, i: z, j: z, k: z, l: z, n: z, o: e, p: z}
  music-parts:
    exact: {d: a, e: b, f: c, u: u, n: x, "#": y}
  musical-form:
    about: 008/18-19 and 047 to 128 $a.
    same: [an, bd, bg, bl, bt, cb, cc, cg, ch, cl, cn, co, cp, cr, cs, ct, cy, cz, df, dv, fg, fm,
           ft, gm, hy, jz, mc, md, mi, mo, mp, mr, ms, mu, mz, nc, op, or, ov, pg, pm, po, pp, ps,
           pt, pv, rc, rd, rg, ri, rp, rq, sg, sn, sp, st, su, sy, tc, ts, uu, vr, wz, zz]
    exact: {ca: chc, fl: fla, pr: prd, sd: sq, vi: vlc, za: zar}
    near-back: {opb: op, opc: op, opf: op, opm: op, ops: op, opu: op, trl: op, sft: sy, si: sy,
                syc: sy, li: sg, mld: sg, rmc: sg, csn: sg, scc: ct, pf: fg}
  performers:
    about: Voices and instruments of 048 to those of 146.
    exact: {ba: bho, bb: btr, bc: bco, bd: btb, be: btu, bn: bun, bz: bzz,
            ea: esy, eb: eta, ec: eco, ed: ema, en: eun, ez: ezz,
            ka: kpf, kb: kor, kc: khp, kd: kcl, ke: mco, kf: kce, kn: kun,
            pa: pti, pb: pxy, pc: pmb, pd: pdr, pn: pun, pz: pzz,
            sa: svl, sb: sva, sc: svc, sd: sdb, se: sfi, sf: svd, sg: svg, sn: sun, sz: szz,
            ta: tha, tb: tgu, tc: tlu, td: tma, tn: tun, tz: tzz,
            va: vso, vb: vms, vc: val, vd: vte, ve: vbr, vf: vbs, vg: vct, vn: vun,
            wa: wfl, wb: wob, wc: wcl, wd: wba, we: wpi, wf: weh, wh: wre, wi: wsa, wn: wun, wz: wzz,
            zn: mui,
            ca: cmi, cb: cwo, cc: cme, cd: cch, cn: cun,
            oa: ofu, ob: och, oc: ost, od: oba, oe: oda, of: obr, "on": oun, oz: ozz}
    # MARC 21 tells unknown (u) from unspecified (n), and has a code for ethnic kinds (y).
    near: {wg: wcl, vh: vun, vi: vun, vj: vun, bf: bun, kz: kzz, vz: vzz, cz: czz, zu: mui,
           bu: bun, cu: cun, eu: eun, ku: kun, ou: oun, pu: pun, su: sun, tu: tun, vu: vun, wu: wun,
           by: bzz, cy: czz, ky: kzz, oy: ozz, py: pzz, sy: szz, ty: tzz, vy: vzz, wy: wzz}
