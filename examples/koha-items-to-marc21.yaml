# A rule of one's own for a few subfields. For every subfield, use --from-system and --to-system.
version: 1
about: Moves Koha's items from 995 to 952. Check the subfields against your own framework.
extends: unimarc-bib-to-marc21

# $z is a note for staff.
private:
  "995": {has: z}

rules:
  - from: "995"
    to: "952"
    subfields: {b: a, c: b, e: c, k: o, f: p, r: y, u: z, o: "7", "9": same}
    examples:
      - from: "995 ## $bMAIN$cMAIN$k914.4 AUT$f000123$rBK"
        to: "952 ## $aMAIN$bMAIN$o914.4 AUT$p000123$yBK"
