"""A progress bar for long work, on a terminal only."""

import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager

from substruct.engine.evaluate import Progress

PATIENCE = 0.5  # seconds of work before the bar appears


@contextmanager
def shown_progress() -> Iterator[Progress | None]:
    if not sys.stderr.isatty():
        yield None
        return
    from rich import progress as rich
    from rich.console import Console

    bar = rich.Progress(console=Console(stderr=True), transient=True, redirect_stdout=False)
    task = bar.add_task("Reading", total=None)
    timer = threading.Timer(PATIENCE, bar.start)
    timer.start()
    try:
        yield lambda stage, share: bar.update(task, description=stage, total=1, completed=share)
    finally:
        timer.cancel()
        timer.join()
        if bar.live.is_started:
            bar.stop()
