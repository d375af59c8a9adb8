"""`calc bending` and `calc shear`."""

from calculista.analysis.common import NBR6118
from calculista.analysis.concrete import bending, shear
from calculista.analysis.concrete.materials import Materials
from calculista.analysis.concrete.section import Section
from calculista.knowledge.text import same

from .base import Calculation, Values, require


def in_bending(v: Values) -> Calculation:
    bw, h, d, m = v["bw"], v["h"], v["d"], Materials(v["fck"])
    require(d < h, "d deve ser menor que h.", "d must be less than h.")
    require(
        (v["bf"] is None) == (v["hf"] is None), "bf e hf vêm juntos.", "bf and hf come together."
    )
    require(
        v["bf"] is None or (v["bf"] >= bw and v["hf"] < h),
        "a mesa deve ter bf ≥ bw e hf < h.",
        "a flange needs bf ≥ bw and hf < h.",
    )
    section = Section(bw, h, (v["bf"] or bw) - bw, v["hf"] or 0.0)
    steel = bending.required_steel(v["md"], section, d, m, v["d2"] or h - d)
    check = bending.maximum_steel(steel.tension + steel.compression, section.area)
    values = {"as": steel.tension, "as2": steel.compression, "x_d": steel.x / d}
    values = (values if check.ok else dict.fromkeys(values)) | {
        "as_min": bending.minimum_steel(section, d, m)
    }
    return Calculation(
        values, same(f"{NBR6118}, 14.6.4.3, 17.2.2, 17.3.5.2"), {"span.check.max_steel": check}
    )


def in_shear(v: Values) -> Calculation:
    model = v["model"] or ("I" if v["theta"] is None else "II")
    require(
        model == "II" or v["theta"] in (None, 45),
        "no modelo I, theta é 45°.",
        "in model I, theta is 45°.",
    )
    web = shear.truss(v["vd"], v["bw"], v["d"], Materials(v["fck"]), model, v["theta"] or 30)
    values = {
        "asw": web.asw if web.strut().ok else None,
        "asw_min": web.asw_min,
        "vrd2": web.vrd2,
        "vc": web.vc,
    }
    return Calculation(values, same(web.source), {"span.check.strut": web.strut()})
