"""The summary's tables of columns and of loads on the foundations."""

from calculista.engine.basics import NOTHING, Text, same, say
from calculista.engine.floor.subjects import Subject

from .cells import Cells

BASE = ("base_gk", "base_qk", "base_nk", "base_nd", "base_nd_min", "base_md_x", "base_md_y")


class ColumnTables(Cells):
    def ties(self, column: Subject) -> Text:
        count = self.get(column, "cross_ties_x") + self.get(column, "cross_ties_y")
        ties = say(
            "ø{bar} c/{s}",
            "ø{bar} @{s}",
            bar=self.get(column, "tie"),
            s=self.get(column, "tie_spacing"),
        )
        return ties + (same(f" +{count}") if count else NOTHING)

    def column_rows(self) -> list[list[object]]:
        positions = self.design.board.knowledge.facts["column.position"]
        rows: list[list[object]] = [
            [
                "",
                "hx × hy",
                Text("posição", "position"),
                "Nk",
                "Nd",
                "λx/λy",
                Text("barras", "bars"),
                Text("estribos", "ties"),
                Text("maior razão", "largest ratio"),
            ]
        ]
        return rows + [
            [
                column.id,
                same(self.get(column, "hx")) + " × " + same(self.get(column, "hy")),
                positions.show(self.get(column, "position")),
                self.fixed(column, "nk"),
                self.fixed(column, "nd", 0),
                self.fixed(column, "lambda_x", 0) + "/" + self.fixed(column, "lambda_y", 0),
                self.bars(column)
                + f" ({self.get(column, 'count_x')}×{self.get(column, 'count_y')})",
                self.ties(column),
                self.tightest(column),
            ]
            for column in self.plan.columns
        ]

    def columns(self) -> list[str]:
        title = Text(
            "Pilares contraventados, iguais em todos os lances (cm, kN). Nk de um pavimento, Nd na "
            "base; barras nas faces em x e em y; +grampos",
            "Braced columns, alike in every storey (cm, kN). Nk from one floor, Nd at the foot; "
            "bars on the faces along x and y; +cross-ties",
        )
        return self.block(title, self.column_rows())

    def foundation_rows(self) -> list[list[object]]:
        rows: list[list[object]] = [["", "Gk", "Qk", "Nk", "Nd", "Nd,min", "Md,x", "Md,y"]]
        return rows + [[c.id, *(self.fixed(c, name) for name in BASE)] for c in self.plan.columns]

    def foundation_title(self) -> Text:
        return say(
            "Cargas de {n} pavimento(s) nas fundações, sem vento nem baldrames (kN, kN·m)",
            "Loads of {n} floor(s) on the foundations, with no wind or ground beams (kN, kN·m)",
            n=self.design.board.value(self.plan.root, "building.storeys"),
        )

    def foundations(self) -> list[str]:
        return self.block(self.foundation_title(), self.foundation_rows())
