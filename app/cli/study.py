"""The command `study`."""

from pathlib import Path

import click

from .options import FAILED, PASSED, Shared, command, option, pairs, words
from .progress import counting

INTERRUPTED = 130
_RESUME = words(
    "Interrompido. Repita o comando para continuar de onde parou.",
    "Interrupted. Run the command again to go on from where it stopped.",
)


@command(
    None,
    "study",
    words(
        "Varre valores, como span=5:12:1, num projeto ou cálculo; grava tabela e gráfico.",
        "Sweep values, such as span=5:12:1, in a project or a calculation; write a table and a "
        "chart.",
    ),
)
@click.argument("file", metavar="FILE|CALC")
@click.argument("ranges", nargs=-1, required=True, metavar="NAME=RANGE...")
@option(
    "-o",
    "--output",
    default="study",
    metavar="PATH",
    help=words("Uma pasta, ou um arquivo .csv ou .xlsx.", "A folder, or a .csv or .xlsx file."),
)
@option(
    "--show",
    multiple=True,
    metavar="FACT",
    help=words(
        "Um valor a tabelar; o primeiro vai ao gráfico.",
        "A value to tabulate; the first is charted.",
    ),
)
@option(
    "--jobs",
    type=click.IntRange(1),
    metavar="N",
    help=words("Processos; por padrão, um por núcleo.", "Processes; one for each core by default."),
)
@option(
    "--scheduler", metavar="ADDRESS", help=words("Roda num cluster Dask.", "Run on a Dask cluster.")
)
def study(
    shared: Shared,
    file: str,
    ranges: tuple[str, ...],
    output: str,
    show: tuple[str, ...],
    jobs: int | None,
    scheduler: str | None,
) -> int:
    from calculista.engine.basics import InputError, Location, Text
    from calculista.engine.calculators import calculators

    from ..files.spreadsheets import as_csv, as_xlsx
    from ..files.writing import write_all
    from ..study import plan, running
    from ..study.results import Results

    lang, target = shared.lang, Path(output)
    if file.lower() in calculators() and not Path(file).is_file():
        if shared.practice or shared.prices:
            raise click.BadParameter("FILE", param_hint="--practice, --prices")
        wanted = plan.study(file.lower(), pairs(shared.values) | pairs(ranges), show)
    else:
        wanted = plan.study(shared.load(file)._project, pairs(ranges), show)
    single = target.suffix.lower() in (".csv", ".xlsx")
    paths = [target] if single else [target / "study.csv", target / "study.xlsx"]
    paths.append(paths[0].with_suffix(".png"))
    book = None if isinstance(wanted.subject, str) else wanted.subject.knowledge.price_book
    if book and Path(book.file).resolve() in map(Path.resolve, paths):
        raise InputError(
            Text("a tabela apagaria a lista de preços.", "the table would replace the price list."),
            Text("Dê outro nome em -o.", "Give -o another name."),
            Location(book.file),
        )
    journal = running.Journal(paths[0].with_suffix(".journal"), wanted)
    waiting = journal.waiting
    work = (
        running.on_cluster(wanted, waiting, scheduler)
        if scheduler
        else running.on_cores(wanted, waiting, jobs)
    )
    try:
        with counting(lang, len(wanted.cases) - len(waiting), len(wanted.cases)) as told:
            results = Results(wanted, journal.fill(work, told), list(map(str, paths)))
    except KeyboardInterrupt:
        click.echo(_RESUME(lang), err=True)
        return INTERRUPTED
    makers = {
        ".csv": lambda: as_csv(results.rows(), lang),
        ".xlsx": lambda: as_xlsx(results.sheets(lang), lang),
        ".png": lambda: results.chart(lang),
    }
    write_all({path: makers[path.suffix.lower()]() for path in paths})
    journal.path.unlink()
    shared.show(results)
    return PASSED if any(each["ok"] for each in results.outcomes) else FAILED
