"""Collecting the mistakes and warnings of a project, so that all are reported together."""

from collections.abc import Iterator
from contextlib import contextmanager

from attrs import Factory, evolve, frozen

from substruct.errors import InputError, Problem


@frozen
class Notes:
    """A place in a file at which to note mistakes and warnings."""

    file: str = ""
    place: str = ""
    problems: list[Problem] = Factory(list)
    warnings: list[str] = Factory(list)

    def at(self, *keys: str | int) -> "Notes":
        """The place under these keys. List positions are shown counting from 1."""
        place = self.place
        for key in keys:
            if isinstance(key, int):
                place += f"[{key + 1}]"
            else:
                bare = key.replace("_", "").replace("-", "").replace(".", "").isalnum()
                place += "." + (key if bare else f'"{key}"')
        return evolve(self, place=place.removeprefix("."))

    def error(self, cause: str) -> None:
        self.problems.append(Problem(self.file, self.place, cause))

    def warn(self, text: str) -> None:
        if text not in self.warnings:
            self.warnings.append(text)

    @contextmanager
    def collecting(self) -> Iterator[None]:
        """Note an InputError and carry on. One that names no file is noted here."""
        try:
            yield
        except InputError as error:
            for problem in error.problems:
                if problem.file:
                    self.problems.append(problem)
                else:
                    self.error(str(problem))

    def raise_any(self) -> None:
        if self.problems:
            raise InputError(*dict.fromkeys(self.problems))
