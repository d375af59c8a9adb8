"""Sweeps."""

import csv
import json
from pathlib import Path

import pytest
from floors import design, slab, text_of
from openpyxl import load_workbook
from pytest import approx

from calculista.study.plan import Study

SWEEP = ("span=4:6", "slab.live_load=2;4,5", "--show", "L1.thickness")


@pytest.fixture
def floor(write):
    return write(text_of({"L1": slab(0, 4, 0, 2)}))


def rows(ran):
    assert ran.status == 0, ran.err
    return json.loads(ran.out)["rows"]


def test_each_row_is_a_design_and_the_files_agree(run, floor):
    found = rows(run("study", floor, *SWEEP, "--json", "--jobs", "2", "--lang", "pt"))
    assert [(row["span"], row["slab.live_load"]) for row in found] == [
        (s, q) for s in (4, 5, 6) for q in (2, 4.5)
    ]
    last = design({"L1": slab(0, 6, 0, 6, live_load=4.5)})
    assert (found[-1]["L1.thickness"], found[-1]["totals.cost"]) == (
        last["L1.thickness"],
        last["totals.cost"],
    )
    table = list(
        csv.reader(Path("study/study.csv").read_text("utf-8-sig").splitlines(), delimiter=";")
    )
    book = load_workbook("study/study.xlsx")
    assert table[-1][:2] == ["6", "4,5"] and book["Casos"]["E7"].value == approx(
        last["totals.cost"]
    )
    assert book["Matriz"]["C4"].value == last["L1.thickness"]
    assert sorted(path.name for path in Path("study").iterdir()) == [
        "study.csv",
        "study.png",
        "study.xlsx",
    ]
    assert Path("study/study.png").read_bytes().startswith(b"\x89PNG")


def test_a_load_span_table_shows_no_number_for_a_plank_that_fails(run):
    plank = ("finishes=1", "profile=LA15", "strand=CP190_12.7", "strands=5", "topping=5", "fck=50")
    ran = run("study", "plank", "span=5;12", "live_load=2:3", *plank, "--jobs", "1", "-o", "t.csv")
    assert (
        "LA15+5 5×CP190_12.7" in ran.out and "2 of 4 cases pass" in ran.out and "4 of 4" in ran.err
    )
    last = list(csv.DictReader(Path("t.csv").read_text("utf-8-sig").splitlines()))[-1]
    assert (last["cost (R$)"], last["passes"]) == ("", "no") and "ratio" in last["reason"]


def test_it_resumes_only_the_same_study(run, floor, monkeypatch):
    work_out, worked = Study.work_out, []

    def stopping(study, case):
        worked.append(case)
        if len(worked) in (5, 11):
            raise KeyboardInterrupt
        return work_out(study, case)

    monkeypatch.setattr(Study, "work_out", stopping)
    command = ("study", floor, *SWEEP, "--jobs", "1", "--json")
    assert run(*command).status == 130 and not Path("study/study.csv").exists()
    with Path("study/study.journal").open("a") as journal:
        journal.write('["cut sho')
    assert len(rows(run(*command))) == 6 and len(worked) == 5 + 2
    assert run(*command).status == 130
    assert len(rows(run(*command, "--set", "slab.finishes=2"))) == 6 and len(worked) == 11 + 6


def test_on_a_local_dask_cluster(run, floor):
    from distributed import LocalCluster

    with LocalCluster(
        n_workers=1, threads_per_worker=1, host="127.0.0.1", dashboard_address=None
    ) as cluster:
        found = rows(
            run("study", floor, *SWEEP, "--json", "--scheduler", cluster.scheduler_address)
        )
    assert found == rows(run("study", floor, *SWEEP, "--json", "--jobs", "1"))


@pytest.mark.parametrize(
    ("argument", "cause"),
    [
        ("slab.live_load=2,5", "one number or two"),
        ("span=6:4", "does not rise"),
        ("span=1:20:0.0001", "more than 20000"),
        ("slab.sistem=solid", "slab.system"),
        ("slab.system=solid,flat", "not one of the choices"),
        ("L1.md_x=1:3", "a result"),
    ],
)
def test_a_bad_range_is_refused_before_any_work(run, floor, argument, cause):
    status, _, err = run("study", floor, argument)
    assert status == 2 and cause in err and not Path("study").exists()


def test_a_sweep_says_which_slabs_it_does_not_reach(run, write):
    slabs = {"L1": slab(0, 4, 0, 4, live_load=3)}
    ran = run("study", write(text_of(slabs)), "slab.live_load=2;6")
    assert ran.status == 2 and "would change nothing" in ran.err
    path = write(text_of(slabs | {"L2": slab(4, 7, 0, 4)}))
    for command in (("study", "--jobs", "1"), ("what-if",), ("design", "--set")):
        said = " ".join(run(command[0], path, *command[1:], "slab.live_load=6").out.split())
        assert "states its own. [L1]" in said


def test_a_table_never_replaces_the_price_list(run, write):
    write("item,key,price\nconcrete,25,700\n", "own.csv")
    path = write(text_of({"L1": slab(0, 4, 0, 4)}, prices="own.csv"))
    assert "price list" in run("study", path, "span=4", "-o", "own.csv").err
    assert "700" in Path("own.csv").read_text()
