"""The page's server: edits, saving, results and guards. The page itself is in test_web_page.py."""

import base64
import json
import re
import socket
import subprocess
import sys

import pytest
import yaml
from drawings import Sheet
from floors import APARTMENT, OFFICE, ROOT
from pages import BAY, PORT, ROOMS, Client

from calculista.web.routes import STATIC
from calculista.web.store import usual_file

ROBUST = ROOT / "examples" / "practice_robust.yaml"


@pytest.fixture
def client(write):
    clients = []

    def opened(text=ROOMS, **options):
        clients.append(Client(write(text), **options))
        return clients[-1]

    yield opened
    for each in clients:
        each.workspace.close()


def designed(run, path):
    return json.loads(run("design", path, "--json").out)


def test_edits_touch_nothing_else_in_the_file(client):
    page = client()
    page("edit", {"state": {"building.use": "escritório", "L1.thickness": "0,12 m"}})
    page("edit", {"state": {"L2.x": [4, "7,5"], "L2.right.support": "free", "storey.height": None}})
    added = page("edit", {"add": [{"kind": "wall", "values": {"from": [0, 2], "to": [4, 2]}}]})
    page("edit", {"clear": ["concrete.fck"], "rename": {"L1": "Sala"}, "title": "Casa: nº 1"})
    assert added["added"] == ["W1"]
    assert page.text == (
        "# Two rooms\nformat: 1\nanswers:\n  building.use: office  # flats\n  building.height: 6\n"
        "  site.environment: urban\n  storey.height: unknown\nslabs:  # along the axes\n"
        "  Sala: {x: [0, 4], y: [0, 5], thickness: 12}  # living room\n  # the bedroom\n"
        "  L2:\n    x: [4, 7.5]  # three metres\n    y: [0, 5]\n    edges: {right: free}\n"
        'walls:\n  W1: {from: [0, 2], to: [4, 2]}\nname: "Casa: nº 1"\n'
    )
    for _ in range(4):
        page("undo", {})
    assert page.text == ROOMS
    assert not page("redo", {})["outside"] and "thickness: 12" in page.text


STYLES = {
    "json": json.dumps(yaml.safe_load(ROOMS), indent=1).encode(),
    "blocks": yaml.safe_dump(yaml.safe_load(ROOMS)).encode(),
    "notepad": ROOMS.replace("\n", "\r\n").replace("Two", "Dois cômodos").encode("cp1252"),
    "utf-16": ROOMS.encode("utf-16"),
    "tabs": ROOMS.replace("\n    ", "\n\t\t").replace("\n  ", "\n\t").rstrip().encode(),
}


@pytest.mark.parametrize("style", STYLES)
def test_any_style_of_file_can_be_edited(client, run, style):
    page = client(STYLES[style])
    page("edit", {"state": {"L1.x": [0.5, 4], "L2.y": [0, 4], "L2.use": "kitchen"}})
    page("edit", {"add": [{"kind": "opening", "values": {"x": [1, 1.5], "y": [1, 1.5]}}] * 2})
    page(
        "edit",
        {"remove": ["A1", "L2"], "clear": ["concrete.fck"], "state": {"L1.top.support": "fixed"}},
    )
    page("practice/adopt", ROBUST.read_bytes())
    found = designed(run, page.path)
    assert list(found["elements"]) == ["L1", "A2"] and found["practices"]
    assert found["elements"]["L1"]["facts"]["x"] == [0.5, 4]
    assert found["elements"]["L1"]["facts"]["top.support"] == "fixed"
    assert page("practice/remove", {"place": 0})["practices"] == []
    for _ in range(5):
        page("undo", {})
    assert page.path.read_bytes() == STYLES[style]


def test_deleting_an_element_takes_its_answers_along(client):
    page = client(
        ROOMS.replace("answers:\n", "answers:\n  L2.thickness: 9\n  L1.right.L2.restrains: no\n")
    )
    page("edit", {"remove": ["L2"]})
    assert "L2" not in page.text and page.settled()["phase"] == "designed"


def test_a_value_shared_through_an_anchor_never_changes_another_element(client):
    text = ROOMS.replace("y: [0, 5]}", "y: &deep [0, 5]}").replace("    y: [0, 5]", "    y: *deep")
    page = client(text)
    assert "without changing something else" in page.refused("edit", {"state": {"L1.y": [0, 6]}})
    assert page.text == text


@pytest.mark.parametrize(
    ("body", "words"),
    [
        ({"state": {"L1.thickness": "0,12"}}, "not plausible"),
        ({"state": {"L1.thicknes": 12}}, 'Did you mean "thickness"'),
        ({"state": {"L1.md_x": 3}}, "a result, not a choice"),
        ({"state": {"building.height": 9, "L1.x": [0, "nan"]}}, "nan"),
        ({"state": {"L1.x": [[[[0]]]]}}, "expected form"),
        ({"state": []}, "expected form"),
        ({"remove": ["L9"]}, 'no element "L9"'),
        ({"remove": [{}]}, "expected form"),
        ({"rename": {"L1": "L2"}}, "already exists"),
        ({"rename": {"L1": "a.b"}}, "cannot name an element"),
        ({"add": [{"kind": "slab", "values": {"x": [0, 1]}}]}, '"y" is missing'),
        ({"add": [{"kind": "roof"}]}, "expected form"),
        ({"title": "\ud800"}, "expected form"),
        (b"{", "expected form"),
        (b"[" * 100_000, "expected form"),
    ],
    ids=lambda each: str(each)[:30],
)
def test_a_bad_edit_says_why_and_changes_nothing(client, body, words):
    page = client()
    assert words in page.refused("edit", body)
    assert page.text == ROOMS and not page("state")["undo"]


def test_no_result_outlives_the_text_that_it_came_from(client, run):
    page = client()
    before = page.settled()
    assert page("edit", {"state": {"L2.live_load": 4}})["revision"] != before["revision"]
    for address in ("element", "explain", "files/report.pdf", "maps"):
        assert page(address, revision=before["revision"], name="L1") == {"stale": True}
    assert page("edit", {"remove": ["L1"]}, revision=before["revision"]) == {"stale": True}
    assert 0 < page.settled()["results"]["worked"] < before["results"]["worked"] / 2
    assert page.result() == designed(run, page.path)
    page("edit", {"clear": ["building.use"]})
    asking = page.settled()
    assert (asking["phase"], asking["results"]) == ("asking", None)
    assert asking["question"]["name"] == "building.use" and page("files/report.pdf")["stale"]


def test_every_fault_of_a_plan_is_placed(client):
    page = client(BAY)
    page("edit", {"state": {"P1.at": [2, 3], "V4.to": [5, 4]}})
    state = page.settled()
    faults = {each["about"]: each for each in state["faults"]}
    assert state["results"] is None and "axis of no beam" in faults["P1"]["problem"]
    assert faults["L1, right edge"]["line"] == [[5, 0], [5, 6]]


def test_a_change_from_outside_waits_for_a_choice(client):
    page, theirs = client(), ROOMS.replace("fck: 30", "fck: 40")
    page.path.write_text(theirs)
    assert page("edit", {"state": {"concrete.fck": 35}})["outside"] and page.text == theirs
    assert not page("outside", {"keep": False})["outside"]
    assert page.result()["facts"]["concrete.fck"] == 40
    page("undo", {})
    assert "fck: 35" in page.text
    page.path.write_text("slabs: [")
    assert "not valid YAML" in page.refused("outside", {"keep": False})
    assert not page("outside", {"keep": True})["outside"] and "fck: 35" in page.text


def test_an_edit_that_cannot_be_saved_is_kept_until_it_can(tmp_path):
    (tmp_path / "folder").write_text("in the way")
    page = Client(tmp_path / "folder" / "floor.yaml")
    assert "annot write" in page("edit", {"title": "Kept"})["unsaved"][0]["problem"]
    (tmp_path / "folder").unlink()
    assert not page("state")["unsaved"] and "Kept" in page.text


def test_a_named_practice_file_is_followed(client, write):
    firm = write("format: 1\nname: Firm\ndefaults: {slab.min_thickness: 11}\n", "firm.yaml")
    page = client(ROOMS + "practice: firm.yaml  # ours\n")
    assert page.result()["elements"]["L2"]["facts"]["thickness"] == 11
    firm.write_text("format: 1\nname: The firm\ndefaults: {slab.min_thickness: 13}\n")
    assert page.result()["elements"]["L2"]["facts"]["thickness"] == 13
    page("practice/adopt", ROBUST.read_bytes())
    assert len(page.result()["practices"]) == 2 and "# ours" in page.text
    firm.write_text("rules: [")
    assert page.settled()["results"] is None


@pytest.mark.parametrize("key", ["practice", "prices"])
def test_a_project_from_the_browser_cannot_name_files(client, write, key):
    other = write("format: 1\nname: Private\n", "other.yaml")
    page = client()
    for name in (other.name, other.as_posix()):
        assert "may not open" in page.refused("start/file", f"{BAY}{key}: {name}\n".encode())
    assert page.text == ROOMS


def test_a_practice_is_checked_and_then_lives_in_the_project(client, run, write):
    page = client()
    checked = page("practice/check", ROBUST.read_bytes(), name="robust.yaml")
    assert checked["test"] == json.loads(run("rules", "test", ROBUST, "--json").out)
    assert checked["check"]["ok"] and page.text == ROOMS
    assert "Unknown key" in page.refused("practice/check", ROOMS.encode())
    for _ in range(2):
        (own,) = page("practice/adopt", ROBUST.read_bytes())["practices"]
    beside = run("design", write(ROOMS, "plain.yaml"), "--practice", ROBUST, "--json")
    assert page.result()["totals"] == json.loads(beside.out)["totals"]
    assert page.result() == designed(run, page.path)
    firms = {rule["id"] for rule in page("rules")["rules"] if rule["practice"] == own["name"]}
    assert firms & set(page.settled()["results"]["fired"])


def test_the_four_starts(tmp_path):
    page = Client(tmp_path / "new.yaml")
    assert page("state")["phase"] == "empty" and not page.path.exists()
    assert "not plausible" in page.refused("start/grid", {"x": "400", "y": "5"})
    assert len(page("start/grid", {"x": "4 3,5", "y": "5"})["elements"]) == 2 + 5 + 6
    page("start/example", {"name": "office"})
    assert page.text == OFFICE.read_text("utf-8")
    assert "Unknown example" in page.refused("start/example", {"name": "../pyproject"})
    page("start/file", BAY.encode("utf-16"))
    assert page.text == BAY
    sheet = Sheet().bay()
    assert page("start/drawing", sheet.data(), name="a.dxf")["imported"]["counts"]["beams"] == 4
    assert "DXF" in page.refused("start/drawing", b"not a drawing", name="a.dxf")
    assert [each.name for each in tmp_path.iterdir()] == ["new.yaml"]
    page.workspace.close()


def test_adopting_gives_the_design_that_was_compared(client, run):
    page = client(BAY.replace("y: [0, 6]}", "y: [0, 6], thickness: 14}"))
    page.settled()
    page("compare/system", {})
    view = page.settled()["compared"]["system"]
    compared = view["data"]
    assert all("slab.thickness" in text for text in view["aside"]) and view["aside"]
    assert compared == json.loads(run("compare", page.path, "--json").out)
    cost = next(each["cost"] for each in compared["options"] if each["system"] == "hollow_core")
    assert page("adopt/system", {"name": "hollow_core"})["compared"] == {}
    assert page.result()["totals"]["cost"] == pytest.approx(cost)


@pytest.mark.parametrize("system", ["solid", "waffle", "hollow_core"])
def test_each_element_has_its_section_bars_and_checks(client, system):
    page = client(BAY.replace("y: [0, 6]}", f"y: [0, 6], system: {system}}}"))
    result = page.result()
    for name in ("L1", "V1", "P1") if system == "solid" else ("L1",):
        section = page("pictures", name=name)["pictures"][0]["image"]
        assert b"<circle" in base64.b64decode(section.partition(",")[2])
        shown, checks = page("element", name=name), result["elements"][name]["checks"]
        assert shown["bars"]
        assert {c["fact"]: c["ratio"] for c in shown["checks"]} == {
            c["fact"]: c["ratio"] for c in checks
        }


def test_adopting_a_model_leaves_the_sizes_open(client):
    page = client()
    page.settled()
    page("compare/method", {})
    page.settled()
    page("adopt/method", {"name": "marcus"})
    assert page.result()["elements"]["L1"]["facts"]["method"] == "marcus"
    assert "thickness" not in page.text


def test_long_work_can_be_cancelled_or_cut_short(client):
    page = client(APARTMENT.read_bytes())
    page("cancel", {"kind": "design"})
    assert (page.settled()["phase"], page("state")["results"]) == ("cancelled", None)
    page(
        "start/file",
        BAY.replace(
            "answers: {", "answers: {design.strategy: optimise, design.optimiser: genetic, "
        ).encode(),
    )
    page.until(lambda state: any(job["search"] for job in state["work"]))
    page("cancel", {"kind": "design", "keep_best": True})
    assert page.settled()["results"]["interrupted"]
    page("compare/system", {})
    page.until(lambda state: any(job["search"] for job in state["work"]))
    assert page("explain", fact="L1.cover")["inputs"] and page("state")["work"]
    page("cancel", {"kind": "compare"})
    assert page.settled()["compared"] == {}


@pytest.mark.parametrize(
    "headers",
    [
        {"Host": f"other.invalid:{PORT}"},
        {"Host": "127.0.0.1:1"},
        {"Origin": "http://other.invalid"},
        {"Origin": "http://127.0.0.1:1"},
        {"Origin": "null"},
        {"Sec-Fetch-Site": "cross-site"},
    ],
    ids=str,
)
def test_other_sites_are_refused(client, headers):
    page = client()
    assert page.send("edit", {"remove": ["L1"]}, headers).status_code == 403
    assert page.send("files/project.yaml", None, headers).status_code == 403
    assert page.text == ROOMS


def test_sizes_are_capped_and_only_the_pages_files_are_served(client):
    page = client()
    assert page.send("start/file", b"#" * 2_000_001).status_code == 413
    home = page.http.get("/", base_url=f"http://localhost:{PORT}")
    assert (
        home.status_code == 200 and "default-src 'none'" in home.headers["Content-Security-Policy"]
    )
    outside = page.http.get("/static/../routes.py", base_url=f"http://localhost:{PORT}")
    assert outside.status_code == 404


def test_the_page_loads_nothing_from_elsewhere_and_builds_no_markup_from_text():
    for path in STATIC.rglob("*.*"):
        text = path.read_text("utf-8").replace("http://www.w3.org/2000/svg", "")
        assert not re.search(r"https?://|innerHTML|outerHTML|insertAdjacentHTML", text), path


def test_the_usual_file_is_resumed_and_no_other_is_taken(tmp_path):
    assert usual_file(tmp_path, "pt").name == "projeto.yaml"
    (tmp_path / "projeto.yaml").write_text("tasks: [something else]\n")
    assert usual_file(tmp_path, "pt").name == "projeto-2.yaml"
    (tmp_path / "projeto-2.yaml").write_text(ROOMS)
    assert usual_file(tmp_path, "pt").name == "projeto-2.yaml"


def test_the_command_explains_a_busy_port_and_a_bad_file(run, write):
    with socket.create_server(("127.0.0.1", 0)) as busy:
        status, _, err = run("serve", "--no-browser", "--port", busy.getsockname()[1])
    assert status == 2 and "is in use" in err and "--port" in err
    status, _, err = run("serve", write("format: 1\nslab: {}\n"), "--no-browser")
    assert status == 2 and 'Did you mean "slabs"' in err


def test_help_does_not_import_the_server():
    script = (
        "import sys, calculista.cli as c; c.run(['serve', '-h']); print('flask' in sys.modules)"
    )
    out = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True).stdout
    assert "--no-browser" in out and out.split()[-1] == "False"


@pytest.mark.parametrize("change", [{"remove": ["L2"]}, {"rename": {"L2": "Sala"}}])
def test_an_element_with_a_value_under_answers_can_go_or_be_renamed(client, change):
    page = client()
    page.path.write_text(page.text.replace("answers:\n", "answers:\n  L2.thickness: 13\n"))
    page("outside", {"keep": False})
    page("edit", change)
    assert "L2" not in page.text and ("thickness: 13" in page.text) == ("rename" in change)
