"""Files as people save them give the clean file's result, or a message that names the cause."""

import io
import json
import os
import random
import re
import shutil
import subprocess
import sys

import pytest
from floors import ROOT, SAVED, slab, text_of
from openpyxl import Workbook

import calculista
from calculista.cli import terminal
from calculista.engine.rulebook import trials
from calculista.files import reading

NAMES = ("project.yaml", "practice.yaml", "prices.yaml", "prices.csv")
CLEAN = {name: (SAVED / name).read_text("utf-8") for name in NAMES}
ENCODED = {
    "mark": lambda text: text.encode("utf-8-sig"),
    "utf-16": lambda text: text.replace("\n", "\r\n").encode("utf-16"),
    "utf-16 big-endian": lambda text: ("\ufeff" + text).encode("utf-16-be"),
    "utf-16 with no mark": lambda text: text.encode("utf-16-le"),
    "windows-1252": lambda text: text.replace("\n", "\r\n").encode("cp1252"),
    "both encodings": lambda text: text.encode().replace("ã".encode(), b"\xe3"),
    "carriage returns": lambda text: text.replace("\n", "\r").encode(),
}


def tabs(text):
    text = re.sub(r"(?m)^( +)- ", r"\1-\n\1  ", text)
    return re.sub(r"(?m)^(  )+", lambda indent: "\t" * (len(indent[0]) // 2), text)


def capitals(text):
    """All but the names of files and elements, and a choice where it is declared."""
    return re.sub(r"\w+\.yaml|Balcão|, fine:|.", lambda m: m[0] if m[0][1:] else m[0].upper(), text)


def commas(text):
    def listed(found):
        return re.sub(r"(\d)\.(\d)", r"\1,\2", found[0].replace(",", ";"))

    text = re.sub(r"\[[\d., ]+\]", listed, text)
    return re.sub(r"(?:(?<=[:,] )|(?<={))(\d+)\.(\d+(?: c?m)?)(?=[,}:\n])", r'"\1,\2"', text)


def read(folder, prices):
    project = calculista.load(folder / "project.yaml", prices=folder / prices)._project
    known = project.knowledge
    return (
        {str(key): each.value for key, each in project.statements.items()},
        [(rule.id.lower(), rule.when, rule.then) for rule in known.rules if rule.layer],
        {name.lower(): table.rows.keys() for name, table in known.tables.items()},
        {rate: new for rate, (new, _) in known.price_book.matched.items()},
    )


@pytest.mark.parametrize("form", ENCODED)
def test_encodings(write, tmp_path, form):
    for name, text in CLEAN.items():
        write(ENCODED[form](text), name)
    for prices in NAMES[2:]:
        assert read(tmp_path, prices) == read(SAVED, prices)


def test_tabs_capitals_decimal_commas_and_fences(write, tmp_path):
    def result(folder):
        data = calculista.design(calculista.load(folder / "project.yaml")).to_dict()
        elements = {
            n: (e["facts"], [c["ratio"] for c in e["checks"]]) for n, e in data["elements"].items()
        }
        return data["facts"], elements, data["totals"]

    for name in NAMES[:3]:
        write(f"```yaml\n\n{tabs(capitals(commas(CLEAN[name])))}\n```\n", name)
    assert '\tSLAB.FINISHES: "1,25"' in (tmp_path / "project.yaml").read_text("utf-8")
    assert result(tmp_path) == result(SAVED)
    assert not trials.run(reading.knowledge([tmp_path / "practice.yaml"])).failures


def rates(path):
    return {
        rate: new for rate, (new, _) in reading.knowledge(prices=path).price_book.matched.items()
    }


def test_a_price_list_as_excel_saves_it(write, tmp_path):
    text = re.sub(r"(\d)\.(\d)", r"\1,\2", capitals(CLEAN["prices.csv"]).replace(",", ";"))
    text = text.replace("1012,75", "R$ 1.012,75").replace("\n", "\n;;;\n\n")
    text = "Obra São João, bloco A\n" + "\n" * 60 + text
    book = Workbook()
    for row in text.splitlines():
        book.active.append([None, *row.split(";")])
    book.save(tmp_path / "P.XLSX")
    for path in (write(text.encode("cp1252"), "p.csv"), tmp_path / "P.XLSX"):
        assert rates(path) == rates(SAVED / "prices.csv")


def test_a_workbooks_three_decimals_and_its_total_of_material_and_labour(tmp_path):
    book = Workbook()
    book.active.append(["Item", "Custo material", "Custo mão de obra", "Custo total"])
    book.active.append(["slab_steel 8", 8, 3.125, 11.125])
    book.save(tmp_path / "p.xlsx")
    assert rates(tmp_path / "p.xlsx") == {("slab_steel", 8): 11.125}


def test_names_and_words_that_yaml_would_convert(write):
    names = ["no", "1e3", "010", "10", "null", "1_000"]
    slabs = "".join(
        f"  {name}: {{x: [{n}, {n + 1}], y: [0, 1e1]}}\n" for n, name in enumerate(names)
    )
    path = write(
        f"format: 1\nname: no\nanswers: {{010.thickness: 012, site.crane: no}}\nslabs:\n{slabs}"
    )
    project = calculista.load(path)._project
    stated = {str(key): each.value for key, each in project.statements.items()}
    assert (project.name, list(project.elements)) == ("no", names)
    assert (stated["010.thickness"], stated["site.crane"], stated["10.y"]) == (12, False, (0, 10))


@pytest.mark.parametrize(
    ("name", "old", "new", "cause"),
    [
        ("project.yaml", "x: [0, 4]", "x: [0, 4,5]", '"4,5" is read as two values'),
        ("project.yaml", "thickness: 0.13 m", "thickness: 10,5", '"10,5" is read as two values'),
        ("project.yaml", "use: bedroom", "bars: [12,5]", '"12,5" may be one number or two'),
        ("project.yaml", "use: bedroom", "spacings: [7,5,10,15]", '"7,5" may be one number'),
        ("project.yaml", "load: 4.5", "load: 1.200 kgf/m", "Write 1200 or 1.2."),
        ("project.yaml", "live_load: 3,", "live_load: 1.500,", "Write 1500 or 1.5."),
        ("project.yaml", "x: [0, 4]", "x: [0, 4.000 mm]", "can be read two ways"),
        ("project.yaml", "[8.7, 5]", "[870000, 5]", "is not plausible"),
        ("project.yaml", "width: 19,", "width: 19, Width: 14,", "is already on line"),
        ("project.yaml", "  V3:", "  v2:", "is already on line"),
        ("project.yaml", "use: bedroom", "use: bedroom # a\u2028    drop: 5", "U+2028"),
        ("project.yaml", "use: bedroom", "use: bed\x1broom", "U+001B"),
        (
            "project.yaml",
            "prices: prices.yaml",
            "prices: [prices.yaml, prices.csv]",
            "1 price file",
        ),
        ("practice.yaml", "slab.screed < 10", "slab.screed < max(slab.drop, 4,5)", '"4,5" is read'),
        ("practice.yaml", "slab.short_span > 2", "slab.short_span in [2,5]", '"2,5" is read'),
        ("practice.yaml", '{slab.screed: "> 3"}', "{slab.screed: [3,5]}", "one number or two"),
        ("practice.yaml", "{4.5: 9,", "{4,5: 9,", '"4,5" is read as two values'),
        ("practice.yaml", "{4.5: 9,", "{4.5: 9, 4.50: 8,", "is already on line"),
        ("practice.yaml", "beam.min_width: 19", "Slab.Bars: [8]", "is already on line"),
        ("prices.yaml", "{6.3: 12.5,", "{6,3: 12.5,", '"6,3" is read as two values'),
        ("prices.yaml", "C30: 1012.75", "C30: 1.012", "can be read two ways"),
        ("prices.yaml", "C30: 1012.75", "C25: 700", "is already on line"),
        ("prices.csv", "1012.75", "10 12", "not a number"),
        ("prices.csv", "concrete,25,", "concrete,,", "the key of concrete in place is missing"),
        ("prices.csv", "655.50", '655.50,"', "a quote is never closed"),
        ("prices.csv", "unit,price", "custo com BDI,custo sem BDI", "more than one column"),
    ],
)
def test_what_could_be_misread_is_refused(write, tmp_path, name, old, new, cause):
    shutil.copytree(SAVED, tmp_path, dirs_exist_ok=True)
    before, after = CLEAN[name].split(old, 1)
    write(before + new + after, name)
    with pytest.raises(calculista.InputError) as caught:
        calculista.load(tmp_path / NAMES[0], prices=tmp_path / name if "prices" in name else None)
    line = before.count("\n") + 1
    assert f"{name}:{line}:" in str(caught.value) and cause in str(caught.value)
    assert caught.value.remedy.pt != caught.value.remedy.en


def test_more_that_reads_two_ways(run, write):
    floor = write(text_of({"L1": slab(0, 4, 0, 5)}))
    notes = write("item,price,notes\nconcrete 30,700,50\n", "p.csv")
    firm = write(
        CLEAN["practice.yaml"].replace("      fine: {3.5", "      fino: {3.5"), "firm.yaml"
    )
    for arguments, cause in (
        (("design", floor, "--prices", notes), "split at its comma"),
        (("design", floor, "--practice", firm), 'row "fino" of table least_thickness'),
        (("study", floor, "L1.live_load=1,5,2,2,5"), '"5,2" may be one number or two'),
        (("calc", "shear", "bw=40", "d=90", "fck=30", "vd=1.148"), "Write 1148 or 1.1480."),
    ):
        status, _, err = run(*arguments)
        assert status == 2 and cause in err


@pytest.mark.parametrize(
    ("table", "cause"),
    [
        ("masonry: {rows: {clay_14: {0: -1.1}}}", "not negative"),
        ("meshes: {rows: {Q61: {wire: 3.4, area: small, mass: 1}}}", "value at Q61, area"),
        ("Meshes: {rows: {Q61: {Wire: 3.4, Mass: 1}}}", "Add area."),
    ],
)
def test_a_replaced_table_keeps_what_its_readers_need(write, table, cause):
    with pytest.raises(calculista.InputError, match=r"firm\.yaml:3: ") as caught:
        reading.knowledge([write(f"format: 1\ntables:\n  {table}", "firm.yaml")])
    assert cause in str(caught.value)


def test_what_reads_one_way_is_accepted(write):
    body = "x: [0,4.125], y: [0; 450 cm], bars: [8,10], spacings: [8,10,12], finishes: 1.125"
    path = write(f"format: 1\nslabs:\n  L1: {{{body}, live_load: 1.500}}")
    stated = [each.value for each in calculista.load(path)._project.statements.values()]
    assert stated == [(0, 4.125), (0, 4.5), (8, 10), (8, 10, 12), 1.125, 1.5]


@pytest.mark.parametrize("form", ENCODED)
def test_consult_keeps_comments_and_meaning(run, write, monkeypatch, form):
    text = (
        "# Prédio São João\nFormat: 1\nANSWERS:\n\tBuilding.Use:   # não sei ainda\n"
        "\tstorey.height: 2,9\t# pé-direito\nSlabs:\n\tBalcão: {x: [0; 4,5], y: [0; 5]} # três\n"
    )
    path = write(ENCODED[form](text))
    monkeypatch.setattr("sys.stdin", io.StringIO("Escritório\n7,5\nquit\n"))
    assert run("consult", path).status == 0
    saved = re.sub("\r\n?", "\n", reading.document.read_text(path))
    answered = text.replace("Use:", "Use: office")
    assert saved == answered.replace("Slabs:", "\tbuilding.height: 7.5\nSlabs:")


NARROW = {
    "cp850": {"PYTHONIOENCODING": "cp850"},
    "ascii": {"LC_ALL": "C", "LANG": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"},
}


@pytest.mark.parametrize("console", NARROW)
def test_accents_through_a_narrow_console(write, tmp_path, console):
    write("format: 1\nname: Escritório", "prática.yaml")
    plan = json.loads(text_of({"Balcão": slab(0, 4, 0, 5)}, practice="prática.yaml"))
    write(json.dumps(plan, ensure_ascii=False), "térreo.yaml")
    code = (
        "import sys; from calculista import cli; cli.terminal.prepare(); given = sys.argv[1:];"
        "sys.exit(cli.run([*given, '--json']) or print(end='\\f', flush=True) or cli.run(given))"
    )
    arguments = ["design", "térreo.yaml", "--lang", "pt", "--set", "Balcão.live_load=3 kN/m²"]
    done = subprocess.run(
        [sys.executable, "-c", code, *arguments],
        capture_output=True,
        cwd=tmp_path,
        env=os.environ | NARROW[console],
    )
    assert (done.returncode, done.stderr) == (0, b"")
    data, text = done.stdout.decode("utf-8" if console == "ascii" else console).split("\f")
    assert json.loads(data)["elements"]["Balcão"]["facts"]["live_load"] == 3
    assert "Escritório" in text and "?" not in text


def test_every_symbol_that_is_printed_has_a_spelling():
    sources = (p for folder in ("app", "engine", "knowledge") for p in (ROOT / folder).rglob("*"))
    letters = {c for p in sources if p.suffix in (".py", ".yaml") for c in p.read_text("utf-8")}
    assert [c for c in letters - {"?"} if terminal._in_ascii(c) == "?"] == []


JUNK = ["", "0", "-1", "nan", "1e14", "4,5", "[]", "{}", "[[1]]", "*a", "other", "slab.x", "²", '"']


@pytest.mark.parametrize("name", NAMES)
def test_any_slip_gives_a_project_or_a_refusal(write, tmp_path, name):
    shutil.copytree(SAVED, tmp_path, dirs_exist_ok=True)
    chance, words = random.Random(0), list(re.finditer(r"\[[^][]*\]|[\w.]+", CLEAN[name]))
    for _ in range(40):
        word, new = chance.choice(words), chance.choice([*JUNK, chance.choice(words)[0]])
        write(CLEAN[name][: word.start()] + new + CLEAN[name][word.end() :], name)
        try:
            assert calculista.load(
                tmp_path / NAMES[0], prices=tmp_path / NAMES[2 + ("csv" in name)]
            )
        except calculista.InputError as error:
            assert error.where and error.remedy
