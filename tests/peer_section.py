"""A Section as `structuralcodes` sees it, with the same stress block."""

import numpy as np
from shapely import Point, box
from structuralcodes.geometry import SurfaceGeometry, add_reinforcement
from structuralcodes.materials.basic import GenericMaterial
from structuralcodes.materials.constitutive_laws import UserDefined
from structuralcodes.sections import BeamSection

MM, MPA, NEWTON = 304.8, 0.04788025898, 4448.2216152605  # per ft, ksf and kip


def calculator(section, beta):
    fc, fy, bar = section.materials.fc * MPA, section.materials.fy * MPA, section.materials.bar
    edge, modulus = -0.003 * (1 - beta), 29_000 * 144 * MPA
    block = UserDefined(
        [-0.003, edge - 1e-7, edge, 0, 9],
        [-0.85 * fc, -0.85 * fc, 0, 0, 0],
        eps_u=(-0.003, 9),
        flag=1,
    )
    # Its bars displace no concrete, so that is taken off their own stress.
    strains = np.unique([-9, -fy / modulus, edge - 1e-7, edge, 0, fy / modulus, 9])
    stresses = np.clip(modulus * strains, -fy, fy) + 0.85 * fc * (strains < edge)
    steel = GenericMaterial(1, UserDefined(strains, stresses, eps_u=(-0.5, 0.5), flag=1))
    half = section.width * MM / 2, section.breadth * MM / 2
    outline = (
        Point(0, 0).buffer(half[0], 24) if section.is_round else box(-half[0], -half[1], *half)
    )
    geometry = SurfaceGeometry(outline, GenericMaterial(1, block))
    for x, y in zip(*section.bars, strict=True):
        geometry = add_reinforcement(
            geometry, (x * MM, y * MM), np.sqrt(4 * bar.area / np.pi) * MM, steel
        )
    return BeamSection(geometry).section_calculator


def design_point(section, peer, turn, axial):
    """Axial force and moments on the design surface, in kip and ft, for a tied section."""
    found = peer.calculate_bending_strength(turn, -axial * NEWTON)
    x, y = section.bars
    strain = max(found.eps_a - found.chi_z * x * MM + found.chi_y * y * MM)
    phi = np.interp(strain - section.materials.fy / (29_000 * 144), [0, 0.003], [0.65, 0.9])
    return phi * np.array([-found.n, found.m_z / MM, found.m_y / MM]) / NEWTON
