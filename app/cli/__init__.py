"""The command line. Exit status: 0 every check passes, 1 one fails, 2 the input is at fault."""

import gc
import os
import sys
from collections.abc import Sequence
from typing import NoReturn

import click

from .. import __version__
from . import commands, terminal
from .options import BAD_INPUT

_USAGE = {
    "Missing argument": "Falta o argumento",
    "No such option": "Opção desconhecida",
    "No such command": "Comando desconhecido",
    "Did you mean": "Você quis dizer",
    "Invalid value for": "Valor inválido para",
    "is not one of": "não é um de",
    "Got unexpected extra arguments": "Sobram argumentos",
    "Got unexpected extra argument": "Sobra um argumento",
    "requires an argument": "pede um valor",
    "is not a valid integer range": "não é um número inteiro",
    "is not a valid float range": "não é um número",
    "is not a valid integer": "não é um número inteiro",
    "is not a valid float": "não é um número",
    "is not in the range": "está fora da faixa",
    "Option": "A opção",
    "Possible options": "Opções possíveis",
}
click.version_option(__version__, message="calculista %(version)s")(commands.group)


def run(arguments: Sequence[str]) -> int:
    """Run a command and return its exit status."""
    lang = terminal.language(arguments)
    try:
        return int(
            commands.group.main(list(arguments), "calculista", standalone_mode=False, obj=lang) or 0
        )
    except click.UsageError as error:
        message = error.format_message()
        for english, portuguese in _USAGE.items() if lang == "pt" else ():
            message = message.replace(english, portuguese)
        path = error.ctx.command_path if error.ctx else "calculista"
        hint = f'Veja "{path} --help".' if lang == "pt" else f'See "{path} --help".'
        click.echo(f"{message}\n{hint}", err=True)
        return BAD_INPUT
    except click.Abort:
        return 130
    except Exception as error:
        from calculista.engine.basics import InputError

        if not isinstance(error, InputError):
            raise
        click.echo(error.message(lang), err=True)
        return BAD_INPUT


def main() -> NoReturn:
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # threads only slow matrices this small
    gc.set_threshold(200_000)  # most of what a run makes stays until its end
    terminal.prepare()
    status = run(sys.argv[1:])
    gc.freeze()  # spares the search for garbage on the way out
    sys.exit(status)
