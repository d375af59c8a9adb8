"""Which rates a user's price book gave, and which kept their default."""

from typing import Any

from calculista.engine.basics import Knowledge, Text, join, prices, same, say

from .layout import section

SUSPECT = 5  # times the default, either way


def _by_item(rates: list[prices.Rate]) -> Text:
    keys: dict[str, list[Text]] = {}
    for item, key in rates:
        keys.setdefault(item, []).append(prices.key_name(item, key))
    return join(
        (prices.ITEMS[i].label + " (" + join(each, " ") + ")" for i, each in keys.items()), "; "
    )


def book_notes(knowledge: Knowledge) -> list[Text]:
    book = knowledge.price_book
    if book is None:
        return []
    notes = [
        say(
            "De {name}: {rates}.",
            "From {name}: {rates}.",
            name=book.name,
            rates=_by_item(list(book.matched)),
        )
    ]
    if book.kept:
        notes.append(
            say(
                "Sem preço ali, ficaram com o padrão: {rates}.",
                "With no price there, these keep their default: {rates}.",
                rates=_by_item(book.kept),
            )
        )
    return notes + [
        say(
            "Confira a unidade de {rate}: {new}, contra o padrão de {old}.",
            "Check the unit of {rate}: {new}, against a default of {old}.",
            rate=prices.rate_name(*rate),
            new=same(new) + f" {prices.ITEMS[rate[0]].rate_unit}",
            old=old,
        )
        for rate, (new, old) in book.matched.items()
        if old and not 1 / SUSPECT < new / old < SUSPECT
    ]


def book_lines(knowledge: Knowledge, lang: str) -> list[str]:
    return section(Text("Preços", "Prices"), book_notes(knowledge), lang)


def book_data(knowledge: Knowledge, lang: str) -> dict[str, Any] | None:
    def name(item: str, key: float | str) -> str:
        return f"{item}.{same(key).en}"

    book = knowledge.price_book
    return book and {
        "name": book.name(lang),
        "matched": {name(*rate): new for rate, (new, _) in book.matched.items()},
        "kept": [name(*rate) for rate in book.kept],
    }
