"""Each program's layout gives the same rows."""

import io
import re
from pathlib import Path

import pytest
import xlsxwriter

import layouts as as_
import substruct
from layouts import ROWS

pytestmark = pytest.mark.usefixtures("cli")

SI = "kN", "kN*m"
LAYOUTS = {
    "plain": (as_.delimited(as_.plain()), None, None, (None, None)),
    "plain xls": (as_.xls(as_.plain()), None, None, (None, None)),
    "sap2000 xlsx": (as_.xlsx(A=as_.element_forces(), B=as_.sap2000()), "sap2000", "z", SI),
    "sap2000 csv": (
        as_.delimited(as_.element_forces() + as_.sap2000() + as_.element_forces()),
        "sap2000",
        "z",
        SI,
    ),
    "sap2000 noted": (
        as_.delimited(as_.sap2000()).replace("\n", "\n# Rev 2\n", 1),
        "sap2000",
        "z",
        SI,
    ),
    "etabs total": (as_.delimited([*as_.etabs(), ["Total", 58, 38]]), "etabs", "z", SI),
    "sap2000 pasted": (as_.delimited(as_.sap2000()[1:], "\t"), "sap2000", "z", SI),
    "sap2000 printed": (as_.printed(as_.element_forces(), as_.sap2000()), "sap2000", "z", SI),
    "sap2000 s2k": (as_.s2k(as_.element_forces(), as_.sap2000()), "sap2000", "z", SI),
    "etabs xlsx": (as_.xlsx(Sheet=as_.etabs()), "etabs", "z", SI),
    "etabs printed": (as_.printed(as_.etabs()), "etabs", "z", SI),
    "skyciv csv": (as_.skyciv_csv(), "skyciv", None, SI),
    "skyciv json": (as_.skyciv_json(), "skyciv", None, (None, None)),
    "risa": (as_.delimited(as_.risa()), "risa", None, ("kip", "kip*ft")),
    "midas": (as_.delimited(as_.midas()), "midas", None, SI),
    "robot": (as_.delimited(as_.robot(), ";").encode("utf-16"), "robot", None, SI),
    "staad sheet": (as_.xlsx(Sheet=as_.staad_sheet()), "staad", None, SI),
}


def read(content, **keys):
    Path("table").write_bytes(content.encode() if isinstance(content, str) else content)
    return substruct.read_reactions("table", **keys)


def rows(content, **keys):
    return [(support, case.label, values) for support, case, values in read(content, **keys).rows()]


def refusal(content, **keys):
    with pytest.raises(substruct.InputError) as caught:
        read(content, **keys)
    return str(caught.value)


@pytest.mark.parametrize("name", LAYOUTS)
def test_layout(name):
    content, program, up, units = LAYOUTS[name]
    table = read(content)
    assert (table.program, table.up, (table.force, table.moment)) == (program, up, units)
    assert sorted(rows(content)) == sorted(ROWS)


def test_skyciv_csv_with_its_missing_comma():
    signs = {
        "#1 - RS_X": 1,
        "#2 - Envelope Min": -1,
        "#3 - Envelope Max": 1,
        "#4 - Envelope Absolute Max": -1,
    }
    given = [("3", name, [sign * 2.0] * 6) for name, sign in signs.items()]
    assert rows(as_.skyciv_csv(given)) == given
    assert [case.bound for case in read(as_.skyciv_csv(given)).cases] == [
        "unsigned",
        "min",
        "max",
        "unsigned",
    ]


def test_skyciv_results_that_share_a_name_stay_apart():
    text = as_.skyciv_json().replace("1,2 D + 1,6 L", "DEAD")
    assert [case.name for case in read(text).cases] == ["#0 - DEAD", "#2 - DEAD"]


def test_staad_with_a_page_break_inside_a_joint():
    table = read(as_.staad(as_.staad_block()))
    assert (table.program, table.up, table.force, table.moment) == ("staad", "y", *SI)
    titled = {"DEAD": "1 DEAD", "1,2 D + 1,6 L": "2 1,2 D + 1,6 L"}
    assert rows(as_.staad(as_.staad_block())) == [(s, titled[c], v) for s, c, v in ROWS]
    assert [case.kind for case in table.cases] == ["D", "combination"]


def test_staad_blocks_keep_their_own_units_and_a_reprint_counts_once():
    in_mm = [(s, c, [*v[:3], *(1000 * m for m in v[3:])]) for s, c, v in ROWS[1:]]
    table = read(as_.staad(as_.staad_block(ROWS[:2]), as_.staad_block(in_mm, "KNS  MMS")))
    assert table.values.ravel() == pytest.approx([x for *_, values in ROWS for x in values])
    assert table.left_out == {"repeated": 1}


def test_staad_input_gives_the_axis_spectra_and_nonlinear_cases():
    commands = [
        "*SET Y UP",
        "SET Z UP",
        "LOAD 1",
        "SPECTRUM CQC X 1",
        "LOAD 2 WIND",
        "PDELTA 20 ANALYSIS",
    ]
    table = read(as_.staad(as_.staad_block(), commands=commands))
    assert table.up == "z"
    assert [(c.name, c.bound, c.nonlinear) for c in table.cases] == [
        ("1", "unsigned", False),
        ("2 WIND", None, True),
    ]


def test_staad_values_that_run_together():
    wide = [("7", "DEAD", [-123456.78, 1234567.89, -654321.0, 0.0, 1.0, 2.0])]
    assert rows(as_.staad(as_.staad_block(wide)))[0][2] == wide[0][2]


def test_modal_rows_are_counted_and_steps_stay_distinct():
    one = [1.0] * 6
    steps = [("7", "EQX", one, "LinStatic", "Step By Step", n) for n in (1, 2)]
    modes = [("7", "Modal", one, "LinModEigen", "Mode", n) for n in (1, 2, 3)]
    table = read(as_.xlsx(Sheet=as_.etabs(modes + steps)))
    assert [case.label for case in table.cases] == ["EQX (step 1)", "EQX (step 2)"]
    assert table.remarks == ["3 modal rows left out."]


def test_labels_on_several_stories_stay_apart():
    header = "Story,Point,Load,FX,FY,FZ,MX,MY,MZ\n"
    text = header + "BASE,1,D,0,0,1,0,0,0\nL1,{},D,0,0,2,0,0,0\n"
    assert read(text.format(1)).supports == ["BASE/1", "L1/1"]
    assert read(text.format(2)).supports == ["1", "2"]


def test_a_risa_envelope_is_a_pair_of_bounds():
    header = ["Node Label", ""] + [x for name in as_.risa()[0][3:] for x in (name, "LC")]
    text = as_.delimited([header, ["N1", "max", *[2, 5] * 6], ["", "min", *[-1, 7] * 6]])
    assert rows(text) == [("N1", "Envelope (max)", [2] * 6), ("N1", "Envelope (min)", [-1] * 6)]


def test_a_two_dimensional_model_on_a_named_sheet():
    grid = [["Pier", "H [kip]", "V [lb]", "M [kip-in]"], ["A", 1, 2000, 3]]
    book = as_.xlsx(First=as_.plain(), Frame=grid)
    assert 'columns = { support = "..."' in refusal(book, sheet="frame")
    columns = {"support": "Pier", "Fx": "H", "fy": "V [lb]", "Mz": "M"}
    table = read(book, sheet="frame", columns=columns, case="Wind")
    assert table.values[0] == pytest.approx([1, 2, 0, 0, 0, 3])
    assert (table.force, table.moment, table.cases[0].name) == ("kip", "kip*in", "Wind")
    assert "no column for Fz, Mx, My" in table.warnings[0]
    assert "no column 'Q'" in refusal(book, sheet="frame", columns=columns | {"Fx": "Q"}, case="W")


def test_coordinates_are_not_forces():
    assert "no column is known for Fz" in refusal(
        "Node,Case,X,Y,Z,Fx,Fy,Mx,My,Mz\n1,D,0,0,9,1,1,1,1,1\n"
    )


def test_a_ton_must_be_explained():
    table = read("Noeud/Cas;FX [T];FY [T];FZ [T];MX [Tm];MY [Tm];MZ [Tm]\n153/ELU+;1,5;0;2;0;0;0\n")
    assert (table.force, table.moment, table.values[0, 0]) == (None, None, 1.5)


PLAIN = as_.delimited(as_.plain())
MEMBERS = [
    ["Beam", "L/C", "Node", "Fx kip", "Fy kip", "Fz kip", "Mx kip-ft", "My kip-ft", "Mz kip-ft"],
    [1] * 9,
]


@pytest.mark.parametrize(
    ("content", "keys", "words"),
    [
        (
            as_.xlsx(Sheet=MEMBERS),
            {},
            "member forces, not support reactions: it has the column 'Beam'",
        ),
        (as_.printed(as_.element_forces()), {}, "only 'Element Joint Forces - Frames'"),
        (as_.xlsx(Sheet=as_.element_forces()), {}, "only 'Element Joint Forces - Frames'"),
        (as_.xlsx(A=as_.plain(), B=as_.plain()), {}, "the sheets 'A' and 'B'"),
        (as_.xlsx(Sheet=as_.plain()), {"sheet": "Shet"}, "did you mean 'Sheet'"),
        (as_.xlsx(Sheet=as_.plain())[:-30], {}, "cannot be opened as a workbook"),
        (as_.xlsx(Sheet=as_.sap2000()), {"up": "y"}, "up: 'y' contradicts table, which has 'z'"),
        (as_.xlsx(Sheet=as_.sap2000()), {"moment": "kN*mm"}, "moment: 'kN*mm' contradicts"),
        (as_.staad(), {}, "PRINT SUPPORT REACTIONS"),
        (
            as_.staad(as_.staad_block()).replace("   1234.50", "*" * 10),
            {},
            "column FORCE-Z: '**********' has overflowed",
        ),
        (
            as_.staad(as_.staad_block()).replace("   1234.50", " " * 10),
            {},
            "column FORCE-Z: the cell is empty",
        ),
        (
            as_.printed(as_.sap2000()).replace("1234.5", " " * 6),
            {},
            "row 8, column F3: the cell is empty",
        ),
        (as_.s2k(as_.sap2000()).replace("F3=980.0", ""), {}, "column F3: the cell is empty"),
        (as_.skyciv_json().replace("980.0", "null"), {}, "column Fz: the cell is empty"),
        (as_.skyciv_json().replace("980.0", "NaN"), {}, "column Fz: nan is not a finite"),
        ('{"a": 1}', {}, "no reactions"),
        (PLAIN.replace("980.0", ""), {}, "table: row 4, column Fz: the cell is empty"),
        (PLAIN.replace("1234.5", "1,234.5"), {}, "row 2: has 9 cells under 8 headers"),
        (PLAIN.replace("980.0", '"9,80"'), {}, "row 4, column Fz: '9,80' does not fit"),
        (PLAIN.replace("980.0", "9_80"), {}, "'9_80' is not a number"),
        (PLAIN.replace("Fz,", "Fz,Fz,"), {}, "Fz needs one column"),
        (PLAIN.replace("Fz,", "Fz (mm),"), {}, "which is no force"),
        (PLAIN.replace("12,DEAD", ","), {}, "row 4: has forces, but neither a support nor a case"),
        (PLAIN.replace("7,DEAD", '7,"DEAD'), {}, "row 2"),
        (PLAIN + "13\n", {}, "row 6"),
        (PLAIN + "13 DEAD 1 2 3 4 5 6\n", {}, "row 6: its cells do not line up"),
        (PLAIN + PLAIN.replace("Fy,Fz", "Fz,Fy"), {}, "row 6: another table begins"),
        (
            "support;case;Fx;Fy;Fz;Mx;My;Mz\n1;D;0;1,234;0;0;0;0\n",
            {},
            "row 2, column Fy: '1,234' is ambiguous",
        ),
        ("support;case;Fx;Fy;Fz;Mx;My;Mz\n1;D;0;1.234;0;0;0;0\n", {}, "could be 1.234 or 1234"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", {}, "is not text"),
    ],
    ids=lambda value: value[:40] if isinstance(value, str) and "\n" not in value else "",
)
def test_refusals(content, keys, words):
    assert words in refusal(content, **keys)


def european(value):
    return f"{value:,.2f}".translate(str.maketrans(",.", ".,"))


SAVED = {
    "byte-order mark": PLAIN.encode("utf-8-sig"),
    "utf-16": PLAIN.replace("\n", "\r\n").encode("utf-16"),
    "utf-16 unmarked": PLAIN.encode("utf-16-le"),
    "old mac lines": PLAIN.replace("\n", "\r"),
    "no last line feed": PLAIN.rstrip(),
    "decimal commas": "sep=;\n" + as_.delimited(as_.plain(), ";", european),
    "quoted decimal commas": as_.delimited(as_.plain(), ",", european),
    "thousands": as_.delimited(as_.plain(), ",", "{:,.2f}".format),
    "spaced thousands": as_.delimited(
        as_.plain(), "\t", lambda x: european(x).replace(".", "\xa0")
    ),
    "unicode minus": PLAIN.replace("-", "\u2212"),
    "accounting": as_.delimited(as_.plain(), ",", lambda x: f"({-x})" if x < 0 else str(x)),
    "floats for names": PLAIN.replace("\n7,", "\n7.0,").replace("\n12,", "\n12.0,"),
    "upper case": PLAIN.upper(),
    "stray spaces": as_.delimited([[f" {cell}\xa0" for cell in row] for row in as_.plain()]),
    "empty rows": "\n\n" + PLAIN.replace("\n", "\n,,,,,,,\n\n"),
    "title and footer": "Reactions, rev. 2\nJob 114\n" + PLAIN + "Printed on 1/2/2024 10:30\n",
    "page headers": PLAIN.replace("12,DEAD", "support,case,Fx,Fy,Fz,Mx,My,Mz\n12,DEAD"),
    "total row": PLAIN + "Total,,0,0,5965.25,0,0,0\n",
    "other columns": as_.delimited([["x", *row[::-1], ""] for row in as_.plain()]),
    "numbers as text": as_.xlsx(Sheet=[[str(cell) for cell in row] for row in as_.plain()]),
}


@pytest.mark.parametrize("name", SAVED)
def test_as_people_save_it(name):
    assert rows(SAVED[name]) == ROWS


@pytest.mark.parametrize(("name", "page"), [("Böe", "cp1252"), ("Собственный вес", "cp1251")])
def test_a_code_page_is_read_and_named(name, page):
    table = read(PLAIN.replace("DEAD", name).encode(page))
    assert table.cases[0].name == name
    assert page in table.warnings[0]


def test_the_project_file_settles_what_the_table_cannot():
    text = "support;case;Fx;Fy;Fz;Mx;My;Mz\n1;Śnieg;0;1,234;0;0;0;0\n".encode("cp1250")
    assert rows(text, decimal=",", encoding="cp1250") == [("1", "Śnieg", [0, 1.234, 0, 0, 0, 0])]
    assert rows(text, decimal=".")[0][2][1] == 1234


MORE = [("30", "DEAD", [50.0, 0.0, 1.0, 0.0, 900.0, 0.0])]


@pytest.mark.parametrize(
    "content",
    [
        as_.delimited(as_.sap2000() + as_.element_forces() + as_.sap2000(MORE)),
        as_.xlsx(
            Sheet=as_.sap2000() + as_.sap2000(ROWS, "Joint Design Reactions") + as_.sap2000(MORE)
        ),
        as_.delimited(as_.midas() + as_.midas(MORE)),
        as_.delimited(
            [
                ["Note", *as_.plain()[0]],
                *(["Total wind", *r] for r in as_.plain(ROWS + MORE)[1:]),
                [],
            ]
        ),
        "Table: 3 - Foundation loads\n" + as_.delimited(as_.plain(ROWS + MORE)),
        as_.delimited([*as_.plain(ROWS + MORE), ["Total", "A", *[9] * 6], ["", "B", *[9] * 6]]),
        as_.skyciv_csv(ROWS + MORE).replace("Combination", "Combination,,"),
    ],
    ids=lambda _: "",
)
def test_every_load_is_read_and_nothing_else(content):
    assert rows(content) == ROWS + MORE


def with_error(cell):
    content = io.BytesIO()
    with xlsxwriter.Workbook(content) as book:
        book.add_worksheet("Cover")
        sheet = book.add_worksheet("Loads")
        for index, row in enumerate(as_.plain()):
            sheet.write_row(index, 0, row)
        sheet.write_formula(cell, "=NA()", None, "#N/A")
    return content.getvalue()


ANL = as_.staad(as_.staad_block())


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (with_error("A4"), "row 4, column support: '#N/A' is a spreadsheet's error"),
        (with_error("E3"), "row 3, column Fz: '#N/A' is not a number"),
        (PLAIN.replace("12,DEAD", "#REF!,DEAD"), "row 4, column support"),
        (as_.xlsx(**{"Joint Reactions": as_.sap2000(), "Copy": as_.sap2000(MORE)}), "say which"),
        (re.sub(r"(?m)^( +12 +1) .*", r"\1" + "       NaN" * 6, ANL), "'NaN' is not a number"),
        (ANL[: ANL.index("  0.75")], "is not a joint, a load and six forces"),
        (PLAIN + ",ASD 2,,,,,,\n", "row 6, column Fx: the cell is empty"),
        (
            PLAIN.replace("\n", ",\n").replace("Mz,", "Mz,Notes").replace("1234.5", "1,234.5"),
            "in quotes",
        ),
    ],
    ids=lambda value: value[:30] if isinstance(value, str) and "\n" not in value else "",
)
def test_a_spoilt_row_is_never_passed_over(content, words):
    assert words in refusal(content)


@pytest.mark.parametrize(
    ("header", "cases", "bounds"),
    [
        (
            "Story,Label,Load Case/Combo",
            ["B,1,EQX Max", "B,1,Modal 1", "B,1,SPECY"],
            ["unsigned"] * 2,
        ),
        ("support,case", ["1,Spectrum Y Max", "1,Snow max"], ["unsigned", None]),
        ("Node/Case", ["1/ELU+", "1/ELU-", "1/ 2/ 1", "1/ 3/ CQC"], ["max", "min", "unsigned"]),
    ],
)
def test_bounds_and_modes_that_only_a_name_shows(header, cases, bounds):
    text = f"{header},FX,FY,FZ,MX,MY,MZ\n" + "".join(f"{case},1,1,1,1,1,1\n" for case in cases)
    assert [case.bound for case in read(text).cases] == bounds


def test_a_staad_block_without_its_input_may_be_z_up():
    assert (read(as_.staad_block()).up, read(as_.staad_block(), up="z").up) == ("y", "z")
    assert "contradicts" in refusal(ANL, up="z")
