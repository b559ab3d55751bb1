"""Area and period codes from a record's subject headings."""
