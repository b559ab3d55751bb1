"""The page of `marcwalk serve`. It holds no conversion logic.

`server` listens, `guard` turns strangers away, and `routes` hands each request to the one
`session`, which keeps the files and the answers. Whatever reads records or a user's crosswalk is in
`work/`, and runs in a child process. Every request is answered with the whole page, drawn from
`templates/`; the scripts in `static/` send what the user does, and bring the page up to date.
"""
