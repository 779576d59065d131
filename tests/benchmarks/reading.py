"""Time and memory to read 100,000 rows of each text format, against 10,000."""

from functools import partial

import numpy as np

import layouts as as_
import substruct
from benchmarks.measure import peak_bytes, report, seconds

FORMATS = {
    "plain CSV": lambda rows: as_.delimited(as_.plain(rows)),
    "decimal commas": lambda rows: as_.delimited(as_.plain(rows), ";").replace(".", ","),
    "ETABS pasted": lambda rows: as_.delimited(as_.etabs(rows), "\t"),
    "SAP2000 printed": lambda rows: as_.printed(as_.sap2000(rows)),
    "SAP2000 .s2k": lambda rows: as_.s2k(as_.sap2000(rows)),
    "STAAD .ANL": lambda rows: as_.staad(as_.staad_block(rows, page=50)),
    "SkyCiv CSV": as_.skyciv_csv,
    "SkyCiv JSON": as_.skyciv_json,
}


def run(folder):
    values = np.random.default_rng(1).uniform(-500, 500, (100_000, 6)).round(2).tolist()
    rows = [(str(n // 10 + 1), f"Case {n % 10}", each) for n, each in enumerate(values)]
    for name, layout in FORMATS.items():
        reads = []
        for count in (10_000, 100_000):
            (folder / str(count)).write_text(layout(rows[:count]))
            reads.append(partial(substruct.read_reactions, folder / str(count)))
        small, large = map(seconds, reads)
        yield report(f"{name}: time for 10 times the rows", large / small, 13, f"{large:.2f} s")
        small, large = map(peak_bytes, reads)
        yield report(f"{name}: memory", large / small, 11, f"{large / 2**20:.0f} MiB")
