"""The JSON that SkyCiv's API returns from S3D.model.solve. Its CSV is a general table."""

import json
import re
from collections import Counter
from typing import Any

from substruct.plugin import InputFile, ReactionFile, ReactionTable, refusal
from substruct_fea.cases import Labels
from substruct_fea.draft import Draft, with_encoding_warning
from substruct_fea.numbers import Doubt
from substruct_fea.tables.workbook import is_workbook
from substruct_fea.vocabulary import COMPONENTS


class SkyCivJsonReader:
    def read(self, file: InputFile, options: ReactionFile) -> ReactionTable | None:
        if is_workbook(file) or not re.match(r'\s*(\{\s*["}]|\[\s*\{)', file.text[:1000]):
            return None
        results = _results(_parsed(file), file.name)
        names = {id: str(result.get("name") or id).strip() for id, result in results.items()}
        uses = Counter(names.values())
        draft = Draft(file.name)
        for id, result in results.items():
            # Several results may share a name. They are then told apart as in the CSV.
            name = names[id] if uses[names[id]] == 1 else f"#{id} - {names[id]}"
            kind = "combination" if result.get("type") == "user_defined" else ""
            labels = Labels(name, alias=names[id], kind=kind)
            for node, forces in result["reactions"].items():
                cells = [
                    forces.get(each) if isinstance(forces, dict) else None for each in COMPONENTS
                ]
                draft.add(len(draft.lines) + 1, node.strip(), labels, cells)
        table = draft.table(draft.values(options, Doubt.NO_THOUSANDS), program="skyciv")
        return with_encoding_warning(table, file)


def _parsed(file: InputFile) -> Any:
    def unique(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        if len(found := dict(pairs)) < len(pairs):
            raise ValueError(
                f"the key {Counter(k for k, _ in pairs).most_common(1)[0][0]!r} repeats"
            )
        return found

    try:
        return json.loads(file.text, object_pairs_hook=unique)
    except (ValueError, RecursionError) as error:
        raise refusal(file.name, "", f"is not valid JSON: {error}") from None


def _results(document: Any, file: str) -> dict[str, dict[str, Any]]:
    """The solved cases by id, from the whole response or from its `data` alone."""
    functions = document.get("functions") if isinstance(document, dict) else None
    solves = [
        each
        for each in (functions if isinstance(functions, list) else [])
        if isinstance(each, dict) and each.get("function") == "S3D.model.solve"
    ]
    if len(solves) > 1:
        raise refusal(file, "", "holds several runs of S3D.model.solve; keep one")
    data = solves[0] if solves else document
    data = data.get("data", data) if isinstance(data, dict) else data
    items = (
        data.items()
        if isinstance(data, dict)
        else enumerate(data)
        if isinstance(data, list)
        else ()
    )
    results = {str(id): each for id, each in items if isinstance(each, dict)}
    lacking = [id for id, each in results.items() if not isinstance(each.get("reactions"), dict)]
    if len(lacking) == len(results):
        raise refusal(file, "", "is JSON, but has no reactions from SkyCiv's S3D.model.solve")
    if lacking:
        raise refusal(file, f"data.{lacking[0]}", "has no reactions")
    return results
