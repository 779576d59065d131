"""Files that commands write."""

import csv
import io
import os
from collections.abc import Iterable
from pathlib import Path

from substruct import Capacities
from substruct.errors import refusal
from substruct.units.convert import output_units
from substruct_cli.text import harmless


def capacity_csv(capacities: Capacities) -> str:
    rows, units = list(capacities.rows()), output_units(capacities.project.about.units)
    keys = list(dict.fromkeys(key for row in rows for key in row))
    lengths = {key for each in capacities.foundations for key in each.sizes}

    def header(key: str) -> str:
        is_force = key.endswith(("_compression", "_tension"))
        unit = units["length"] if key in lengths else units["force"] if is_force else ""
        return f"{key} ({unit})" if unit else key

    text = io.StringIO()
    writer = csv.writer(text, lineterminator="\n")
    writer.writerow(map(header, keys))
    writer.writerows([_inert(row.get(key)) for key in keys] for row in rows)
    return text.getvalue()


def _inert(cell: object) -> object:
    """A spreadsheet would run text that begins like a formula."""
    if not isinstance(cell, str):
        return cell
    return "'" * cell.lstrip().startswith(("=", "+", "-", "@")) + harmless(cell)


def write_whole(path: Path, text: str, inputs: Iterable[Path]) -> None:
    """An earlier file stays as it was unless all of the new one is written."""
    partial = path.with_name(f".{path.name}.{os.getpid()}")
    try:
        if path.exists() and any(each.exists() and path.samefile(each) for each in inputs):
            raise refusal(str(path), "", "is one of the project's inputs; name another file")
        try:
            partial.write_text(text, "utf-8", "backslashreplace")
            partial.replace(path)
        finally:
            partial.unlink(missing_ok=True)
    except OSError as error:
        raise refusal(str(path), "", f"cannot be written: {error.strerror}") from None
