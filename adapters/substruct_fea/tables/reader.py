"""Finding the table of reactions in a file, and reading it."""

import re
from itertools import islice

from substruct.plugin import InputFile, ReactionFile, ReactionTable, refusal, suggestion
from substruct_fea.draft import text_of, with_encoding_warning
from substruct_fea.numbers import Doubt
from substruct_fea.tables.delimited import DELIMITERS, rows_of
from substruct_fea.tables.found import Found, Miss, find, titles_miss
from substruct_fea.tables.regular import read_regular
from substruct_fea.tables.sheet import title_of
from substruct_fea.tables.workbook import Workbook, is_workbook
from substruct_fea.vocabulary import rank_of

_START = 50_000  # characters in which a file of titled tables shows its first title
_TITLE_LINE = re.compile(r'^[ ,;\t"]*table:[ \t"]*([^\n",;\t]{0,200})', re.I | re.M)


class TableReader:
    def read(self, file: InputFile, options: ReactionFile) -> ReactionTable:
        if is_workbook(file):
            return _from_workbook(file, options)
        return with_encoding_warning(_from_text(file, options), file)


def _from_text(file: InputFile, options: ReactionFile) -> ReactionTable:
    text = text_of(file)
    if options.sheet:
        raise refusal(file.name, "", "is not a workbook, so it has no sheet")
    if not re.search(r"[^\s,;]", text):
        raise refusal(file.name, "", "the table is empty")
    if "\0" in text:
        raise refusal(file.name, "", "is not text, nor an xlsx or xls workbook")
    titles = list(_TITLE_LINE.finditer(text)) if _TITLE_LINE.search(text, 0, _START) else []
    chosen = min(titles, key=lambda each: rank_of(each[1]), default=None)
    if chosen and (miss := titles_miss([each[1] for each in titles], options)):
        raise miss.error(file.name)
    start = chosen.start() if chosen else 0
    misses = []
    for delimiter in DELIMITERS:
        found = find(rows_of(text, delimiter, file.name, start), file.name, options)
        if isinstance(found, Found):
            found.title = chosen[1] if chosen else ""
            regular = read_regular(found, text, delimiter, options)
            is_csv = delimiter == ","
            return regular or found.read(
                Doubt.POINT_IS_DECIMAL if is_csv else Doubt.REFUSE, delimiter
            )
        misses.append(found)
    raise max(misses, key=lambda each: each.nearness).error(file.name)


def _from_workbook(file: InputFile, options: ReactionFile) -> ReactionTable:
    book = Workbook(file)
    names = {name.strip().casefold(): name for name in book.sheets}
    if options.sheet and options.sheet.strip().casefold() not in names:
        cause = f"has no sheet {options.sheet!r}{suggestion(options.sheet, book.sheets)}"
        raise refusal(file.name, "", cause)
    sheets = [names[options.sheet.strip().casefold()]] if options.sheet else book.sheets
    found: dict[str, Found] = {}
    misses = [Miss(-1, "", "the table is empty")]
    for sheet in sheets:
        rows = list(book.rows(sheet))
        titled = [at for at, (_, cells) in enumerate(rows) if title_of(cells) is not None]
        own = [title_of(rows[at][1]) or "" for at in titled]
        start = titled[own.index(min(own, key=rank_of))] if titled else 0
        one = titles_miss(own, options) or find(
            islice(rows, start, None), file.name, options, sheet
        )
        if isinstance(one, Miss):
            misses.append(one)
            continue
        found[sheet], one.title = one, min(own, key=rank_of, default="")
    if not found:
        raise max(misses, key=lambda each: each.nearness).error(file.name)
    ranks = {sheet: rank_of(each.title) for sheet, each in found.items()}
    best = [sheet for sheet in found if ranks[sheet] == min(ranks.values())]
    if len(best) > 1:
        both = " and ".join(map(repr, best))
        raise refusal(
            file.name, "", f'the sheets {both} hold reactions; say which, as sheet = "..."'
        )
    return found[best[0]].read(Doubt.REFUSE)
