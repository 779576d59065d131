"""A ReactionTable as JSON, exactly, so that one made in memory can be kept as a file."""

import json
from typing import Any

import numpy as np
from attrs import asdict

from substruct.errors import refusal
from substruct.loads.files import InputFile
from substruct.loads.sources import ReactionFile
from substruct.loads.table import Case, ReactionTable

_START = b'{"substruct_table": 1,'
_STATED = ("source", "program", "up", "force", "moment", "sign", "left_out")
_ARRAYS: dict[str, Any] = {
    "support": np.intp,
    "case": np.intp,
    "lines": np.intp,
    "values": np.float64,
}


def written(table: ReactionTable) -> bytes:
    document = {"substruct_table": 1} | {key: getattr(table, key) for key in _STATED}
    document |= {"warnings": table.warnings, "supports": list(table.supports)}
    document |= {"cases": [asdict(case) for case in table.cases]}
    return json.dumps(document | {key: getattr(table, key).tolist() for key in _ARRAYS}).encode()


class NativeReader:
    def read(self, file: InputFile, options: ReactionFile) -> ReactionTable | None:
        if not file.content.startswith(_START):
            return None
        try:
            document = json.loads(file.content)
            arrays: dict[str, Any] = {k: np.array(document[k], kind) for k, kind in _ARRAYS.items()}
            table = ReactionTable(
                supports=[str(name) for name in document["supports"]],
                cases=[Case(**case) for case in document["cases"]],
                warnings=tuple(document["warnings"]),
                **arrays,
                **{key: document[key] for key in _STATED},
            )
            for index, names in ((table.support, table.supports), (table.case, table.cases)):
                if not 0 <= index.min() <= index.max() < len(names):
                    raise ValueError("a row has no such support or case")
        except (ValueError, KeyError, TypeError) as error:
            raise refusal(file.name, "", f"is a damaged Substruct table: {error}") from None
        return table
