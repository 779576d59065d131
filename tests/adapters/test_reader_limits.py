"""No file ends in a traceback, and one past a limit is refused."""

import io
import zipfile
from pathlib import Path

import pytest
import xlsxwriter
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

import layouts as as_
import substruct
from substruct.loads.files import LARGEST_FILE, InputFile
from substruct.plugin import ReactionFile
from substruct_fea import draft
from substruct_fea.tables import reader, xlsx

pytestmark = pytest.mark.usefixtures("cli")

READERS = substruct.Registry().readers
PLAIN = as_.delimited(as_.plain())
TEXTS = [
    PLAIN,
    as_.delimited(as_.etabs(), "\t"),
    as_.delimited(as_.risa()),
    as_.delimited(as_.robot(), ";"),
    as_.printed(as_.sap2000()),
    as_.s2k(as_.sap2000()),
    as_.staad(as_.staad_block()),
    as_.skyciv_csv(),
    as_.skyciv_json(),
]
SAMPLES = [*(text.encode() for text in TEXTS), as_.xlsx(Sheet=as_.sap2000())]
BITS = [
    b"",
    b",",
    b";",
    b'"',
    b"\n",
    b"\r",
    b" ",
    b"\t",
    b"\0",
    b"\xff",
    b"*",
    b"=",
    b"-",
    b"nan",
    b"1e999",
    b"9",
    b"[",
    b"Total",
]
EDITS = st.lists(
    st.tuples(st.floats(0, 1), st.sampled_from([0, 0, 1, 3, 30, 9999]), st.sampled_from(BITS)),
    min_size=1,
    max_size=3,
)


def outcome(content):
    try:
        return ReactionFile("table").read(InputFile("table", content), READERS).to_dict()
    except substruct.InputError as error:
        return str(error)


def mangled(content, edits):
    for share, length, bits in edits:
        at = int(share * len(content))
        content = content[:at] + bits + content[at + length :]
    return content


@settings(max_examples=1500, suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(st.sampled_from(SAMPLES), EDITS)
def test_a_mangled_table_is_read_or_refused_by_name(content, edits):
    found = outcome(mangled(content, edits))
    assert found.startswith("table: ") if isinstance(found, str) else found["rows"]


@settings(max_examples=500, suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(EDITS)
def test_the_quick_way_through_a_csv_file_changes_nothing(edits):
    content = mangled(PLAIN.encode(), edits)
    quick = outcome(content)
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(reader, "read_regular", lambda *_: None)
        assert outcome(content) == quick


def test_a_file_past_the_limit_is_not_read():
    with Path("huge.csv").open("wb") as file:
        file.truncate(LARGEST_FILE + 1)
    with pytest.raises(substruct.InputError, match="limit of 512 MiB"):
        substruct.read_reactions("huge.csv")


def test_too_many_rows():
    assert "limit of 5,000,000" in outcome(PLAIN.encode() + b"\n" * draft.MOST_ROWS)


def test_a_workbook_that_unpacks_past_the_limit(monkeypatch):
    monkeypatch.setattr(xlsx, "LARGEST_UNPACKED", 2**20)
    content = io.BytesIO(as_.xlsx(Sheet=as_.plain()))
    with zipfile.ZipFile(content, "a", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/padding.xml", b" " * 2**20)
    assert "unpacks to more than" in outcome(content.getvalue())


def test_a_stray_cell_in_the_far_corner():
    content = io.BytesIO()
    with xlsxwriter.Workbook(content) as book:
        sheet = book.add_worksheet()
        sheet.write("A1", "support")
        sheet.write("XFD1048576", 1)
    assert "far from the table" in outcome(content.getvalue())
