"""Numbers, expressions and YAML as people write them."""

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from calculista.engine.reasoning.firing import UNKNOWN, MemoryScope
from calculista.knowledge import document, expressions, sorts, units
from calculista.knowledge.base import builtin
from calculista.knowledge.errors import InputError, Location
from calculista.knowledge.text import number


def value(name, text):
    return builtin().facts[name].parse(document.parse(f"v: {text}", "f.yaml")["v"])


def evaluate(text, **facts):
    scope = MemoryScope({f"f.{name}": each for name, each in facts.items()}, builtin())
    return expressions.evaluate(expressions.parse(text), scope)


@pytest.mark.parametrize(
    ("name", "text", "expected"),
    [
        ("slab.thickness", "0,12 m", 12),
        ("slab.thickness", "120mm", 12),
        ("slab.thickness", "010", 10),
        ("slab.thickness", "1e1", 10),
        ("slab.live_load", "200 kgf/m²", 1.96133),
        ("slab.live_load", "2,5 KN/m2", 2.5),
        ("concrete.fck", "C30", 30),
        ("fire.rating", "1,5 h", 90),
        ("slab.x", "[0; 4,5]", (0, 4.5)),
        ("slab.x", '[0, "4,5"]', (0, 4.5)),
        ("slab.x", "[0,450 cm]", (0, 4.5)),
        ("slab.bars", "6,3 8 10", (6.3, 8, 10)),
    ],
)
def test_numbers(name, text, expected):
    assert value(name, text) == approx(expected)


def test_words():
    assert value("building.use", "ESCRITORIO") == value("building.use", "Office") == "office"
    assert value("exposure.class", "iii") == "III"
    assert (value("fire.waiver", "Não"), value("fire.waiver", "yes")) == (False, True)


@pytest.mark.parametrize(
    ("name", "text", "cause"),
    [
        ("slab.thickness", "0.12", "probably in metres"),
        ("slab.thickness", "120", "probably in millimetres"),
        ("slab.live_load", "200", "kgf/m²"),
        ("slab.thickness", "12 kN", "unit"),
        ("slab.thickness", "nan", "not a number"),
        ("slab.thickness", "1e999", "not a number"),
        ("slab.thickness", "1/0", "not a number"),
        ("slab.thickness", "{thickness: 10,5}", "two values"),
        ("slab.x", "[0, 4,5]", "two values"),
        ("slab.x", "[0,4,5]", "comma"),
        ("slab.x", "[4,5]]", "not valid YAML"),
        ("slab.x", "[4, 5", "has no partner"),
        ("building.use", '"C:\\obra"', "a backslash"),
        ("building.use", "office: yes", "a colon is out of place"),
        ("building.use", "@office", "needs quotes"),
        ("building.storeys", "2.5", "whole"),
        ("building.use", "ofice", 'Did you mean "office"'),
        ("slab.thickness", "!!python/object/apply:os.getcwd []", "tag"),
        ("slab.thickness", "[" * 40 + "]" * 40, "too many levels"),
    ],
)
def test_refusals_name_the_line_and_the_cause(name, text, cause):
    with pytest.raises(InputError, match=r"f\.yaml:1") as caught:
        value(name, text)
    assert cause in str(caught.value)


def test_aliases_cannot_multiply_without_end():
    lines = ["a0: &a0 [1, 1]", *(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}, *a{n}]" for n in range(25))]
    with pytest.raises(InputError, match="too many"):
        document.parse("\n".join(lines), "f.yaml")


@given(st.floats(0.001, 1e6), st.sampled_from(["pt", "en"]))
def test_what_is_shown_can_be_typed_back(length, lang):
    assert units.quantity(f"{number(length, lang)} m", "cm") == approx(100 * length, rel=1e-3)


@given(st.text("0123456789,.;-+e/ cmkN²[]{}:'\"&*!\n\ta", max_size=30))
def test_any_text_is_a_value_or_an_input_error(text):
    try:
        assert 4 <= value("slab.thickness", text) <= 100
    except InputError as error:
        assert isinstance(error.where, Location) and error.message("pt")


def test_arithmetic():
    assert evaluate("max(2, f.as / 4 - 1) * -3", **{"as": 20}) == -12
    assert evaluate("round_up(0.1 + 0.2, 0.1)") == approx(0.3)
    assert evaluate("0.1 + 0.2 <= 0.3 and f.a in ['x', 'y']", a="y")


def test_unknown_is_not_false():
    assert evaluate("f.a or f.b", a=UNKNOWN, b=True)
    assert not evaluate("f.a and f.b", a=UNKNOWN, b=False)
    with pytest.raises(expressions.Undecided) as caught:
        evaluate("f.a and f.b", a=UNKNOWN, b=True)
    assert caught.value.missing == ("f.a",)


@pytest.mark.parametrize(
    "text",
    ["__import__('os')", "open('f')", "9**9**9", "().x", "[x for x in f.a]", "lambda: 1", "f.a[0]"],
)
def test_only_the_listed_syntax_parses(text):
    with pytest.raises(InputError, match="not allowed"):
        expressions.parse(text)


@given(st.lists(st.sampled_from([*"()+-*/,<", "slab.lx", "2", "0", "min", "'a'", "not", "sqrt"])))
def test_any_expression_gives_a_value_or_an_input_error(tokens):
    try:
        tree = expressions.parse(" ".join(tokens))
        sort = sorts.infer(tree, builtin().facts, {})
        found = expressions.evaluate(tree, MemoryScope({"slab.lx": 4.0}, builtin()))
        assert isinstance(found, {"number": float, "boolean": bool, "text": str}[sort.type])
    except InputError as error:
        assert error.remedy
