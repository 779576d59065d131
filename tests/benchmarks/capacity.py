"""Capacity points in a four-layer profile, against geotech-staff-engineer."""

import axial_pile as peer

import substruct
from benchmarks.measure import report, seconds

# Thickness in m, unit weight in kN/m^3, friction angle and cohesion in kPa.
LAYERS = [(5, 18, 0, 30), (7, 19, 30, 0), (6, 17, 0, 50), (14, 20, 30, 0)]
PEER_POINTS = 2_000


def our_project(check):
    layers, bottom = [], 0
    for thickness, weight, phi, cohesion in LAYERS:
        bottom += thickness
        strength = {"friction_angle": f"{phi} deg"} if phi else {"cohesion": f"{cohesion} kPa"}
        drained = {"em2906": {"drained": {"friction_angle": f"{phi or 23} deg"}}}
        layers.append(
            {"bottom": f"{bottom} m", "unit_weight": f"{weight} kN/m^3"} | strength | drained
        )
    pile = {"kind": "pile", "soil": "site", "shape": "square", "material": "concrete"}
    pile |= {"installation": "driven", "width": "0.4 m", "depth": "20 m"}
    pile["size"] = {
        "width": {"min": "300 mm", "max": "795 mm", "step": "5 mm"},
        "depth": {"min": "3 m", "max": "27.975 m", "step": "25 mm"},
    }
    pile["checks"] = {check: {"factor_of_safety": 2.5}}
    soil = {"water_depth": "3 m", "layers": layers}
    return substruct.make_project({"soils": {"site": soil}, "foundations": [pile]})


def run(_folder):
    layers = [
        peer.AxialSoilLayer(t, "cohesionless" if phi else "cohesive", weight, phi, cohesion)
        for t, weight, phi, cohesion in LAYERS
    ]
    soil = peer.AxialSoilProfile(layers=layers, gwt_depth=3)
    analysis = peer.AxialPileAnalysis(pile=peer.make_concrete_pile(0.4), soil=soil, pile_length=20)
    theirs = seconds(lambda: analysis.capacity_vs_depth(3, 28, PEER_POINTS)) / PEER_POINTS
    for check in ("navfac", "em2906"):
        project = our_project(check)
        points = len(substruct.capacity(project).foundations[0].is_above)
        ours = seconds(lambda project=project: substruct.capacity(project)) / points
        detail = f"{ours * 1e6:.2f} against {theirs * 1e6:.0f} microseconds, over {points:,} points"
        yield report(f"{check}: cost of a point / the peer's", ours / theirs, 1 / 20, detail)
