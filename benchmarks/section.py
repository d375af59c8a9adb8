"""A column's Mx-My envelope against structuralcodes, with the same material laws.

Exits 1 unless the two agree within 1% and ours is at least 30 times faster.
"""

import sys

import numpy as np
from measure import best
from structuralcodes.geometry import RectangularGeometry, add_reinforcement
from structuralcodes.materials.basic import GenericMaterial
from structuralcodes.materials.constitutive_laws import ElasticPlastic, ParabolaRectangle
from structuralcodes.sections import BeamSection

from calculista.analysis.columns import section
from calculista.analysis.concrete.materials import ES, Materials, bar_area

POINTS = 32


def peer_section(ours: section.Rectangle, m: Materials, integrator: str = "marin") -> BeamSection:
    """In N and mm."""
    law = ParabolaRectangle(m.peak_stress / 1e3, -m.eps_c2, -m.eps_cu, float(m.exponent))
    steel = GenericMaterial(7850, ElasticPlastic(ES / 1e3, m.fyd / 1e3, eps_su=0.01))
    shape = RectangularGeometry(1e3 * ours.hx, 1e3 * ours.hy, GenericMaterial(2500, law), True)
    for x, y, area in zip(ours.x, ours.y, ours.area, strict=True):
        shape = add_reinforcement(shape, (1e3 * x, 1e3 * y), 2e3 * np.sqrt(area / np.pi), steel)
    return BeamSection(shape, integrator=integrator)


def peer_envelope(peer: BeamSection, nd: float, points: int) -> np.ndarray:
    """Magnitudes of the moments along x and along y, kN·m."""
    domain = peer.section_calculator.calculate_mm_interaction_domain(-1e3 * nd, points)
    return np.abs([domain.m_z, domain.m_y]) / 1e6


def main() -> int:
    m, nd = Materials(30e3), 1000.0
    ours = section.around(0.3, 0.5, 0.045, 3, 4, bar_area(0.016))
    angles = np.linspace(0, 2 * np.pi, POINTS, endpoint=False)
    time, _ = best(lambda: section.resistance(ours, nd, angles, m), 20)
    curve = section.envelope(ours, np.array([nd]), m, 49)
    status = 0
    for integrator in ("marin", "fiber"):
        peer = peer_section(ours, m, integrator)
        slow, moments = best(lambda peer=peer: peer_envelope(peer, nd, POINTS), 3)
        error = np.abs(curve.ratio(*moments[:, :, None]) - 1).max()
        print(f"{integrator}: ours is {slow / time:.0f} times faster; they differ by {error:.2%}")
        status |= slow / time < 30 or error > 0.01
    return int(status)


if __name__ == "__main__":
    sys.exit(main())
