"""`loads`, `envelope`, `combinations` and `reactions`: the loads, before anything is judged."""

from collections.abc import Sequence
from pathlib import Path

import click

from substruct_cli.commands import options
from substruct_cli.text import print_json


@click.command()
@options.project
@options.show_all
@options.as_json
def loads(path: Path, show_all: bool, as_json: bool) -> None:
    """Show the site loads, with their working."""
    import substruct
    from substruct_cli.views.site import show_site_loads

    project = substruct.load_project(path)
    document = substruct.site_loads(project)
    if as_json:
        print_json(document)
    else:
        show_site_loads(project, document, show_all)


@click.command()
@options.project
@options.supports
@options.show_all
@options.as_json
def envelope(path: Path, supports: Sequence[str], show_all: bool, as_json: bool) -> None:
    """Show the governing ASD and LRFD cases."""
    import substruct
    import substruct_envelope
    from substruct_cli.views.envelopes import show_envelopes
    from substruct_cli.views.progress import shown_progress

    with shown_progress() as progress:
        envelopes = substruct_envelope.envelope(substruct.load_project(path), progress=progress)
    if as_json:
        print_json(envelopes.to_dict(supports or None))
    else:
        show_envelopes(envelopes, supports, show_all)


@click.command()
@options.project
@options.show_all
@options.as_json
def combinations(path: Path, show_all: bool, as_json: bool) -> None:
    """List every combination with its factors and clause."""
    import substruct
    from substruct_cli.views.loads import show_combinations

    project = substruct.load_project(path)
    project.require_loads()
    if as_json:
        listed = [each.to_dict() for each in project.combinations]
        print_json({"combinations": listed, "warnings": list(project.warnings)})
    else:
        show_combinations(project, show_all)


@click.command()
@options.table
@options.show_all
@options.as_json
def reactions(table: Path, show_all: bool, as_json: bool, **keys: str | None) -> None:
    """Show what is read from a reaction table."""
    import substruct
    from substruct_cli.views.loads import show_reactions

    read = substruct.read_reactions(table, **options.given(keys))
    if as_json:
        print_json(read.to_dict())
    else:
        show_reactions(read, show_all)
