"""Text for stdout."""

from collections.abc import Iterable

import click

from marcwalk.atomic import is_closed_pipe


def print_lines(lines: Iterable[str]) -> None:
    try:
        for line in lines:
            click.echo(line)
    except OSError as error:
        # A reader such as `head` may leave when it has seen enough.
        if not is_closed_pipe(error):
            raise
