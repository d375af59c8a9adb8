"""Writing files so that they are either all whole and new, or all as they were."""

import os
import shutil
from collections.abc import Iterable, Mapping
from contextlib import suppress
from pathlib import Path

from calculista.engine.basics import InputError, Location, Text, cause, say


def _beside(target: Path, ending: str) -> Path:
    return target.with_name(f".{target.name}.{os.getpid()}.{ending}")


def _draft(target: Path, data: bytes) -> None:
    target.parent.mkdir(parents=True, exist_ok=True)
    with _beside(target, "tmp").open("wb") as file:
        file.write(data)
        file.flush()
        os.fsync(file.fileno())
    if target.exists():
        _keep(target)
        shutil.copymode(target, _beside(target, "tmp"))


def _keep(target: Path) -> None:
    try:
        os.link(target, _beside(target, "old"))
    except OSError:  # a file system with no hard links
        shutil.copy2(target, _beside(target, "old"))


def write_all(files: Mapping[Path, bytes], stale: Iterable[Path] = ()) -> None:
    """Write every file beside its place, then swap them in and delete the `stale` ones. If
    anything fails or is interrupted on the way, the earlier files are put back."""
    targets = {path: Path(os.path.realpath(path)) for path in [*files, *stale]}
    swapped: list[Path] = []
    try:
        for path, target in targets.items():
            _draft(target, files.get(path, b""))
        for path, target in targets.items():
            swapped.append(target)
            _beside(target, "tmp").replace(target) if path in files else target.unlink()
    except BaseException as error:
        for target in swapped:
            with suppress(OSError):
                old = _beside(target, "old")
                old.replace(target) if old.exists() else target.unlink()
        if not isinstance(error, OSError):
            raise
        raise InputError(
            say("não foi possível gravar ({why}).", "cannot write it ({why}).", why=cause(error)),
            Text(
                "Feche o programa que o usa, ou escolha outra pasta.",
                "Close the program that has it open, or choose another folder.",
            ),
            Location(str(path)),
        ) from error
    finally:
        for target in targets.values():
            for ending in ("tmp", "old"):
                with suppress(OSError):
                    _beside(target, ending).unlink()


def write(path: Path, data: bytes) -> None:
    write_all({path: data})
