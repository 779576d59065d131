"""The arguments and options that commands share."""

from pathlib import Path

import click

PATH = click.Path(path_type=Path, readable=False)

project = click.argument("path", metavar="PROJECT", type=PATH)
as_json = click.option("--json", "as_json", is_flag=True, help="Print one JSON document.")
show_all = click.option("--all", "show_all", is_flag=True, help="List every row, however many.")
supports = click.option(
    "--support",
    "supports",
    metavar="NAME",
    multiple=True,
    help="Show this support in full. May be repeated.",
)
