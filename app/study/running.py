"""Working out a study's cases on every core or on a Dask cluster, with a journal to resume from."""

import json
import multiprocessing
import os
import pickle
import signal
import threading
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor, as_completed
from contextlib import closing
from functools import lru_cache
from pathlib import Path
from typing import Any

from calculista.engine.basics import InputError, Location, Text, say

from ..files.writing import write
from .plan import Outcome, Study

Case = dict[str, Any]
Done = Iterator[tuple[Case, Outcome]]
PATIENCE = 20  # s to wait for a scheduler, and for its first worker

_unpacked: Callable[[bytes], Study] = lru_cache(maxsize=1)(pickle.loads)


def _work(packed: bytes, case: Case) -> tuple[Case, Outcome]:
    """The study travels whole, so that a worker needs none of the user's files."""
    return case, _unpacked(packed).work_out(case)


def _serve_parent() -> None:
    """Leave Ctrl-C to the parent, and do not outlive it."""

    def watch() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=watch, daemon=True).start()


def on_cores(study: Study, cases: Sequence[Case], jobs: int | None) -> Done:
    usable = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    jobs = min(jobs or usable or 1, len(cases), 61)  # the most that Windows waits on
    if jobs <= 1:
        yield from ((case, study.work_out(case)) for case in cases)
        return
    others, packed = set(multiprocessing.active_children()), pickle.dumps(study)
    pool = ProcessPoolExecutor(jobs, multiprocessing.get_context("spawn"), _serve_parent)
    try:
        futures = [pool.submit(_work, packed, case) for case in cases]
        yield from (future.result() for future in as_completed(futures))
    finally:
        for child in set(multiprocessing.active_children()) - others:
            child.terminate()
        pool.shutdown()


def on_cluster(study: Study, cases: Sequence[Case], address: str) -> Done:
    try:
        import distributed
    except ImportError:
        raise InputError(
            Text("--scheduler pede o Dask.", "--scheduler needs Dask."),
            Text(
                'Na pasta do Calculista: pip install ".[cluster]"',
                'In Calculista\'s folder: pip install ".[cluster]"',
            ),
        ) from None
    try:
        with distributed.Client(address, timeout=PATIENCE, set_as_default=False) as client:
            client.wait_for_workers(1, timeout=PATIENCE)
            packed = client.submit(bytes, pickle.dumps(study))
            futures = [client.submit(_work, packed, case) for case in cases]
            yield from (
                each.result() for each in distributed.as_completed(futures, loop=client.loop)
            )
    except (OSError, ValueError, ImportError, distributed.KilledWorker) as error:
        raise InputError(
            say(
                "o cluster não fez o trabalho ({why}).",
                "the cluster did not do the work ({why}).",
                why=str(error)[:200],
            ),
            Text(
                "Confira o endereço, e se há workers com esta versão do Calculista.",
                "Check the address, and that there are workers with this version of Calculista.",
            ),
            Location(address),
        ) from error


def _name(case: Case) -> str:
    return json.dumps(case, sort_keys=True)


class Journal:
    """One line for each finished case, after a line that says what study they belong to."""

    def __init__(self, path: Path, study: Study) -> None:
        self.path, self.study = path, study
        self.done: dict[str, Outcome] = {}
        head = json.dumps(study.fingerprint)
        lines = path.read_text("ascii", "replace").split("\n") if path.is_file() else []
        for line in lines[1:] if lines[:1] == [head] else ():
            try:
                name, outcome = json.loads(line)
                self.done[name] = outcome
            except (ValueError, TypeError):  # cut short by the interruption
                continue
        write(
            path,
            "".join(f"{line}\n" for line in [head, *map(json.dumps, self.done.items())]).encode(),
        )

    @property
    def waiting(self) -> list[Case]:
        return [case for case in self.study.cases if _name(case) not in self.done]

    def fill(self, work: Done, told: Callable[[], object]) -> list[Outcome]:
        """The outcome of every case, in order."""
        with self.path.open("a", encoding="ascii") as file, closing(work):  # type: ignore[type-var]
            for case, outcome in work:
                self.done[_name(case)] = outcome
                print(json.dumps([_name(case), outcome]), file=file, flush=True)
                told()
        return [self.done[_name(case)] for case in self.study.cases]
