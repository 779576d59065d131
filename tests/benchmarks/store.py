"""Recording a large run against reading its table, and `history` as the runs grow."""

import substruct
from benchmarks.farm import write_farm
from benchmarks.measure import report, seconds
from substruct_store import Store


def run(folder):
    path = write_farm(folder, 100_000)
    store, results = Store(path), substruct.check(substruct.load_project(path))

    def record_afresh():
        store.path.unlink(missing_ok=True)
        store.record(results)

    reading = seconds(lambda: substruct.read_reactions(folder / "farm.csv"))
    recording = seconds(record_afresh)
    detail = f"{recording:.2f} s against {reading:.2f} s"
    yield report("Recording 100,000 supports / reading them", recording / reading, 2, detail)

    store.path.unlink()
    results = substruct.check(substruct.load_project(write_farm(folder, 1_000)))
    times = []
    for more in (30, 270):
        for _ in range(more):
            store.record(results)
        times.append(seconds(lambda: store.history(last=25), repeats=30))
    yield report(
        "history of 300 runs / of 30", times[1] / times[0], 1.2, f"{times[1] * 1e3:.1f} ms"
    )
