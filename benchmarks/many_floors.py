"""Design many seeded floors: `many_floors.py [FIRST] [COUNT]`. Exits 1 on any fault.

Each must be in equilibrium, equal its mirror image, and pass again with its sizes stated back.
"""

import faulthandler
import gc
import sys
import traceback
from collections import Counter
from multiprocessing import Pool
from os import environ
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parent.parent / "tests"))
from varied_floors import examine, varied_floor

from calculista import InputError

HANG = 300  # seconds


def outcome(seed: int) -> str:
    gc.set_threshold(200_000)
    faulthandler.dump_traceback_later(HANG)
    try:
        if not (failed := examine(varied_floor(seed))):
            return "pass"
        found, why = "fail a check", ", ".join(sorted(failed))
    except InputError as error:
        found, why = "refused", error.message("en")
    except Exception:
        found, why = "FAULT", traceback.format_exc(limit=-1)
    finally:
        faulthandler.cancel_dump_traceback_later()
    print(f"{seed}: {found}: {why}", flush=True)
    return found


def main(first: int = 0, count: int = 1000) -> int:
    with Pool(int(environ.get("WORKERS", 0)) or None, maxtasksperchild=10) as pool:
        counts = Counter(pool.imap_unordered(outcome, range(first, first + count), 5))
    print(", ".join(f"{number} {name}" for name, number in counts.most_common()))
    return int("FAULT" in counts)


if __name__ == "__main__":
    sys.exit(main(*map(int, sys.argv[1:])))
