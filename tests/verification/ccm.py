"""The worked results of FEMA's calculator for the Coastal Construction Manual."""

import substruct
from substruct.plugin import scale
from verification.model import Row, Section

WATER = {"gamma_w": "64 pcf", "d_s": "4.6 ft"}
SHAFT = {"P_o": "975 psf", "D": "15 ft", "s": "3.14 ft", "delta": "22.5 deg"}
BASE = {"P_t": "10710 lb", "M": "14637.2 lb*ft", "L": "8.5 ft"}
LEVELS = {"w_x": "1 kip", "w": "1 kip;1 kip", "h": "13 ft;26 ft", "k": 1}


def calc(number, unit="", **given):
    result = substruct.calc(f"ccm.{number}", given).result
    return result.value * scale(result.unit) / scale(unit)


def flood():
    static = calc("8.3a", "plf", **WATER)
    wave = f"{calc('wave_height', 'ft', d_s='4.6 ft')} ft"
    dry, wet = (calc(f"8.6{side}", "plf", C_p=2.8, **WATER) for side in "ab")
    walls = [calc("8.6c", "lb", f_brkw=f"{load} plf", w="2 ft") for load in (dry, wet)]
    slam = {"gamma_w": "64 pcf", "C_s": 2, "d_s": "7 ft", "h": "0.9 ft", "w": "50 ft"}
    flow = {"C_d": 2, "rho": "1.99 slug/ft^3", "V": "12.2 ft/s", "A": "3.082 ft^2"}
    debris = {"W": "1000 lb", "V": "12.2 ft/s", "C_D": 0.75, "C_B": 1, "C_Str": "0.2 s/ft"}
    pile = {"C_db": 2.25, "gamma_w": "64 pcf", "D": "0.938 ft", "H_b": wave}
    yield "8.1, ft", [4.6], [calc("8.1", "ft", E_sw="10.1 ft", GS="5.5 ft")]
    yield "8.2, ft/s", [4.6, 12.17], [calc(f"8.2{end}", "ft/s", d_s="4.6 ft") for end in "ab"]
    force = calc("8.3b", "lb", f_sta=f"{static} plf", w="0.67 ft")
    yield "8.3, plf and lb", [677.12, 453.67], [static, force]
    yield "8.4, lb", [1280], [calc("8.4", "lb", gamma_w="64 pcf", Vol="20 ft^3")]
    yield "8.5, lb", [869.44], [calc("8.5", "lb", **pile)]
    yield "8.6, plf and lb", [7421.24, 6744.12, 14842.47, 13488.23], [dry, wet, *walls]
    yield "8.7, lb", [20160], [calc("8.7", "lb", **slam)]
    yield "8.8, lb", [912.86], [calc("8.8", "lb", **flow)]
    yield "8.9, lb", [1830], [calc("8.9", "lb", **debris)]
    yield "8.10, ft", [1.76], [calc("8.10", "ft", a="0.88 ft")]
    yield "8.11, ft", [7.28, 5.28], [calc(f"8.11{slab}", "ft", a="0.88 ft") for slab in "ab"]
    yield "8.12, ft", [1.5], [calc("8.12", "ft", L="10 ft")]


def wind_and_earthquake():
    yield "8.13, psf", [48.96], [calc("8.13", "psf", K_z=1, K_zt=1, K_d=0.85, V="150 mph")]
    yield "8.14, psf", [-25.56], [calc("8.14", "psf", q_h="29.38 psf", GC_pf=-0.69, GC_pi=0.18)]
    cs = calc("8.15b", S_DS=0.33, S_D1=0.13, S_1=0.2, R=6, I_e=1, T="0.35 s", T_L="8 s")
    yield "8.15, kip", [374.88], [calc("8.15a", "kip", C_s=cs, W="6816 kip")]
    shares = [calc("8.16b", h_x=f"{height} ft", **LEVELS) for height in (13, 26)]
    forces = [calc("8.16a", "kip", C_vx=share, V="374.88 kip") for share in shares]
    yield "8.16, kip", [124.96, 249.92], forces


def foundations():
    tip = {"P_T": "975 psf", "N_q": 21, "A_T": "0.79 ft^2"}
    depth = calc("fixity", "in", E="1500000 psi", I="322 in^4", n_h="700 pci")
    pier = {"P_a": "500 lb", "h_col": "12 ft", "W_col": "2 ft", "t_col": "2 ft", "w_c": "150 pcf"}
    yield "10.1, lb", [528.98], [calc("10.1", "lb", phi="10 deg", N="3000 lb")]
    yield "10.2, lb", [35196.97], [calc("10.2", "lb", K_HC=1, **tip, **SHAFT)]
    yield "10.3, lb", [11413.03], [calc("10.3", "lb", K_HT=0.6, **SHAFT)]
    yield (
        "10.4, in and ft",
        [26.49, 13.51],
        [depth, calc("10.4", "ft", H="11.3 ft", d=f"{depth} in")],
    )
    yield "10.5, ft", [2.34], [calc("10.5", "ft", x="5 ft", t_foot="1 ft", q="2000 psf", **pier)]
    yield "10.6, psf", [291.24, 5.23], [calc(each, "psf", **BASE) for each in ("10.6", "10.6min")]
    yield "13.1, lb", [5000], [calc("13.1", "lb", W="1000 lb", H="5 ft", S="1 in")]


def rows():
    found = *flood(), *wind_and_earthquake(), *foundations()
    return [Row(item, tuple(printed), tuple(ours)) for item, printed, ours in found]


SECTIONS = [
    Section(
        "FEMA P-55: the calculator",
        "The worked result of each equation in FEMA's spreadsheet, from the inputs that it enters.",
        "as named, held to the last printed digit",
        2,
        0.0051,
        rows,
    )
]
