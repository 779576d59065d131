"""Timing and reporting, shared by the benchmarks."""

import gc
import time
import tracemalloc


def seconds(work, repeats=3):
    """The least of a few runs."""
    times = []
    for _ in range(repeats):
        gc.collect()
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return min(times)


def peak_bytes(work):
    tracemalloc.start()
    try:
        work()
        return tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()


def report(what, ratio, target, detail=""):
    """Print one figure, and say whether it meets its target."""
    verdict = "met" if ratio <= target else "MISSED"
    print(f"{what:<52} {ratio:8.3g}  target {target:<6g} {verdict}  {detail}", flush=True)
    return ratio <= target
