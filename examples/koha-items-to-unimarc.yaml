# A rule of one's own for a few subfields. For every subfield, use --from-system and --to-system.
version: 1
about: Moves Koha's items from 952 to 995. Check the subfields against your own framework.
extends: marc21-bib-to-unimarc

# $x is a note for staff.
private:
  "952": {has: x}

rules:
  - from: "952"
    to: "995"
    subfields:
      a: b  # home library
      b: c  # holding library
      c: e  # shelving location
      o: k  # call number
      p: f  # barcode
      y: r  # item type
      z: u  # public note
      "7": o  # not for loan
      "9": same  # item number
    examples:
      - from: "952 ## $aMAIN$bMAIN$o914.4 AUT$p000123$yBK"
        to: "995 ## $bMAIN$cMAIN$k914.4 AUT$f000123$rBK"
      - from: "952 ## $aMAIN$p000124$g9.99"
        to: "995 ## $bMAIN$f000124"
        carried: true
