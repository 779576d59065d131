"""Wind, snow and seismic examples, each run as a project where it gives enough to make one."""

import math

import substruct
from sites import CANOPY, SIGN, sited, values
from substruct_asce7.wind.figures import low_rise_a
from verification.model import Row, Section


def row(item, printed, ours):
    return Row(item, tuple(printed), tuple(ours))


def at_height(top, speed, exposure, year=16, **wind):
    wind |= {"speed": f"{speed} mph", "exposure": exposure}
    sign = SIGN | {"top": f"{top} ft", "width": "3 ft", "height": "3 ft", "area": "7.48 ft^2"}
    return sited(sign, year=year, wind=wind)


def solar_array():
    roof = {"length": "12.889 ft", "width": "90.5 ft", "height": "11.762 ft"}
    snow = {"exposure": "fully_exposed", "thermal": "unheated", "slippery": True}
    project = sited(
        CANOPY | roof | {"snow": snow},
        wind={"speed": "104 mph", "exposure": "B", "elevation": "1117.6 ft"},
        snow={"ground": "50 psf", "risk_category": "I", "terrain": "B"},
    )
    (q,), pressures = values(project, "asce7.qz", "psf"), values(project, "asce7.open_roof", "psf")
    steps = [step for step in project.applied[-1].sheet.steps if step.formula == "asce7.open_roof"]
    nets = [step.inputs[-1].value for step in steps]
    width = substruct.calc("asce7.kb", {"B": "12.889 ft"}).result.value
    ends = {"q_h": f"{q} psf", "GC_w": 0.4, "GC_l": -0.29, "K_B": width, "K_S": 1}
    frames = 1000 * substruct.calc("asce7.frames", ends).result.value
    snows = [values(project, f"asce7.{name}", "psf")[0] for name in ("pf", "ps")]
    return [
        row(
            "Ke, Kz, qh",
            (0.96035, 0.575, 12.990),
            (*values(project, "K_e"), *values(project, "K_z"), q),
        ),
        row("CN at 0, A then B", (-1.8, -1.8, -2.5, -0.5), nets[:4]),
        row("CN at 180", (2.1, 2.1, 2.6, 1.0), nets[4:8]),
        row("CN at 90", (-0.8, -0.6, -0.3, 0.8, 0.5, 0.3), nets[8:]),
        row("p at 0", (-19.875, -19.875, -27.604, -5.521), pressures[:4]),
        row("p at 180", (23.187, 23.187, 28.708, 11.042), pressures[4:8]),
        row("p at 90", (-8.833, -6.625, -3.312, 8.833, 5.521, 3.312), pressures[8:]),
        row("KB, and p on the frames at its KS of 1", (1.6711, 14.978), (width, frames)),
        row("pf, ps, density", (30.24, 21.993, 20.5), (*snows, *values(project, "gamma", "pcf"))),
    ]


def wind():
    tall, new, sign = at_height(45, 145, "C"), at_height(15, 148, "C", 22), at_height(20, 155, "D")
    hill = {"height": "266 ft", "half_length": "320 ft", "distance": "100 ft"}
    steep = at_height(33, 100, "D", topography={"shape": "escarpment", **hill})
    roof = sited(CANOPY | {"slope": "10 deg", "height": "17.5 ft", "length": "26 ft"})
    zones = [
        1000
        * substruct.calc(
            "asce7.low_rise", {"q_h": "35.86 psf", "GC_pf": each, "GC_pi": -0.18}
        ).result.value
        for each in low_rise_a(1.2).values()
    ]

    def pressure(project):
        return [*values(project, "K_z"), *values(project, "q_z", "psf")]

    factors = [values(steep, name)[0] for name in ("K_1", "K_2", "K_3", "K_zt")]
    force = [*values(sign, "C_f"), *values(sign, "asce7.sign", "lb")]
    return [
        row("SEAOC Ex. 8A, quoted: Kh, qh", (1.07, 49.0), pressure(tall)),
        row("SEAOC Ex. 2, quoted: K1, K2, K3, Kzt", (0.475, 0.95, 0.85, 1.93), factors),
        row("SEAOC Ex. 16, quoted: qh", (19.1,), pressure(roof)[1:]),
        row("The same: p at 0", (-11.4, -17.8, -25.4, 0), values(roof, "p", "psf")[:4]),
        row("The same: p at 180", (16.8, 24.9, 27.0, 6.5), values(roof, "p", "psf")[4:8]),
        row("Guide to 7-22, Ex. 6.1, quoted: Kh, qh", (0.85, 47.7), pressure(new)),
        row(
            "Medeek's sign, to 7-10: q, Cf, F in lb",
            (56.62, 1.80, 648),
            [pressure(sign)[1], *force],
        ),
        row("Struware, quoted: zones 1 to 4", (20.8, -18.3, -6.8, -3.9), zones[:4]),
        row("The same: zones 1E to 4E", (28.3, -31.9, -12.6, -9.0), zones[4:]),
    ]


def snowed(ground, pitch, year, roof, **site):
    slope = f"{math.degrees(math.atan(pitch / 12))} deg"
    return sited(CANOPY | {"slope": slope, "snow": roof}, year=year, snow={"ground": ground} | site)


def shaken(levels, structure, **site):
    levels = [{"weight": weight, "height": height} for weight, height in levels]
    site = {"long_period": "8 s", "risk_category": "II"} | site
    return sited(SIGN | {"seismic": structure | {"levels": levels}}, seismic=site)


def snow_and_seismic():
    steep = snowed("30 psf", 8, 16, {"exposure": 1, "thermal": 1}, importance=1)
    flat = snowed("40 psf", 0, 16, {"exposure": 1, "thermal": 1.2}, importance=0.8)
    roof = {"exposure": "partially_exposed", "thermal": "heated", "r_value": 30}
    warm = snowed("30 psf", 6, 22, roof, risk_category="II", terrain="B")
    frame = shaken(
        [("200 kN", f"{height} m") for height in (16, 12, 8, 4)],
        {"r": 3, "system": "concrete_moment_frame", "period": "1.286 s"},
        sds=1.21067,
        sd1=0.673,
        s1=0.673,
        site_class="B",
    )
    soft = [("1626 kip", "60 ft")], {"r": 8, "system": "steel_moment_frame"}
    motions = {"sds": 0.45, "sd1": 0.28, "s1": 0.21, "site_class": "D"}
    shears = [
        values(shaken(*soft, **motions, site_study=each), "V", "kip")[0] for each in (False, True)
    ]
    base = [*values(frame, "T", "s"), *values(frame, "C_s"), *values(frame, "V", "kN")]

    def snow(project, *names):
        return [values(project, name, "psf" * name.startswith("p"))[0] for name in names]

    return [
        row("7-10 Commentary Ex. 1, quoted: Cs, ps", (0.91, 19), snow(steep, "C_s", "p_s")),
        row("7-10 Commentary Ex. 3, quoted: pf, pm", (27, 16), snow(flat, "p_f", "p_m")),
        row("7-22 Commentary Ex. 1, quoted: pf, ps", (23.9, 23.9), snow(warm, "p_f", "p_s")),
        row("STAAD.Pro, to IBC 2003: T, Cs, V in kN", (0.791, 0.2835, 226.8), base),
        row(
            "The same: Fx from the roof down",
            (95.47, 68.67, 43.15, 19.51),
            values(frame, "F_x", "kN"),
        ),
        row("SEAOC Ex. 30, quoted: V in kip, with and without 11.4.8", (91.4, 76.8), shears),
    ]


QUOTED = "Where it says quoted, only a transcription was seen."
SECTIONS = [
    Section(
        "ASCE 7-16: the solar array's wind and snow",
        "The wind and snow pages of the five-pole array's report.",
        "in psf and pcf, held to the last printed digit",
        3,
        0.0011,
        solar_array,
    ),
    Section(
        "ASCE 7: wind examples", QUOTED, "in psf unless named, held to 1.2%", 3, 0, wind, 0.012
    ),
    Section(
        "ASCE 7: snow and seismic examples",
        QUOTED,
        "in psf unless named, held to 1%",
        3,
        0,
        snow_and_seismic,
        share=0.01,
    ),
]
