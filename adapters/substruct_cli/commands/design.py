"""`check` and `size`."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

import click

from substruct_cli.commands import options
from substruct_cli.text import print_json


def _shared(command: Any) -> Any:
    for option in (options.as_json, options.show_all, options.supports, options.project):
        command = option(command)
    return command


@click.command()
@_shared
def check(**given: Any) -> None:
    """Check the foundations as drawn."""
    design(sizing=False, **given)


@click.command()
@_shared
def size(**given: Any) -> None:
    """Find the least passing sizes, and print the schedule."""
    design(sizing=True, **given)


def design(
    path: Path, *, sizing: bool, as_json: bool, show_all: bool = False, supports: Sequence[str] = ()
) -> None:
    import substruct
    from substruct_cli.views import results as view
    from substruct_cli.views.progress import shown_progress

    with shown_progress() as progress:
        project = substruct.load_project(path)
        results = (substruct.size if sizing else substruct.check)(project, progress=progress)
    if as_json:
        print_json(results.to_dict(supports or None))
    elif supports:
        view.show_supports(results, supports)
    else:
        view.show_results(results, show_all)
    raise click.exceptions.Exit(0 if results.status == "pass" else 1)
