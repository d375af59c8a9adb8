"""What an import gives, as text and as data."""

from dataclasses import dataclass
from typing import Any

from calculista.engine.basics import Text, join, say

from ..output.layout import section, wrap

SHOWN = 60  # of each list, in text
_TITLES = {
    "slabs": Text("lajes", "slabs"),
    "beams": Text("vigas", "beams"),
    "columns": Text("pilares", "columns"),
    "walls": Text("paredes", "walls"),
    "openings": Text("aberturas", "openings"),
    "point_loads": Text("cargas pontuais", "point loads"),
}


@dataclass(frozen=True)
class Imported:
    yaml: str
    units: str
    counts: dict[str, int]  # by section of the project file
    notes: list[Text]
    skipped: list[Text]
    faults: list[Text]  # what the project's reader or the plan's checks refuse
    file: str  # that the project goes by in messages

    @property
    def ok(self) -> bool:
        return not self.faults

    def text(self, lang: str = "en") -> str:
        counts = join(_TITLES[key] + f": {n}" for key, n in self.counts.items() if n)
        step = Text(
            "Compare o projeto com o desenho e acrescente as cargas que faltam, como paredes e "
            "escadas. Depois:",
            "Compare the project with the drawing, and add the loads that it lacks, such as "
            "walls and stairs. Then:",
        )
        if self.faults:
            step = Text(
                "Corrija o projeto, onde pode haver outras falhas, ou o desenho. Depois:",
                "Correct the project, which may have further faults, or the drawing. Then:",
            )
        file = (
            self.file if self.file.replace(".", "").replace("_", "").isalnum() else f'"{self.file}"'
        )
        return "\n".join(
            [
                *wrap(f"{self.file} ({counts(lang)})"),
                *section(Text("Notas", "Notes"), _first(self.notes), lang),
                *section(Text("Ficou de fora", "Skipped"), _first(self.skipped), lang),
                *section(Text("Falhas", "Faults"), self.faults, lang),
                "",
                *wrap(step(lang)),
                "  calculista consult " + "".join(filter(str.isprintable, file)),
            ]
        )

    def to_dict(self, lang: str = "en") -> dict[str, Any]:
        return {
            "ok": self.ok,
            "file": self.file,
            "units": self.units,
            "counts": self.counts,
            "notes": [each(lang) for each in self.notes],
            "skipped": [each(lang) for each in self.skipped],
            "faults": [each(lang) for each in self.faults],
        }


def _first(items: list[Text]) -> list[Text]:
    more = say(
        "E mais {n}, que --json lista.", "And {n} more, which --json lists.", n=len(items) - SHOWN
    )
    return items[:SHOWN] + [more] * (len(items) > SHOWN)
