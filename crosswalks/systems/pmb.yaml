version: 1
about: PMB, and other systems that exchange items by Recommandation 995.
number-prefix: (PMB)

unimarc:
  # The importer reads a fixed list of tags, and 886 is not in it.
  keeps-carried-fields: []
  non-sorting-marks: remove
  record:
    number: "001"
  items:
    field: "995"
    # PMB's own exports say more about each item in a 996 with the same barcode.
    tied-by: $f
    mandatory: [barcode]
    home-library: [996$v, $b, $a]
    current-library: [996$v, $d, $c]
    location: 996$x
    item-type: [996$e, $r]
    barcode: $f
    call-number: $k
    materials: $l
    audience: $q
    public-note: $u
    volume: $v
    date-deposited: $m
    date-deposit-ends: $n
    not-for-loan:
      # 996 $3 says whether the item can be lent.
      - {in: 996$3, read: [{rewrite: {"0": "1", "1": "0"}}]}
      # The importer takes the status from its form, whatever $o says.
      - {in: $o, read-only: true}
    private-note: {in: 996$9, read: [{extract: "expl_comment:(.+)"}]}
    date-acquired: {in: 996$9, read: [{extract: "create_date:([12][0-9-]{9}).*"}]}
    price:
      in: 996$9
      read: [{extract: "expl_prix:([0-9]+(?:[.,][0-9]{1,2})?)[^0-9]*"}, {replace: {",": .}}]
  host-links: {fields: ["461", "463"], control-number: $0}
