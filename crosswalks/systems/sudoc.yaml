version: 1
about: The Sudoc union catalogue, with the copies of each library.
source-only: true
number-prefix: (PPN)

unimarc:
  record:
    number: "001"
  items:
    field: "930"
    tied-by: $5
    home-library: $b
    location: $c
    collection: $e
    call-number: $a
    volume: $v
    inventory-number: 915$a
    barcode: 915$b
  holdings:
    main: {field: "955", statement: $r, gaps: $w, public-note: $z}
    supplements: {field: "956", statement: $r, gaps: $w, public-note: $z}
    indexes: {field: "957", statement: $r, gaps: $w, public-note: $z}
  host-links: {fields: ["461", "463"], control-number: $0}
