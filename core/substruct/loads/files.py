"""Input files: found, held to a size, and kept as they were read."""

import stat
from functools import cached_property
from pathlib import Path

from attrs import Factory, frozen

from substruct.errors import refusal, suggestion
from substruct.loads.decoding import decode

LARGEST_FILE = 512 * 2**20


@frozen
class InputFile:
    """A file's bytes, under the name that messages use."""

    name: str
    content: bytes
    encoding: str | None = None

    @classmethod
    def open(cls, path: Path, name: str, largest: int = LARGEST_FILE) -> "InputFile":
        try:
            status = path.stat()
            if not stat.S_ISREG(status.st_mode):
                raise refusal(name, "", "is not a file")
            if status.st_size > largest:
                raise refusal(name, "", f"is larger than the limit of {largest / 2**20:g} MiB")
            return cls(name, path.read_bytes())
        except FileNotFoundError:
            beside = [each.name for each in path.parent.glob("*.*") if each.suffix == path.suffix]
            raise refusal(name, "", f"no such file{suggestion(path.name, beside)}") from None
        except (OSError, ValueError) as error:
            cause = getattr(error, "strerror", None) or error
            raise refusal(name, "", f"cannot be read: {cause}") from None

    @property
    def text(self) -> str:
        """Decoded, with every line ending in a line feed."""
        return self._decoded[0]

    @property
    def guessed_encoding(self) -> str | None:
        """The code page that `text` was read in, where nothing said which."""
        return self._decoded[1]

    @cached_property
    def _decoded(self) -> tuple[str, str | None]:
        try:
            text, guess = decode(self.content, self.encoding)
        except (ValueError, LookupError) as error:
            raise refusal(self.name, "", f"cannot be read as text: {error}") from None
        if "\r" in text:
            text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
        return text.removeprefix("\ufeff").removesuffix("\x1a"), guess


@frozen
class Files:
    """The files of a project, each read once. Without a folder, only those given exist."""

    folder: Path | None
    read: dict[str, bytes] = Factory(dict)

    def open(self, name: str) -> InputFile:
        if name not in self.read:
            if self.folder is None:
                raise refusal(name, "", "no such file")
            self.read[name] = InputFile.open(self.folder / name.replace("\\", "/"), name).content
        return InputFile(name, self.read[name])
