"""Seeded floors of every system and model, and what must hold for each of them."""

import json
import random
from itertools import accumulate

from floors import design, failed, grid, line, slab
from pytest import approx

from calculista.drawings import sheets
from calculista.engine.issued import Issued

KINDS = (
    *("fem", "fem", "marcus", "bares", "navier", "yield_line", "grillage", "strip"),
    *("whole", "whole", "waffle", "waffle", "hollow_core", "hollow_core", "mixed", "mixed"),
)
SIZES = {
    "beam": "width depth",
    "column": "hx hy",
    "solid": "thickness",
    "waffle": "mould thickness flange",
    "free": "mould thickness flange rib_pitch rib_width",
    "hollow_core": "profile topping strand strands top_strands",
}


def _loads(rng, floor, name, kind):
    """Only what the slab's model takes."""
    each = floor["slabs"][name]
    (x0, x1), (y0, y1) = each["x"], each["y"]

    def at(a, b):
        return [round(x0 + a * (x1 - x0), 2), round(y0 + b * (y1 - y0), 2)]

    plate, luck = kind in ("fem", "whole"), rng.random()
    if rng.random() < 0.2:
        each["live_load"] = rng.choice([4, 7, 10])
    if rng.random() < 0.15:
        each["drop"] = rng.choice([5, 10, 25])
    if luck < 0.25 and kind not in ("marcus", "bares", "strip") and "ribs" not in each:
        ends = rng.choice([((0.4, 0), (0.4, 1)), ((0, 0.3), (1, 0.3)), ((0.5, 0.2), (0.5, 0.7))])
        floor["walls"][f"W{name}"] = line(*at(*ends[0]), *at(*ends[1]), load=rng.choice([2, 6]))
    elif luck < 0.4 and (plate or kind in ("navier", "grillage")):
        floor["point_loads"][f"F{name}"] = {"at": at(0.3, 0.6), "load": rng.choice([5, 25])}
    elif luck < 0.5 and plate:
        (a, b), (c, d) = at(rng.choice([0.15, 0.4]), 0.5), at(0.6, 0.8)
        floor["openings"][f"A{name}"] = {"x": [a, c], "y": [b, d]}
    elif luck < 0.6 and plate and (kind == "whole" or not floor["beams"]):
        (a, b), _ = at(0.6, 0.5), (each.pop("x"), each.pop("y"))
        each["outline"] = [[x0, y0], [x1, y0], [x1, b], [a, b], [a, y1], [x0, y1]]
    elif luck < 0.75 and kind != "strip" and floor["beams"]:
        a, _ = at(rng.choice([0.4, 0.5]), 0)
        floor["slabs"][f"{name}b"] = each | {"x": [a, x1]}
        each["x"], floor["beams"][f"V{name}"] = [x0, a], line(a, y0, a, y1)


def varied_floor(seed):
    rng, kind = random.Random(seed), KINDS[seed % len(KINDS)]
    long = kind in ("waffle", "hollow_core", "mixed")
    xs, ys = (
        [
            round(at, 2)
            for at in accumulate(
                (round(rng.uniform(4, 9) if long else rng.uniform(2, 6.5), 1) for _ in range(n)),
                initial=0,
            )
        ]
        for n in rng.choice([(1, 1), (1, 1), (2, 1), (2, 1), (1, 2), (3, 1), (2, 2)])
    )
    floor = grid(xs, ys) | {"walls": {}, "openings": {}, "point_loads": {}}
    if kind != "whole" and rng.random() < 0.25:
        floor |= {"beams": {}, "columns": {}}
    for name, each in list(floor["slabs"].items()):
        own = rng.choice(["fem", "waffle", "hollow_core"]) if kind == "mixed" else kind
        if own in ("waffle", "hollow_core"):
            each["system"] = own
            each |= {"ribs": "x"} if own == "waffle" and rng.random() < 0.15 else {}
        else:
            each |= {"system": "solid"} | ({} if own in ("fem", "whole") else {"method": own})
        if own == "navier":
            each["edges"] = dict.fromkeys(("left", "right", "bottom", "top"), "simple")
        _loads(rng, floor, name, own)
    if floor["beams"] and kind in ("fem", "whole", "mixed") and rng.random() < 0.4:
        reach = rng.choice([0.9, 1.4])
        floor["slabs"]["LB"] = slab(-reach, 0, 0.4, ys[-1], use="balcony", system="solid")
    if floor["beams"] and rng.random() < 0.2:
        floor["beams"]["V1"] |= {"to": [xs[-1] + 1.5, 0], "load": 8}
    if floor["beams"] and rng.random() < 0.4:
        floor["walls"]["W0"] = line(0, ys[-1], xs[-1], ys[-1], masonry="clay_14")
    floor["answers"] = {
        "building.use": rng.choice(["residential", "office", "school", "commercial", "garage"]),
        "building.height": rng.choice([3, 6, 12, 28]),
        "site.environment": rng.choice(["rural", "urban", "urban", "marine"]),
        "concrete.fck": rng.choice([None, None, 40, 60]),
        "floor.model": "whole" if kind == "whole" else "panels",
    }
    if len(floor["slabs"]) == 1 and not floor["beams"] and rng.random() < 0.5:
        floor["answers"]["design.strategy"] = "optimise"
    return floor


def mirrored(floor):
    def element(each):
        points = {k: [-each[k][0], each[k][1]] for k in ("from", "to", "at") if k in each}
        points |= {"x": [-each["x"][1], -each["x"][0]]} if "x" in each else {}
        points |= {"outline": [[-x, y] for x, y in each["outline"]]} if "outline" in each else {}
        return each | points

    sections = (section for section in floor if section != "answers")
    return floor | {s: {name: element(e) for name, e in floor[s].items()} for s in sections}


def sizes(data):
    found = {}
    for name, element in data["elements"].items():
        facts = element["facts"]
        family = "free" if facts.get("mould") == "free" else facts.get("system", element["kind"])
        found |= {f"{name}.{size}": facts[size] for size in SIZES.get(family, "").split()}
    return found


def measures(data):
    return {
        f"{name}.{fact}": element["facts"][fact]
        for name, element in data["elements"].items()
        for fact in ("nk", "steel", "cost", "deflection")
        if fact in element["facts"]
    }


def _about(value):
    return approx(value, rel=1e-4, abs=1e-6) if isinstance(value, float) else value


def examine(floor):
    """The checks that its design fails. Any fault raises."""
    result = design(**floor)
    data = result.to_dict()
    assert json.dumps(data, allow_nan=False) and result.text("pt")
    assert sheets.sheets(Issued(result._design), "pt")
    assert data["totals"]["reactions"] == approx(data["totals"]["load"], rel=1e-6), "equilibrium"
    other = design(**mirrored(floor)).to_dict()
    own, theirs = (sizes(each) | measures(each) | {"ok": each["ok"]} for each in (data, other))
    differ = {k: (v, theirs[k]) for k, v in own.items() if theirs[k] != _about(v)}
    assert not differ, f"mirror: {differ}"
    if result.ok:
        stated = sizes(data) | {"design.strategy": "check", "concrete.fck": result["concrete.fck"]}
        again = design(**floor | {"answers": floor["answers"] | stated})
        assert again.ok, f"stated back: {failed(again)}"
    return failed(result)
