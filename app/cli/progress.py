"""Progress of a long search on standard error, and Ctrl-C as a request to stop it."""

import signal
import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from time import monotonic

import click

QUIET = 1.0  # s before the first report
_WORDS = {
    "pt": "Otimizando {label} ({done} de {planned}). Ctrl-C para e fica com o melhor até aqui.",
    "en": "Optimising {label} ({done} of {planned}). Ctrl-C stops and keeps the best so far.",
}


@contextmanager
def watching(lang: str) -> Iterator[Callable[[str, int, int], bool]]:
    """Once a search has begun, the first Ctrl-C stops it and the second stops the program."""
    live, due, shown, asked = sys.stderr.isatty(), monotonic() + QUIET, "", threading.Event()
    usual, armed = signal.getsignal(signal.SIGINT), False

    def interrupt(*_: object) -> None:
        asked.set()
        signal.signal(signal.SIGINT, usual)

    def told(label: str, done: int, planned: int) -> bool:
        nonlocal due, shown, armed
        if not armed and threading.current_thread() is threading.main_thread():
            signal.signal(signal.SIGINT, interrupt)
            armed = True
        if monotonic() >= due:
            line = _WORDS[lang].format(label=label[:20], done=done + 1, planned=planned)
            click.echo(f"\r{line:{len(shown)}}" if live else line, err=True, nl=not live)
            due, shown = monotonic() + (0.2 if live else 5), line
        return not asked.is_set()

    try:
        yield told
    finally:
        if armed:
            signal.signal(signal.SIGINT, usual)
        if live and shown:
            click.echo(f"\r{'':{len(shown)}}\r", err=True, nl=False)


@contextmanager
def counting(lang: str, done: int, planned: int) -> Iterator[Callable[[], None]]:
    """Cases finished, on one line of a terminal or now and then in a log."""
    live, due = sys.stderr.isatty(), 0.0
    words = "Casos: {} de {}" if lang == "pt" else "Cases: {} of {}"

    def told(step: int = 1) -> None:
        nonlocal done, due
        done += step
        if live or monotonic() >= due or done == planned:
            click.echo("\r" * live + words.format(done, planned), err=True, nl=not live)
            due = monotonic() + 2

    told(0)
    try:
        yield told
    finally:
        click.echo(err=True, nl=live)
