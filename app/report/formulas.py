"""A formula as a tree that both MathML and typst can set.

A node is a list: ["row", ...], ["frac", top, bottom], ["sup", base, power], ["sqrt", node],
["paren", node], ["sub", base, index], or a leaf ["id" | "n" | "op" | "word", text].
"""

import re
from functools import cache
from html import escape
from typing import Any

Node = list[Any]
WORDS = {"max", "min", "sin", "cot", "ln", "cm", "mm", "Hz", "TRRF", "TRF", "lim"}
_LETTER = r"[^\W\d_Σ²³]"
_TOKEN = re.compile(rf"\d+(?:\.\d+)?|{_LETTER}(?:{_LETTER}|\d|,(?={_LETTER}))*′?|\S")
_BREAKS = set("≤≥=;+−<>)")


def _leaf(token: str, lang: str) -> Node:
    if token[0].isdigit():
        return ["n", token.replace(".", "," if lang == "pt" else ".")]
    if token in WORDS:
        return ["word", token]
    if not token[0].isalpha() or token == "Σ":
        return ["op", token]
    index, base = token[1:].rstrip("′"), ["id", token[0] + "′" * token.endswith("′")]
    return ["sub", base, ["word", index]] if index else base


class _Parser:
    def __init__(self, formula: str, lang: str) -> None:
        self.tokens, self.lang = _TOKEN.findall(formula)[::-1], lang

    @property
    def ahead(self) -> str:
        return self.tokens[-1] if self.tokens else ")"

    def row(self) -> Node:
        found: Node = ["row"]
        while self.ahead != ")":
            found.append(["op", self.tokens.pop()] if self.ahead in _BREAKS else self.product())
        return found

    def product(self) -> Node:
        """A slash divides all that stands before it by the one factor after it."""
        found: Node = ["row"]
        while self.ahead not in _BREAKS:
            if self.ahead == "/":
                self.tokens.pop()
                found = ["row", ["frac", _bare(found), _bare(self.power())]]
            else:
                found.append(self.power())
        return found

    def power(self) -> Node:
        found = self.atom()
        while self.ahead in ("^", "²", "³", "lim"):
            sign = self.tokens.pop()
            if sign == "lim":
                found = ["sub", found, ["word", sign]]
            else:
                found = [
                    "sup",
                    found,
                    _bare(self.atom()) if sign == "^" else ["n", "23"["²³".index(sign)]],
                ]
        return found

    def atom(self) -> Node:
        token = self.tokens.pop() if self.tokens else ""
        if token == "√":
            return ["sqrt", _bare(self.atom())]
        if token != "(":
            return _leaf(token or "?", self.lang)
        inner = self.row()
        del self.tokens[-1:]
        return ["paren", inner]


def _bare(node: Node) -> Node:
    while node[0] == "paren" or (node[0] == "row" and len(node) == 2):
        node = node[1]
    return node


@cache
def parse(formula: str, lang: str) -> list[Node]:
    """One tree for each of the statements that semicolons part."""
    parser, found = _Parser(formula, lang), [["row"]]
    for node in parser.row()[1:]:
        found.append(["row"]) if node == ["op", ";"] else found[-1].append(node)
    return [["word", formula]] if parser.tokens else found


def mathml(node: Node) -> str:
    kind, *parts = node
    if kind in ("id", "n", "op", "word"):
        tag = {"id": "mi", "n": "mn", "op": "mo", "word": "mtext"}[kind]
        gap = "\u2009" * (parts[0] in ("cm", "mm", "Hz"))
        return f"<{tag}>{gap}{escape(parts[0])}</{tag}>"
    inner = "".join(map(mathml, parts))
    return (
        f"<mrow><mo>(</mo>{inner}<mo>)</mo></mrow>"
        if kind == "paren"
        else f"<m{kind}>{inner}</m{kind}>"
    )
