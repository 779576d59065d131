"""A solar farm: many supports, each with twelve basic cases, on one kind of pier."""

import numpy as np

CASES = ["D", "L", "S", *(f"W{number}" for number in range(1, 9)), "E"]
PROJECT = """format = 1
reactions = [{ file = "farm.csv", up = "y", force = "kip", moment = "kip*ft" }]
cases = { D = "D", L = "L", S = "S", "W*" = "W", E = "E" }
combinations = { standard = "asce7-16", sds = 1.0, rho = 1.0 }
soils.site.layers = [{ bottom = "40 ft", allowable_lateral = "300 psf/ft" }]

[[foundations]]
kind = "pile"
supports = ["*"]
soil = "site"
shape = "round"
material = "concrete"
installation = "drilled"
width = "30 in"
depth = "12 ft"
checks.czerniak = {}
"""


def write_farm(folder, supports):
    """The path of the project file."""
    values = np.random.default_rng(1).uniform(-1, 1, (supports, len(CASES), 6)) * [
        2,
        6,
        2,
        20,
        1,
        20,
    ]
    values[:, :3] *= 0.1
    values[:, :3, 1] += 4
    with (folder / "farm.csv").open("w") as file:
        file.write("support,case,Fx,Fy,Fz,Mx,My,Mz\n")
        for support, rows in enumerate(values.round(3), 1):
            for case, row in zip(CASES, rows.tolist(), strict=True):
                file.write(f"{support},{case},{','.join(map(str, row))}\n")
    (folder / "farm.toml").write_text(PROJECT)
    return folder / "farm.toml"
