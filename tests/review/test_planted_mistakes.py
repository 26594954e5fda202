"""An author who shares no code with the engine writes calculations, with or without a mistake."""

import copy
import math
import random

import numpy as np

CALCULATIONS = 200
FIRST_WRONG_STEP = {
    "misprint": "A",
    "unit-slip": "R",
    "buoyancy-omitted": "gamma_II",
    "groups-confused": "R",
    "sides-swapped": "R",
    "footing-weight-omitted": "P",
    "loads-confused": "P",
    "lever-arm-omitted": "p_edge",
    "beta-omitted": "S",
    "sum-stopped-early": "S",
}


def draw(rng, mistake):
    b = rng.randrange(14, 28) / 10
    l = round(b * rng.uniform(1.3, 1.8), 1)
    depth, N = rng.randrange(12, 22) / 10, round(b * l * rng.uniform(170, 260))
    wet = mistake == "buoyancy-omitted" or rng.random() < 0.4
    return {
        **{"b": b, "l": l, "depth": depth, "N": N, "N_ultimate": round(N * rng.uniform(1.12, 1.3))},
        **{"M": round(N * l * rng.uniform(0.02, 0.05)), "Q": round(N * rng.uniform(0.04, 0.08))},
        **{
            "phi": 34 if mistake == "misprint" else rng.randrange(26, 38, 2),
            "c": rng.randrange(1, 4),
        },
        **{"gamma": rng.randrange(170, 190) / 10, "gamma_sat": rng.randrange(192, 205) / 10},
        **{"E": rng.randrange(15, 40) * 1000, "wet": wet, "arm": rng.randrange(8, 13) / 10},
    }


def project(pad, d):
    data = copy.deepcopy(pad)
    data["soils"][0] |= {"gamma": d["gamma"], "gamma_sat": d["gamma_sat"], "E": d["E"]}
    data["soils"][0] |= {"phi_II": d["phi"], "c_II": d["c"], "phi_I": d["phi"] - 2, "c_I": 0}
    data["boreholes"][0]["water_depth"] = d["depth"] if d["wet"] else "none"
    loads = [
        {"case": "C1", "state": "service", "N": d["N"], "M_l": d["M"], "Q_l": d["Q"]},
        {"case": "U1", "state": "ultimate", "N": d["N_ultimate"]},
    ]
    sizes = {key: d[key] for key in ("b", "l", "depth")}
    data["footings"][0] |= sizes | {
        "load_height": d["arm"],
        "loads": loads,
        "check_capacity": False,
    }
    return data


def bearing_factors(phi):
    angle = math.radians(phi)
    k = math.pi / (1 / math.tan(angle) + angle - math.pi / 2)
    return k / 4, 1 + k, k / math.tan(angle)


def settlement(d, p_0, gamma_below, beta, deepest):
    z = np.arange(0.005, deepest, 0.01)
    x, y = d["b"] / 2, d["l"] / 2
    r = np.sqrt(x * x + y * y + z * z)
    share = np.arctan(x * y / (z * r)) + x * y * z / r * (1 / (x * x + z * z) + 1 / (y * y + z * z))
    added = 2 / math.pi * share * p_0
    within = added > 0.2 * (d["gamma"] * d["depth"] + gamma_below * z)
    return beta * added[within].sum() * 0.01 / d["E"]


def calculation(d, mistake):
    """Each step is rounded as printed, and the next one goes on from the rounded number."""
    printed = {}

    def step(name, value, decimals, unit=""):
        printed[name] = f"{value:.{decimals}f}{unit}"
        return round(value, decimals)

    effective = d["gamma_sat"] - 10 if d["wet"] else d["gamma"]
    below = step("gamma_II", d["gamma_sat"] if mistake == "buoyancy-omitted" else effective, 1)
    if mistake == "groups-confused":
        (A, B, D), c = bearing_factors(d["phi"] - 2), 0
    else:
        (A, B, D), c = bearing_factors(d["phi"]), d["c"]
        A = step("A", 2.55 if mistake == "misprint" else A, 2)
        B, D = step("B", B, 2), step("D", D, 2)
    width = d["l"] if mistake == "sides-swapped" else d["b"]
    R = 1.4 * (A * width * below + B * d["depth"] * d["gamma"] + D * c)
    step("R", R / 10 if mistake == "unit-slip" else R, 1)
    area = d["b"] * d["l"]
    weight = 0 if mistake == "footing-weight-omitted" else 20 * d["depth"] * area
    P = step("P", d["N_ultimate" if mistake == "loads-confused" else "N"] + weight, 0)
    p = step("p", P / area, 0)
    moment = d["M"] + (0 if mistake == "lever-arm-omitted" else d["Q"] * d["arm"])
    step("p_edge", p + 6 * moment / (area * d["l"]), 0)
    p_0 = step("p_0", p - d["gamma"] * d["depth"], 0)
    beta = 1 if mistake == "beta-omitted" else 0.8
    deepest = 2 * d["b"] if mistake == "sum-stopped-early" else 25
    step("S", 100 * settlement(d, p_0, effective, beta, deepest), 2, " cm")
    return printed


def is_noticeable(d, mistake):
    """A mistake within the tolerance of its step is, rightly, no finding."""
    step = FIRST_WRONG_STEP[mistake]
    wrong, right = (float(calculation(d, m)[step].split()[0]) for m in (mistake, None))
    return abs(wrong / right - 1) > (0.07 if step == "S" else 0.025)


def claims(printed):
    return [(name, value, ("case", "C1")) for name, value in printed.items()]


def test_the_planted_step_is_found_in_all_and_its_cause_in_nine_of_ten(audited, pad):
    rng, causes_found = random.Random(9362), 0
    for number in range(CALCULATIONS):
        mistake = list(FIRST_WRONG_STEP)[number % len(FIRST_WRONG_STEP)]
        while not is_noticeable(d := draw(rng, mistake), mistake):
            pass
        findings = audited(project(pad, d), *claims(calculation(d, mistake))).findings
        differing = [finding for finding in findings if finding.status == "differs"]
        assert [f.claim.row["quantity"] for f in differing] == [FIRST_WRONG_STEP[mistake]], (
            mistake,
            d,
        )
        causes_found += bool(differing[0].cause and differing[0].cause.id == mistake)
    print(f"causes found: {causes_found} of {CALCULATIONS}")
    assert causes_found >= 0.9 * CALCULATIONS


def test_a_correct_but_rounded_calculation_has_no_finding(audited, pad):
    rng = random.Random(2012)
    for _ in range(CALCULATIONS):
        d = draw(rng, None)
        findings = audited(project(pad, d), *claims(calculation(d, None))).findings
        assert {finding.status for finding in findings} == {"agrees"}, d
