"""Projects from drawings."""

import io
import json
from contextlib import suppress
from functools import cache
from itertools import accumulate
from pathlib import Path

import pytest
import yaml
from drawings import Sheet, corners, formwork, record
from floors import ANSWERS, APARTMENT, grid
from hypothesis import given, settings
from hypothesis import strategies as st

import calculista
from calculista.importing import dxf, import_drawing

SHOWN = ("x", "y", "outline", "from", "to", "at", "width", "depth", "hx", "hy", "thickness")
BAY = {"L1": {"x": [0, 4], "y": [0, 5]}}


def read(sheet, **options):
    imported = import_drawing(sheet.data(), "plan.dxf", **options)
    return yaml.safe_load(imported.yaml), imported.to_dict()


def says(lines, *words):
    return any(all(word in line for word in words) for line in lines)


def refusal(data, name="plan.dxf", **options):
    with pytest.raises(calculista.InputError) as caught:
        import_drawing(data, name, **options)
    assert caught.value.message("pt") != caught.value.message("en")
    return str(caught.value)


def visible(plan):
    return {
        section: {name: {k: e[k] for k in SHOWN if k in e} for name, e in plan[section].items()}
        for section in ("slabs", "beams", "columns")
    }


def sized(plan):
    for n, beam in enumerate(plan["beams"].values()):
        beam |= {"width": (14, 19, 12.5)[n % 3], "depth": 30 + 5 * (n % 5)}
    for n, slab in enumerate(plan["slabs"].values()):
        slab["thickness"] = 9 + n % 4
    for column in plan["columns"].values():
        column |= {"hx": 19, "hy": 30} | column
    return {"format": 1, "name": "Térreo", "answers": ANSWERS} | plan


@pytest.fixture
def flat():
    plan = sized(yaml.safe_load(APARTMENT.read_text("utf-8")))
    plan["beams"]["V1"] |= {"span1.bar": 12.5, "pattern_loading": False, "bars": [10, 12.5]}
    plan["slabs"]["L7"]["edges"] = {"left": "fixed"}
    plan["openings"] = {"A1": {"x": [1, 2], "y": [3, 4.25]}}
    plan["point_loads"] = {"F1": {"at": [2.123456, 2], "live_load": 8}}
    return plan


def drawn(plan, recorded=True, **settings):
    sheet = formwork(plan, recorded, **settings)
    sheet.cross("VAZIOS", (7.07, 10.13), (0.07, 2.53))
    return sheet


def retype(sheet, old, new):
    next(text for text in sheet.space.query("TEXT") if text.dxf.text == old).dxf.text = new


def test_our_own_plan_comes_back_exactly(flat):
    plan, told = read(drawn(flat))
    assert plan == flat and list(plan["beams"]) == list(flat["beams"])
    assert told["ok"] and len(told["notes"]) == 4 and says(told["notes"], "(8.6, 1.3) is a void")
    assert told["skipped"] == ["Entities on other layers: 2 (CARIMBO, TABELAS)."]


@pytest.mark.parametrize(("scale", "header"), [(1, 6), (100, 5), (1000, 4)])
def test_faces_and_labels_alone_give_the_same_floor(flat, scale, header):
    plan, told = read(drawn(flat, False, scale=scale, header=header))
    assert visible(plan) == visible(flat) and plan["openings"] == flat["openings"]
    assert told["ok"] and len(told["notes"]) == 4 and len(told["skipped"]) == 3
    assert says(told["skipped"], "walls: 18") and says(told["skipped"], "Load at (2.123, 2)")


def test_edited_sizes_outrank_the_record(flat):
    flat["slabs"]["L2"] |= {"system": "waffle", "thickness": 25}
    sheet = drawn(flat)
    for old, new in (
        ("V1 14x30", "V1 14x55"),
        ("P1 19x30", "P1 25x30"),
        ("h=9", "h=13"),
        ("h=25", "h=30"),
    ):
        retype(sheet, old, new)
    second = sheet.space.query('LWPOLYLINE[layer=="PILARES"]')[1]
    second.set_points(corners((335, 385), (1110, 1130)))
    plan, told = read(sheet)
    flat["beams"]["V1"]["depth"], flat["slabs"]["L1"]["thickness"] = 55, 13
    flat["columns"]["P1"]["hx"] = 25
    flat["columns"]["P2"] |= {"hx": 50, "hy": 20}
    assert plan == flat and says(told["notes"], "V1: the drawing shows 14x55", "14x30")


def test_renumbered_labels_stay_with_the_beams_beside_them(flat):
    sheet = drawn(flat)
    retype(sheet, "V1 14x30", "V2 14x30")
    retype(sheet, "V2 19x35", "V1 19x35")
    beams = read(sheet)[0]["beams"]
    assert (beams["V2"], beams["V1"]) == (flat["beams"]["V1"], flat["beams"]["V2"])


def test_the_command_writes_a_project_that_designs_and_overwrites_nothing(run):
    Path("plan.dxf").write_bytes(Sheet().bay().data())
    status, out, _ = run("import", "plan.dxf")
    assert status == 0 and out.endswith("calculista consult plan.yaml\n")
    text = Path("plan.yaml").read_text()
    assert (
        "  V1: {from: [0, 5], to: [4, 5]}\n" in text
        and "  P1: {at: [0, 5], hx: 20, hy: 20}\n" in text
    )
    result = calculista.design(calculista.load("plan.yaml").set(ANSWERS))
    assert result["P1.hx"] == 20 and result["L1.x"] == (0, 4)
    told = json.loads(run("import", "plan.dxf", "--json", "--lang", "pt", "--tolerance", "2,5").out)
    assert told["counts"]["beams"] == 4 and told["notes"][0].startswith("Lido em cm")
    Path("plan.yaml").write_text("mine")
    assert run("import", "plan.dxf").status == 2 and Path("plan.yaml").read_text() == "mine"
    for wrong in (
        ["missing.dxf"],
        ["."],
        *(["plan.dxf", "--tolerance", t] for t in ("x", "nan", "99")),
    ):
        assert run("import", *wrong, "-o", "other.yaml").status == 2
    assert not Path("other.yaml").exists()


def test_a_faulty_plan_is_written_and_its_fault_is_told(run):
    sheet = Sheet().bay()
    sheet.line("VIGAS", 8, 0, 12, 0)
    Path("plan.dxf").write_bytes(sheet.data())
    status, out, _ = run("import", "plan.dxf", "-o", "out/floor.yaml")
    assert status == 1 and "floor.yaml:11: V3: nothing carries this beam" in out
    assert "V3: {from: [8, 0], to: [12, 0]}" in Path("out/floor.yaml").read_text()


def test_columns_are_read_however_they_are_drawn():
    sheet, on = Sheet().bay(columns=None), {"layer": "S-COLS"}
    points = corners((-0.1, 0.1), (-0.15, 0.15))
    for a, b in zip(points, [*points[1:], points[0]], strict=True):
        sheet.line("S-COLS", *a, *b)
    sheet.cross("S-COLS", (-0.1, 0.1), (-0.15, 0.15))
    sheet.space.add_solid([(385, -10), (415, -10), (385, 10), (415, 10)], on)
    edges = sheet.space.add_hatch(dxfattribs=on).paths.add_edge_path()
    points = corners((190, 210), (-20, 20))
    for a, b in zip(points, [*points[1:], points[0]], strict=True):
        edges.add_line(a, b)
    sheet.doc.blocks.new("unit").add_polyline2d(corners((0, 1), (0, 1)), close=True)
    turned = sheet.space.add_blockref(
        "unit", (10, 475), on | {"xscale": 50, "yscale": 20, "rotation": 90}
    )
    turned.add_attrib("NOME", "P7", (250, 250))
    turned.add_attrib("SECAO", "50x20", (250, 100))
    sheet.space.add_blockref(
        "unit", (-430, 490), on | {"xscale": 60, "yscale": 20, "extrusion": (0, 0, -1)}
    )
    plan, told = read(sheet)
    assert plan["columns"] == {
        "P1": {"at": [4, 5], "hx": 60, "hy": 20},
        "P2": {"at": [0, 0], "hx": 20, "hy": 30},
        "P3": {"at": [2, 0], "hx": 20, "hy": 40},
        "P4": {"at": [4, 0], "hx": 30, "hy": 20},
        "P7": {"at": [0, 5], "hx": 20, "hy": 50},
    }
    assert told["ok"] and not told["skipped"]


def test_flush_columns_move_onto_the_axes_of_beams_drawn_as_rectangles():
    sheet = Sheet()
    for y, column in (((-0.07, 0.07), (-0.07, 0.13)), ((4.93, 5.07), (4.87, 5.07))):
        sheet.box("vigas", (0.33, 3.67), y)
        for x in ((-0.07, 0.33), (3.67, 4.07)):
            sheet.box("pilares", x, column)
    for x in ((-0.07, 0.07), (3.93, 4.07)):
        sheet.box("vigas", x, (0.13, 4.87))
    plan, told = read(sheet)
    assert plan["slabs"] == BAY and plan["columns"]["P3"] == {"at": [0, 0], "hx": 40, "hy": 20}
    assert plan["beams"]["V2"] == {"from": [0, 0], "to": [4, 0], "width": 14}
    assert says(told["notes"], "P3: moved 13.3 cm, from (0.13, 0.03) to (0, 0)")
    assert told["ok"] and not told["skipped"]


def test_an_axis_on_the_layer_of_its_faces_is_no_face():
    sheet = Sheet().bay()
    sheet.box("VIGAS", (-0.1, 4.1), (-0.1, 5.1))
    sheet.box("VIGAS", (0.1, 3.9), (0.1, 4.9))
    plan, told = read(sheet)
    assert plan["slabs"] == BAY and [beam["width"] for beam in plan["beams"].values()] == [20] * 4
    assert not told["skipped"]


@pytest.mark.parametrize(
    ("texts", "name", "size"),
    [
        (["V1 (14/40)"], "V1", (14, 40)),
        (["V101-14X40"], "V101", (14, 40)),
        (["V 7a 12,5 x 40 cm"], "V7a", (12.5, 40)),
        (["V9", "14x40"], "V9", (14, 40)),
        (["V9 .14x.40"], "V9", (14, 40)),
        (["B2 150x300"], "B2", (15, 30)),
        (["V1.2 14x40"], "V1_2", (14, 40)),
        (["VIGA 104 14x60"], "V104", (14, 60)),
        (["V9 14x40/60"], "V9", (None, None)),
        (["V9 14x40", "V9 14x50"], "V9", (None, None)),
    ],
)
def test_labels(texts, name, size):
    sheet = Sheet().bay()
    for n, text in enumerate(texts):
        sheet.text("0", text, 1 + 0.5 * n, 0.1)
    sheet.space.add_mtext(r"{\fArial|b1;L2}\Ph=12", {"insert": (200, 250), "char_height": 12})
    plan = read(sheet)[0]
    beam = plan["beams"][name]
    assert (beam["to"], beam.get("width"), beam.get("depth")) == ([4, 0], *size)
    assert plan["slabs"] == {"L2": BAY["L1"] | {"thickness": 12}}


def test_labels_part_beams_in_line_and_an_overhang_keeps_its_length():
    plan = sized(grid([0, 4, 7], [0, 5]))
    plan["beams"]["V6"] = plan["beams"]["V1"] | {"from": [4, 0], "to": [8.2, 0], "depth": 60}
    plan["beams"]["V1"]["to"] = [4, 0]
    found, told = read(formwork(plan, False))
    assert visible(found) == visible(plan) and says(told["notes"], "V6:", "not continuous with V1")


def test_a_column_that_wide_beams_hide_is_still_under_them():
    plan = sized(grid([0, 4], [0, 5]))
    for beam in plan["beams"].values():
        beam["width"] = 50
    found, told = read(formwork(plan, False))
    assert visible(found) == visible(plan) and len(told["skipped"]) == 1


def test_an_l_shaped_slab_a_named_void_and_a_free_edge_drawn_to_the_faces():
    sheet = Sheet().bay()
    sheet.outline("VIGAS", [(2, 5), (2, 3), (4, 3)], close=False)
    sheet.text("0", "Vazio", 2.5, 4)
    sheet.text("0", "V8 14x40", 3.9, 1, turn=90)
    sheet.outline("BORDA", [(4.07, 0.5), (5.2, 0.5), (5.2, 2.5), (4.07, 2.5)], close=False)
    plan, told = read(sheet)
    assert told["ok"] and plan["slabs"] == {
        "L1": {"outline": [[0, 0], [4, 0], [4, 3], [2, 3], [2, 5], [0, 5]]},
        "L2": {"x": [4, 5.2], "y": [0.5, 2.5]},
    }


def test_small_gaps_are_closed_and_told():
    sheet = Sheet().bay()
    sheet.line("VIGAS", 0.03, 2, 1.99, 2)
    sheet.line("VIGAS", 2.01, 2, 4.02, 2)
    plan, told = read(sheet)
    assert plan["beams"]["V2"] == {"from": [0, 2], "to": [4, 2]} and len(plan["slabs"]) == 2
    assert says(told["notes"], "V2: a gap of 3 cm at (0, 2)") and says(
        told["notes"], "2 cm at (2.01, 2)"
    )
    assert not read(sheet, tolerance=1)[1]["ok"]


def test_what_is_skipped_is_listed_with_its_reason():
    plan = sized(grid([0, 4], [0, 5]))
    sheet = formwork(plan, False)
    sheet.line("VIGAS", 4, 0, 7, 2)
    sheet.line("VIGAS", 9, 0, 9, 3)
    sheet.space.add_arc((400, 250), 250, -90, 90, dxfattribs={"layer": "VIGAS"})
    sheet.space.add_circle((200, 0), 15, {"layer": "PILARES"})
    sheet.outline("PILARES", [(0, 2), (0.2, 2.2), (0, 2.4), (-0.2, 2.2)])
    sheet.column(2, 3)
    sheet.text("0", "V30 14x40", 20, 20)
    sheet.doc.layers.add("VIGAS ANTIGAS").freeze()
    sheet.box("VIGAS ANTIGAS", (0, 4), (2, 2.14))
    found, told = read(sheet)
    assert visible(found) == visible(plan) and len(told["skipped"]) == 8
    for words in (
        ("(4, 0) to (7, 2)", "skew"),
        ("(9, 0) to (9, 3)", "no other face"),
        ("curved",),
        ("(2, 0)", "round"),
        ("(0, 2.2)", "not a rectangle"),
        ("(2, 3)", "no beam"),
        ("V30", "not found"),
        ("other layers: 3", "VIGAS ANTIGAS"),
    ):
        assert says(told["skipped"], *words), words


def test_a_drop_is_read_and_other_levels_and_systems_are_listed():
    sheet, unread = Sheet().bay(), ("h=20+5", "nervurada", "(-20)", "V1 14x60/40")
    for n, text in enumerate(("rebaixo 7,5", *unread)):
        sheet.text("0", text, 1, 4.5 - n)
    plan, told = read(sheet)
    assert plan["slabs"] == {"L1": BAY["L1"] | {"drop": 7.5}}
    assert all(says(told["skipped"], text, "not read") for text in unread)


def test_layers_by_option():
    sheet = Sheet().bay("221", "227")
    assert "221, 227" in refusal(sheet.data()) and '"221"' in refusal(sheet.data(), beams=["21"])
    assert read(sheet, beams=["221"], columns=["227"])[0]["slabs"] == BAY
    plan, told = read(Sheet().bay("Forma", "Forma"), beams=["FORMA"], columns=["forma"])
    assert told["ok"] and plan["slabs"] == BAY and len(plan["columns"]) == 4


@pytest.mark.parametrize(
    ("scale", "header", "unit"),
    [(100, 0, "cm"), (100, 6, "cm"), (100, 4, "cm"), (1000, 5, "mm"), (1, 1, "m")],
)
def test_a_unit_is_never_guessed(scale, header, unit):
    sheet = Sheet(scale, header).bay()
    assert refusal(sheet.data()).endswith(f"State the unit: --units {unit} gives 4 × 5 m.")
    assert read(sheet, units=unit)[0]["slabs"] == BAY


def test_survey_coordinates_come_to_the_origin():
    plan, told = read(Sheet(1, 6, (333_000, 7_395_000)).bay())
    assert plan["slabs"] == BAY and says(told["notes"], "(333000, 7395000)")


@pytest.mark.parametrize("recorded", [True, False])
def test_names_are_plain_text_and_bad_ones_are_repaired(recorded):
    plan = sized(grid([0, 4, 8], [0, 5, 9]))
    given = ["<script>", "=1+1", "#import", "\\P", 'a": {b', "concrete"]
    plan["beams"] = dict(zip(given, plan["beams"].values(), strict=True))
    plan["name"] = "x\nprices: \x1b[2J"
    sheet = formwork(plan, recorded)
    retype(sheet, "P2 19x30", "P1 19x30")
    found, told = read(sheet)
    assert set(found["beams"]) == {"<script>", "=1_1", "#import", "\\P", 'a": {b', "concrete_"}
    assert told["ok"] and says(told["notes"], '=1_1: in the drawing it is "=1+1"')
    assert found["columns"]["P1_2"]["at"] == [4, 0] and "prices" not in found


def test_a_record_never_gives_geometry_and_an_unreadable_one_is_told():
    sheet = Sheet().bay("VIGAS_EIXOS")
    first, second = sheet.space.query("LINE")[:2]
    record(first, name="V1", facts={"from": [9, 9], "load": 7})
    second.set_xdata("CALCULISTA", [(1000, '{"name": "V2", "fa')])
    plan, told = read(sheet)
    assert plan["beams"]["V1"] == {"from": [0, 5], "to": [4, 5], "load": 7}
    assert says(told["skipped"], "cannot be read: 1")


def test_what_is_not_a_dxf_or_is_too_much_is_refused():
    assert "DXFOUT" in refusal(b"AC1032\0\0") and "is a DWG" in refusal(b"", "PLAN.DWG")
    assert "not a DXF" in refusal(b"") and "not a DXF" in refusal(b"%PDF-1.7")
    assert "30 MB" in refusal(bytes(dxf.MOST_BYTES + 1))
    assert "150000 entities" in refusal(b"\n0\nLINE" * 150_001)
    for copies, levels, words in ((1, 13, "nested"), (10, 8, "150000 entities")):
        sheet = Sheet().bay()
        for level in range(levels):
            block = sheet.doc.blocks.new(f"b{level}")
            for _ in range(copies * bool(level)):
                block.add_blockref(f"b{level - 1}", (0, 0))
        sheet.space.add_blockref(block.name, (0, 0))
        assert words in refusal(sheet.data())


def test_binary_and_damaged_files():
    sheet, binary = Sheet().bay(), io.BytesIO()
    sheet.doc.write(binary, fmt="bin")
    whole = import_drawing(sheet.data(), "plan.dxf")
    assert import_drawing(binary.getvalue(), "plan.dxf") == whole
    data = sheet.data()
    for damaged in (
        data[: data.index(b"OBJECTS") + 8],
        data.replace(b"  0\nLINE", b"junk\n  0\nLINE", 1),
    ):
        imported = import_drawing(damaged, "plan.dxf")
        assert imported.yaml == whole.yaml and "damaged" in imported.notes[0].en


SPANS = st.lists(st.integers(150, 700), min_size=1, max_size=3)


@settings(max_examples=12)
@given(SPANS, SPANS, st.sampled_from([(19, 19), (14, 40), (60, 25)]), st.booleans())
def test_any_grid_comes_back_from_its_faces(across, up, size, hollow):
    xs, ys = ([at / 100 for at in accumulate([-120, *spans])] for spans in (across, up))
    plan = grid(xs, ys)
    plan["columns"] = {
        name: column | {"hx": size[0], "hy": size[1]}
        for name, column in plan["columns"].items()
        if not hollow or column["at"][0] in (xs[0], xs[-1])
    }
    found, told = read(formwork(sized(plan), False))
    assert visible(found) == visible(plan) and told["ok"] and len(told["skipped"]) == 1
    assert len(told["notes"]) == 3


@cache
def sample():
    lines = formwork(sized(grid([0, 4], [0, 5]))).data().split(b"\n")
    start = lines.index(b"ENTITIES")
    return lines, start, lines.index(b"ENDSEC", start)


JUNK = st.sampled_from(
    [b"", b"0", b"-1", b"nan", b"1e308", b"5e9", b"\xff", b"INSERT", b"VIGAS", b"a\nb"]
)


@settings(max_examples=30)
@given(st.lists(st.tuples(st.integers(0, 10**4), JUNK), min_size=1, max_size=5))
def test_any_damage_gives_a_result_or_a_refusal(changes):
    lines, start, end = sample()
    lines = list(lines)
    for place, junk in changes:
        lines[start + 2 * place % (end - start)] = junk
    with suppress(calculista.InputError):
        imported = import_drawing(b"\n".join(lines), "plan.dxf")
        assert yaml.safe_load(imported.yaml)["format"] == 1 and imported.text("pt").encode()
