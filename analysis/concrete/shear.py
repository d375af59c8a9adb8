"""Shear and torsion without axial force. NBR 6118:2026, 17.4, 17.5, 17.7, 18.3.3 and 19.4."""

from typing import NamedTuple

import numpy as np

from ..common import MPA, NBR6118, Check, Num, OutOfScope
from .materials import Materials


def slab_fctd(m: Materials) -> Num:
    """For shear without stirrups, fck counts up to 60 MPa."""
    return np.minimum(m.fctd, Materials(60 * MPA, m.gamma_c).fctd)


def slab_shear(vsd: Num, d: Num, steel: Num, m: Materials) -> Check:
    """Shear in a slab without stirrups, kN/m, with `steel` in tension, m²/m.

    Assumes that at least half of the bottom steel reaches the support.
    """
    tau_rd = 0.25 * slab_fctd(m)
    k = np.maximum(1.6 - d, 1.0)
    rho1 = np.minimum(steel / d, 0.02)
    return Check(
        np.abs(vsd),
        tau_rd * k * (1.2 + 40 * rho1) * d,
        f"{NBR6118}, 19.4.1",
        "VSd ≤ VRd1 = τRd·k·(1.2 + 40·ρ1)·d",
        {"τRd": tau_rd, "k": k, "ρ1": rho1, "d": d},
    )


class Truss(NamedTuple):
    """A web with vertical stirrups under a shear force. Steel areas in m²/m, all legs."""

    vsd: Num
    vrd2: Num
    vc: Num
    lever: Num  # the shear that a unit of Asw/s carries
    asw_min: Num
    source: str

    @property
    def asw(self) -> Num:
        """Stirrups needed, before the minimum."""
        return np.maximum(self.vsd - self.vc, 0) / self.lever

    def shift(self, d: Num, theta: float) -> Num:
        """aℓ, by which the envelope of moments moves away from each peak."""
        carried = np.maximum(self.vsd - self.vc, 1e-9)
        return (
            d * np.clip(self.vsd / carried / 2 / np.tan(np.radians(theta)), 0.5, 1)
            if self.vsd
            else d
        )

    def strut(self) -> Check:
        formula = "VSd ≤ VRd2 = 0.54·αv2·fcd·bw·d·sin²θ·cot θ"
        return Check(self.vsd, self.vrd2, self.source, formula)

    def tie(self, asw: Num) -> Check:
        formula = "VSd ≤ Vc + Vsw; Vsw = (Asw/s)·0.9·d·fywd·cot θ"
        terms = {"Vc": self.vc, "Vsw": asw * self.lever, "Asw/s": asw}
        return Check(self.vsd, self.vc + asw * self.lever, self.source, formula, terms)


def truss(vsd: Num, bw: Num, d: Num, m: Materials, model: str = "I", theta: float = 45) -> Truss:
    """Model I (struts at 45°, constant Vc) or model II (struts at theta degrees, falling Vc)."""
    if not 30 <= theta <= 45:
        raise OutOfScope("theta", (30, 45), "°")
    angle = np.radians(45 if model == "I" else theta)
    vsd = np.abs(vsd)
    vrd2 = 0.54 * m.alpha_v2 * m.fcd * bw * d * np.sin(angle) * np.cos(angle)
    vc = 0.6 * m.fctd * bw * d
    if model != "I":
        vc = vc * np.clip((vrd2 - vsd) / (vrd2 - vc), 0, 1)
    source = f"{NBR6118}, " + ("17.4.2.2" if model == "I" else "17.4.2.3")
    return Truss(vsd, vrd2, vc, 0.9 * d * m.fywd / np.tan(angle), 0.2 * m.fctm / m.fyk * bw, source)


def stirrup_spacing_limits(web: Truss, d: Num) -> tuple[Num, Num]:
    """Largest spacing along the beam, and between legs across it. 18.3.3.2."""
    use = web.vsd / web.vrd2
    along = np.where(use <= 0.67, np.minimum(0.6 * d, 0.30), np.minimum(0.3 * d, 0.20))
    across = np.where(use <= 0.20, np.minimum(d, 0.80), np.minimum(0.6 * d, 0.35))
    return along, across


class Tube(NamedTuple):
    """The equivalent hollow section under a torque, and the steel that it needs."""

    tsd: Num
    trd2: Num
    he: Num
    ae: Num
    ue: Num
    stirrup_leg: Num  # m²/m in each outer leg
    longitudinal: Num  # m² for each metre of the perimeter ue

    def strut(self, web: Truss) -> Check:
        return Check(
            web.vsd / web.vrd2 + self.tsd / np.maximum(self.trd2, 1e-9),
            1.0,
            f"{NBR6118}, 17.5.1.5, 17.7.2.2",
            "VSd/VRd2 + TSd/TRd2 ≤ 1; TRd2 = 0.5·αv2·fcd·Ae·he·sin 2θ",
            {"VSd": web.vsd, "VRd2": web.vrd2, "TSd": self.tsd, "TRd2": self.trd2, "he": self.he},
        )


def tube(tsd: Num, bw: Num, h: Num, c1: Num, m: Materials, theta: float = 45) -> Tube:
    """Torsion of a solid rectangle; c1 runs from a side face to the corner bar's axis. 17.5.1.

    The wall is A/u thick. Where that is under 2·c1 it is also kept within bw − 2·c1, and its
    centre line passes through the corner bars (17.5.1.4.1).
    """
    angle = np.radians(theta)
    full = bw * h / (2 * (bw + h))
    thin = full < 2 * c1
    he = np.where(thin, np.clip(bw - 2 * c1, 1e-3, full), full)
    inset = np.where(thin, 2 * c1, full)
    width, height = np.maximum(bw - inset, 1e-3), np.maximum(h - inset, 1e-3)
    ae = width * height
    flow = np.abs(tsd) / (2 * ae * m.fywd)
    return Tube(
        np.abs(tsd),
        0.5 * m.alpha_v2 * m.fcd * ae * he * np.sin(2 * angle),
        he,
        ae,
        2 * (width + height),
        flow * np.tan(angle),
        np.maximum(flow / np.tan(angle), 0.2 * m.fctm / m.fyk * he),  # minimum: 17.5.1.2
    )
