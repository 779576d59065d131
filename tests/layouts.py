"""One small set of reactions, written out in each program's layout."""

import io
import json

import xlsxwriter
import xlwt

ROWS = [
    ("7", "DEAD", [1.5, -2.25, 1234.5, 0.0, 12.75, -0.5]),
    ("7", "1,2 D + 1,6 L", [2.0, -3.0, 2100.25, 0.25, 18.0, -0.75]),
    ("12", "DEAD", [-1.5, 0.5, 980.0, -4.5, 0.0, 0.0]),
    ("12", "1,2 D + 1,6 L", [-2.0, 0.75, 1650.5, -7.0, 0.0, 0.0]),
]
COMPONENTS = ["Fx", "Fy", "Fz", "Mx", "My", "Mz"]
KN = ["KN"] * 3 + ["KN-m"] * 3
CSI = ["F1", "F2", "F3", "M1", "M2", "M3"]


def delimited(grid, delimiter=",", number=str):
    def cell(value):
        text = number(value) if isinstance(value, float) else str(value)
        return f'"{text}"' if delimiter in text else text

    return "".join(delimiter.join(map(cell, row)) + "\n" for row in grid)


def xlsx(**sheets):
    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"in_memory": True}) as book:
        for name, grid in sheets.items():
            sheet = book.add_worksheet(name)
            for index, row in enumerate(grid):
                sheet.write_row(index, 0, row)
    return content.getvalue()


def xls(grid):
    book, content = xlwt.Workbook(), io.BytesIO()
    sheet = book.add_sheet("Sheet1")
    for index, row in enumerate(grid):
        for column, cell in enumerate(row):
            sheet.write(index, column, cell)
    book.save(content)
    return content.getvalue()


def plain(rows=ROWS):
    return [["support", "case", *COMPONENTS], *([s, c, *v] for s, c, v in rows)]


def sap2000(rows=ROWS, title="Joint Reactions"):
    """A row may go on with its case type and step type."""
    body = [[s, c, *(how or ["LinStatic", ""]), *v] for s, c, v, *how in rows]
    header = ["Joint", "OutputCase", "CaseType", "StepType", *CSI]
    return [[f"TABLE:  {title}"], header, ["Text"] * 4 + KN, *body]


def element_forces():
    return sap2000([("7", "DEAD", [9.0] * 6)], "Element Joint Forces - Frames")


def etabs(rows=ROWS):
    """A row may go on with its case type, step type and step number."""
    labels = [
        "Story",
        "Label",
        "Unique Name",
        "Output Case",
        "Case Type",
        "Step Type",
        "Step Number",
    ]
    body = [
        ["Base", int(s) + 5, int(s), c, *(how or ["LinStatic", "", ""]), *v]
        for s, c, v, *how in rows
    ]
    units = [""] * 7 + ["kN"] * 3 + ["kN-m"] * 3
    return [["TABLE:  Joint Reactions"], labels + [c.upper() for c in COMPONENTS], units, *body]


def printed(*grids):
    lines = ["SAP2000 v16.1.1    1/2/24 9:00:00"]
    for title, header, units, *body in grids:
        rows = [header, [unit.replace("Text", "") for unit in units], [], *body]
        lines += ["", title[0].replace("TABLE", "Table"), ""]
        lines += ["".join(f"{cell:>15}" for cell in row) for row in rows]
    return "\n".join(lines) + "\n"


def s2k(*grids):
    lines = ['TABLE:  "PROGRAM CONTROL"', '   ProgramName=SAP2000   CurrUnits="KN, m, C"', ""]
    for title, header, _, *body in grids:
        lines.append(f'TABLE:  "{title[0][8:].upper()}"')
        for row in body:
            cells = [f'"{cell}"' if " " in str(cell) else cell for cell in row]
            pairs = [
                f"{name}={cell}" for name, cell in zip(header, cells, strict=True) if cell != ""
            ]
            lines += [f"   {'   '.join(pairs[:5])} _", f"        {'   '.join(pairs[5:])}"]
    return "\n".join([*lines, "", "END TABLE DATA", ""])


def staad_block(rows=ROWS, units="KN   METE", page=3):
    """`page` rows are printed on a page, so a joint may be split between two."""
    numbers = {name: n for n, name in enumerate(dict.fromkeys(c for _, c, _ in ROWS + rows), 1)}
    top = [
        "\f     STAAD SPACE                            -- PAGE NO.    2\n\x02",
        f"   SUPPORT REACTIONS -UNIT {units}    STRUCTURE TYPE = SPACE\n   -----------------\n",
        " JOINT  LOAD   FORCE-X   FORCE-Y   FORCE-Z     MOM-X     MOM-Y     MOM Z\n\x05",
    ]
    lines, last = [], None
    for index, (joint, case, values) in enumerate(rows):
        lines += top * (index % page == 0)
        forces = "".join(f"{value:10.2f}" for value in values)
        lines.append(f"{joint if joint != last else '':>7}{numbers[case]:>5}{forces}")
        last = joint
    return "\n".join([*lines, "", "   ****** END OF LATEST ANALYSIS RESULT ******", ""])


def staad(*blocks, commands=("LOAD 1 LOADTYPE DEAD  TITLE DEAD", "LOAD COMB 2 1,2 D + 1,6 L")):
    echo = [
        "STAAD SPACE",
        "UNIT FEET KIP",
        *commands,
        "PERFORM ANALYSIS",
        "PRINT SUPPORT REACTIONS",
    ]
    after = "   MEMBER END FORCES    STRUCTURE TYPE = SPACE\n      1    1" + "      9.00" * 6 + "\n"
    return "".join(f"{n:6}. {line}\n" for n, line in enumerate(echo, 1)) + "".join(blocks) + after


def skyciv_csv(rows=ROWS):
    headers = [f"{a} Force (kN)" for a in "XYZ"] + [f"{a} Moment (kN-m)" for a in "XYZ"]
    lines = [f" {s}, 99, {', '.join(map(str, v))}, {c}," for s, c, v in rows]
    return "\r\n".join([f"Node ID,Support ID,{','.join(headers)}Load Combination", *lines, ""])


def skyciv_json(rows=ROWS):
    data = {}
    for support, case, values in rows:
        result = data.setdefault(case, {"name": case, "type": "load_case", "reactions": {}})
        result["reactions"][support] = dict(zip(COMPONENTS, values, strict=True))
    solve = {
        "function": "S3D.model.solve",
        "data": {str(2 * n): r for n, r in enumerate(data.values())},
    }
    return json.dumps({"functions": [{"function": "S3D.model.set", "data": ""}, solve]})


def filled_down(rows):
    return [(s if i == 0 or s != rows[i - 1][0] else "", c, v) for i, (s, c, v) in enumerate(rows)]


def risa(rows=ROWS):
    header = [
        "",
        "LC",
        "Node Label",
        "X [k]",
        "Y [k]",
        "Z [k]",
        "MX [k-ft]",
        "MY [k-ft]",
        "MZ [k-ft]",
    ]
    body = [[n, c, f"'{s}'", *v] for n, (s, c, v) in enumerate(filled_down(rows), 1)]
    return [
        header,
        *body,
        [5, "DEAD", "Totals:", 0.0, 1.0, 0.0],
        [6, "DEAD", "COG (ft):", "X: 1", "Y: 2"],
    ]


def midas(rows=ROWS):
    header = ["Node", "Load", "FX(kN)", "FY(kN)", "FZ(kN)", "MX(kN·m)", "MY(kN·m)", "MZ(kN·m)"]
    trailer = [
        ["", "", "SUMMATION OF REACTION FORCES PRINTOUT"],
        ["", *header[1:5]],
        ["", "DEAD", 0.0, 1.0, 2.0],
    ]
    return [header, *([s, c, *v] for s, c, v in rows), *trailer]


def robot(rows=ROWS):
    header = ["Node/Case", "FX (kN)", "FY (kN)", "FZ (kN)", "MX (kNm)", "MY (kNm)", "MZ (kNm)"]
    sums = [["Case 1", "DL1"], ["Sum of val.", *[1.5] * 6], ["Sum of reac.", *[1.5] * 6]]
    return [header, *([f" {s}/ {c}", *v] for s, c, v in rows), [], *sums]


def staad_sheet(rows=ROWS):
    above = ["", "", "Horizontal", "Vertical", "Horizontal", "Moment"]
    header = ["Node", "L/C", "Fx kN", "Fy kN", "Fz kN", "Mx kNm", "My kNm", "Mz kNm"]
    return [above, header, *([s, c, *v] for s, c, v in filled_down(rows))]
