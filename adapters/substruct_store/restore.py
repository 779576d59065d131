"""Writing a run's inputs into a new folder, where they run as they are."""

import re
import shutil
import tomllib
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path, PurePosixPath
from typing import Any

import tomli_w

from substruct_store.database import StoreError
from substruct_store.inputs import Inputs

_UNSAFE = re.compile(r'[\x00-\x1f<>:"|?*]')


def restore(inputs: Inputs, folder: Path) -> Path:
    """The path of the project file. On any error, nothing is left behind."""
    files = _laid_out(inputs)
    is_new = not folder.exists() and not folder.is_symlink()
    try:
        if not is_new and (not folder.is_dir() or any(folder.iterdir())):
            raise StoreError(f"{folder}: already exists; restore writes only into a new folder")
        folder.mkdir(parents=True, exist_ok=not is_new)
    except OSError as error:
        raise StoreError(f"{folder}: cannot be made: {error.strerror}") from None
    written: list[Path] = []
    try:
        for name, content in files.items():
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            with (folder / name).open("xb") as file:
                written.append(folder / name)
                file.write(content)
    except OSError as error:
        for path in written:
            path.unlink()
        if is_new:
            shutil.rmtree(folder, ignore_errors=True)
        raise StoreError(f"{folder}: cannot be written: {error.strerror}") from None
    return written[0]


def _laid_out(inputs: Inputs) -> dict[PurePosixPath, bytes]:
    """The files by their places, the project first. One from outside its folder is moved in."""
    project = PurePosixPath(_bare(inputs.project.name))
    places = {name: PurePosixPath(name.replace("\\", "/")) for name in inputs.files}
    taken = {str(path).casefold() for path in (project, *places.values())}
    moved = {}
    for name, path in places.items():
        if path.is_absolute() or ".." in path.parts or _UNSAFE.search(name) or path == project:
            free = (f"inputs/{f'{n}-' * (n > 1)}{_bare(name)}" for n in range(1, len(taken) + 2))
            moved[name] = next(each for each in free if each.casefold() not in taken)
            taken.add(moved[name].casefold())
    files = {PurePosixPath(moved.get(n, places[n])): content for n, content in inputs.files.items()}
    return {project: _repointed(inputs, moved) if moved else inputs.project.content, **files}


def _bare(name: str) -> str:
    return _UNSAFE.sub("_", re.split(r"[/\\]", name)[-1]).rstrip(". ") or "file"


def _repointed(inputs: Inputs, moved: Mapping[str, str]) -> bytes:
    """The project file with new `file` keys, keeping its comments where that is surely right."""
    wanted, text = _with_files(inputs.document, moved), inputs.project.text
    for old, new in moved.items():
        for written in (f"'{old}'", '"{}"'.format(old.replace("\\", "\\\\"))):
            text = text.replace(written, f'"{new}"')
    with suppress(ValueError):
        if tomllib.loads(text) == wanted:
            return text.encode()
    return tomli_w.dumps(wanted).encode()


def _with_files(node: Any, moved: Mapping[str, str], key: str = "") -> Any:
    if isinstance(node, dict):
        return {name: _with_files(child, moved, name) for name, child in node.items()}
    if isinstance(node, list):
        return [_with_files(child, moved, key) for child in node]
    return moved.get(node, node) if key == "file" else node
