"""Running a library's own XSLT stylesheet, alone or beside the rules (--xslt).

`files` reads the stylesheet and what it includes, `expectations` tells from their XPath what input
it wants, `stylesheet` runs it on one record, and `converter` adds the rules and the checks.
"""
