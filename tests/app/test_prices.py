"""Price lists and SINAPI's workbooks, built here in their published layouts."""

import json
import zipfile

import pytest
from floors import slab, text_of
from hypothesis import given, settings
from hypothesis import strategies as st
from openpyxl import Workbook
from pytest import approx

from calculista import InputError
from calculista.files.price_lists import STATES, read_prices

LINK = '=HYPERLINK("#"&CELL("address",OFFSET(Analítico!$B$1,MATCH({0},Analítico!$B:$B,0)-1,3)),{0})'


def workbook(path, **named):
    book = Workbook()
    book.remove(book.active)
    for name, rows in named.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(path)
    return path


def national(path):
    """Each state's price is the base plus its place in the order; CD sheets have half."""
    titles = [["SINAPI - Sistema Nacional"], [], ["Mês de Referência:", "11/2026"], *[[]] * 5]

    def inputs(scale):
        header = [
            "Classificação",
            "Código do\nInsumo",
            "Descrição do Insumo",
            "Unidade",
            "Origem de\nPreço",
        ]
        rows = [
            ["MATERIAL", code, "...", "M3", "C", *(base and scale * base + n for n in range(27))]
            for code, base in ((1527, 500), (1525, 540), (11145, None), (92514, 3))
        ]
        return [*titles, [], header + STATES, *rows]

    def compositions(scale):
        header = [
            "Grupo",
            "Código da\nComposição",
            "Descrição",
            "Unidade",
            *["Custo (R$)", "%AS"] * 27,
        ]
        rows = [
            [
                "G",
                LINK.format(code),
                "...",
                unit,
                *(v for n in range(27) for v in (base and scale * base + n, 0.1)),
            ]
            for code, unit, base in (
                (103675, "M3", 700),
                (92514, "M2", 60),
                (92769, "KG", 0),
                (1527, "UN", 9),
            )
        ]
        return [*titles, [None] * 4 + [v for s in STATES for v in (s, None)], header, *rows]

    return workbook(
        path,
        Menu=[["x"]],
        ISD=inputs(1),
        ICD=inputs(0.5),
        CSD=compositions(1),
        CCD=compositions(0.5),
    )


@pytest.fixture
def book(run, write):
    def used(*options):
        path = write(text_of({"L1": slab(0, 4, 0, 5, thickness=10)}))
        status, out, err = run("design", path, "--json", "--prices", *options)
        return json.loads(out) if status == 0 else err

    return used


def test_the_national_workbook_as_downloaded(book, tmp_path, run):
    path, archive = national(tmp_path / "SINAPI_Referência_2026_11.xlsx"), tmp_path / "s.zip"
    with zipfile.ZipFile(archive, "w") as file:
        file.write(path, path.name)
        file.writestr("SINAPI_Manutenções_2026_11.xlsx", "not read")
    data = book(archive, "--state", "ba")
    found = data["price_book"]
    assert found["name"] == "SINAPI BA (SD), 11/2026" and "slab_steel.6.3" in found["kept"]
    assert found["matched"]["concrete.30"] == 704 + 40 and found["matched"]["formwork.slab"] == 64
    assert found["matched"]["concrete.35"] == approx(704 + 685.29 - 652.22)
    own = data["elements"]["L1"]["facts"]
    assert own["cost"] == approx(2 * 744 + own["formwork"] * 64 + own["steel"] * 12.22)
    assert book(path, "--state", "TO-CD")["price_book"]["matched"]["formwork.slab"] == 56
    assert "--state SP" in book(path) and "unknown state" in book(path, "--state", "XX")
    text = run("design", "floor.yaml", "--prices", path, "--state", "BA").out
    assert "From SINAPI BA (SD)" in text and "keep their default" in text


def test_the_workbooks_before_2025(book, tmp_path):
    header = [
        "DESCRICAO DA CLASSE",
        "CODIGO DO AGRUPADOR",
        "CODIGO  DA COMPOSICAO",
        "DESCRICAO DA COMPOSICAO",
        "UNIDADE",
        "ORIGEM DE PREÇO",
        "CUSTO TOTAL",
    ]
    rows = [
        ["F", "92514", code, "...", unit, "C", price]
        for code, unit, price in (
            ("103675", "M3", "1.012,50"),
            ("92769", "KG", "13,05"),
            ("92514", "M2", "0,00"),
        )
    ]
    titles = [
        ["PCI.817.01"],
        ["ENCARGOS SOCIAIS: 115%"],
        ["LOCALIDADE : RECIFE  DATA DE PREÇO : 12/2024"],
        [],
    ]
    name = "SINAPI_Custo_Ref_Composicoes_Sintetico_PE_202412_NaoDesonerado.xlsx"
    compositions = workbook(tmp_path / name, sheet1=[*titles, header, [], *rows])
    found = book(compositions)["price_book"]
    assert found["matched"]["concrete.30"] == approx(1012.5 + 668.75 - 652.22)
    assert found["matched"]["slab_steel.6.3"] == 13.05 and "formwork.slab" in found["kept"]
    assert found["name"].endswith("12/2024") and "are for PE" in book(compositions, "--state", "SP")
    relieved = workbook(tmp_path / name.replace("Nao", ""), sheet1=[*titles, header, *rows])
    assert "with payroll relief" in book(relieved, "--state", "PE-SD")
    assert "without payroll relief" in book(compositions, "--state", "PE-CD")
    mixes = [
        [
            "CODIGO  ",
            "DESCRICAO DO INSUMO",
            "UNIDADE DE MEDIDA",
            "ORIGEM DO PRECO",
            "  PRECO MEDIANO R$",
        ]
    ]
    mixes += [
        [1527, "...", "M3   ", "C", "500,00"],
        [1525, "...", "M3", "CR", "525,50"],
        [],
        ["TOTAL DE INSUMOS : 2"],
    ]
    inputs = workbook(
        tmp_path / "SINAPI_Preco_Ref_Insumos_PE_202412_NaoDesonerado.xlsx", sheet1=[*titles, *mixes]
    )
    with zipfile.ZipFile(tmp_path / "old.zip", "w") as file:
        for each in (compositions, inputs):
            file.write(each, each.name)
    assert (
        book(tmp_path / "old.zip", "--state", "PE")["price_book"]["matched"]["concrete.30"] == 1038
    )


@pytest.mark.parametrize(
    "text",
    [
        "Item;Quant.;Custo total;Custo unitário\nconcreto C30;10;12005,00;1200,50\nfôrmas, "
        "laje;5;;\n",
        "item,key,price\nconcrete,30,1200.5\nslab_steel,6.3,\nformwork,slab,0\n",
        "Obra\r\n\r\nItem;Un;Preço (R$)\r\nConcrete C30;R$/m³;R$ 1.200,50\r\n;;\r\n".encode(
            "cp1252"
        ),
        'Item;"Custo\nunitário"\nconcreto C30;1 200,50\n',
        'ITEM\tPRICE\nconcrete.30\t"1,200.50"\n'.encode("utf-16"),
    ],
)
def test_a_plain_list(book, write, text):
    assert book(write(text, "list.csv"))["price_book"]["matched"] == {"concrete.30": 1200.5}


def test_a_plain_workbook_by_code_and_the_template(book, tmp_path, run):
    path = workbook(
        tmp_path / "p.xlsx", Notes=[["hello"]], Prices=[["Código", "Custo"], [92514, 70], [5, 1]]
    )
    assert book(path)["price_book"]["matched"] == {"formwork.slab": 70}
    for lang in ("pt", "en"):
        assert run("example", "prices", f"{lang}.csv", "--lang", lang).status == 0
        data = book(f"{lang}.csv")
        assert not data["price_book"]["kept"] and any("estimate" in u for u in data["unconfirmed"])
        assert data["totals"] == json.loads(run("design", "floor.yaml", "--json").out)["totals"]


@pytest.mark.parametrize(
    ("rows", "cause"),
    [
        ("concrete.30,1.400", ':2: "1.400" can be read two ways'),
        ("concrete.30,700,50", ":2: the row has more columns"),
        ("concrete.30,-5", ":2: the price is negative"),
        ("concrete.30,nan", ':2: "nan" is not a number'),
        ("concret.30,700", 'Did you mean "concret'),
        ("formwork.wall,70", ':2: unknown key, "wall"'),
        ("concrete.30,700\nconcrete 30,710", ':3: "concrete 30" is already on line 2'),
        ("concrete.30,", "no price in the file"),
    ],
)
def test_a_bad_list_says_where_and_why(book, write, rows, cause):
    assert cause in book(write(f"item,price\n{rows}\n", "list.csv"))


def test_wrong_units_and_damage(book, write, run):
    assert "R$/kg" in book(write("item,unit,price\nslab_steel.8,t,9000\n", "a.csv"))
    assert "unit price" in book(write("code,qty,total cost,cost\n103675,10,8000,800\n", "a.csv"))
    assert "damaged" in book(write(b"PK\x03\x04 and no more", "a.xlsx"))
    assert "Save it as XLSX" in book(write(b"\xd0\xcf\x11\xe0", "a.xls"))
    book(write("item,price\nslab_steel.8,9000\n", "a.csv"))
    assert "Check the unit" in run("design", "floor.yaml", "--prices", "a.csv").out


@settings(max_examples=150)
@given(
    st.lists(
        st.sampled_from([*';,"\n\t. ', "concrete", "30", "0", "R$", "[e]", "92514", "SP", "-"]),
        max_size=14,
    )
)
def test_any_list_is_read_or_refused(tmp_path_factory, words):
    path = tmp_path_factory.getbasetemp() / "any.csv"
    path.write_text("item,price\n" + "".join(words), "utf-8")
    try:
        assert read_prices(path, None)["prices"]
    except InputError as error:
        assert error.where and error.remedy
