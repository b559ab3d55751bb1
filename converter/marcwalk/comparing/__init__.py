"""Comparing two files of records (marcwalk diff).

`pairing` matches their records on disk. Each pair is compared by `by_tags` or, across formats, by
`by_words`. `comparison` runs all that, and `terminal` and `page` show its result.
"""
