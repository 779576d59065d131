"""Input files: found, held to a size, kept as they were read, and decoded."""

import codecs
import stat
from pathlib import Path

from attrs import Factory, frozen

from substruct.errors import refusal, suggestion

LARGEST_FILE = 512 * 2**20

# UTF-32's mark begins with UTF-16's, so it is tried first.
_MARKS = {
    codecs.BOM_UTF8: "utf-8-sig",
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}


@frozen
class InputFile:
    """A file's bytes, under the name that messages use."""

    name: str
    content: bytes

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

    def text(self) -> str:
        """Decoded, with every line ending in a line feed."""
        text = self._decoded()
        return text.replace("\r\n", "\n").replace("\r", "\n") if "\r" in text else text

    def _decoded(self) -> str:
        marked = (encoding for mark, encoding in _MARKS.items() if self.content.startswith(mark))
        encoding = next(marked, "utf-8")
        try:
            return self.content.decode(encoding)
        except UnicodeError:
            raise refusal(self.name, "", f"is not {encoding} text; save it as UTF-8") from None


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
