"""From laboratory results to design values, through whole projects."""

import math
from itertools import pairwise
from pathlib import Path

import numpy as np
import pytest
import yaml
from scipy import stats

import checker
from checker.engine.lookup import elements, find
from checker.engine.run import load_model, run
from checker.intake.load import project_from_data
from checker.language.columns import Gap
from checker.report.figures.laboratory import shear_line
from checker.resources import RULES
from checker.review.audit import audit

EXAMPLE = Path(__file__).parents[3] / "examples" / "soft-ground.yaml"
SCATTER = [-3, 2, 0.5, -1, 2.5, -1.5]
WEIGHTS = [18.2, 18.9, 18.5, 18.4, 18.8, 18.6]


def shear(c=20, slope=0.3, pressures=(100, 200, 300), scatter=SCATTER):
    return [{"soil": "L", "p": p, "tau": c + slope * p + d} for p in pressures for d in scatter]


def samples(weights):
    return [{"id": f"S{n}", "soil": "L", "gamma": gamma} for n, gamma in enumerate(weights)]


def value(result, quantity, element="L"):
    return find(result.world, elements(result.world)[element], quantity)[0].step.value


def verdict(result, rule):
    (entry,) = [r for r in result.to_dict()["results"] if r["rule"] == f"tcvn9362/{rule}"]
    return entry["verdict"]


def is_gap(found, kind):
    return isinstance(found, Gap) and found.kind == kind


def table(file, name):
    return next(yaml.safe_load_all((RULES / file).read_bytes()))["tables"][name]


@pytest.fixture(scope="module")
def check():
    bare = {"format": 1, "standards": ["tcvn9362"], "footings": [{"id": "M"}]}
    model = load_model(project_from_data(bare))

    def check_soil(soil=None, **project):
        soils = [{"id": "L", **(soil or {})}]
        return run(project_from_data(bare | {"soils": soils} | project), model)

    return check_soil


def test_table_a1_is_students_distribution():
    student = table("ground/confidence.yaml", "TA1_student")
    for freedom, *cells in student["rows"]:
        for alpha, cell in zip(student["axes"][1]["across"], cells, strict=True):
            known_to_stray = alpha == 0.98 or (freedom, alpha) == (2, 0.85)
            allowed = 0.047 if known_to_stray else 0.011
            assert cell == pytest.approx(stats.t.ppf(alpha, freedom), abs=allowed)


@pytest.mark.parametrize(("name", "keys"), [("TB1_sand", 2), ("TB2_clay", 3), ("TB3_modulus", 3)])
def test_annex_b_never_improves_with_the_void_ratio(name, keys):
    rows = table("ground/tabulated-values.yaml", name)["rows"]
    for denser, looser in pairwise(rows):
        if denser[: keys - 1] == looser[: keys - 1]:
            for first, second in zip(denser[keys:], looser[keys:], strict=True):
                adopted = [c["value"] if isinstance(c, dict) else c for c in (first, second)]
                assert adopted[0] >= adopted[1]


@pytest.mark.parametrize(
    ("structure", "t_I", "t_II"), [("rc_frame", 1.75, 1.07), ("bridge", 2.26, 1.34)]
)
def test_design_strength_agrees_with_an_independent_regression(check, structure, t_I, t_II):
    tests = shear()
    line = stats.linregress([t["p"] for t in tests], [t["tau"] for t in tests])
    result = check(shear_tests=tests, building={"structure": structure})
    for group, t in (("I", t_I), ("II", t_II)):
        phi = math.degrees(math.atan(line.slope - t * line.stderr))
        assert value(result, f"phi_{group}") == pytest.approx(phi)
        assert value(result, f"c_{group}") == pytest.approx(
            line.intercept - t * line.intercept_stderr
        )
    assert value(result, "tested") is True


def test_design_unit_weight_is_the_lower_confidence_limit(check):
    result = check(samples=samples(WEIGHTS))
    assert value(result, "gamma") == pytest.approx(np.mean(WEIGHTS) - 1.16 * stats.sem(WEIGHTS))
    assert value(result, "gamma_I") == pytest.approx(np.mean(WEIGHTS) - 2.01 * stats.sem(WEIGHTS))


@pytest.mark.parametrize(
    ("tests", "rule", "finding"),
    [
        (shear(scatter=SCATTER[:5]), "shear-count", "fail"),
        (shear(pressures=[100]), "shear-pressures", "fail"),
        (shear(c=-5), "shear-line", "warn"),
        (shear(c=60, slope=-0.05), "shear-line", "warn"),
    ],
)
def test_unsound_shear_tests_give_a_finding_and_no_number(check, tests, rule, finding):
    result = check(shear_tests=tests)
    assert verdict(result, rule) == finding
    for key in ("phi_I", "c_I", "phi_II", "c_II", "phi_tc", "c_tc"):
        assert is_gap(value(result, key), "review")


@pytest.mark.parametrize(("c", "slope"), [(0, 0.6), (15, 0)])
def test_an_exact_line_through_zero_or_level_is_ordinary(check, c, slope):
    result = check(shear_tests=shear(c, slope, scatter=[0] * 6))
    assert value(result, "c_I") == pytest.approx(c, abs=1e-6)
    assert value(result, "phi_I") == pytest.approx(math.degrees(math.atan(slope)), abs=1e-6)


def test_too_few_samples_give_no_unit_weight_unless_earlier_tests_exist(check):
    few = samples(WEIGHTS[:4])
    result = check(samples=few)
    assert verdict(result, "sample-count") == "fail"
    assert is_gap(value(result, "gamma"), "review")
    helped = check({"earlier_tests": "KS-2019"}, samples=few)
    assert value(helped, "gamma") == pytest.approx(18.5 - 1.25 * stats.sem(WEIGHTS[:4]))


def test_an_outlier_is_flagged_and_dropped_only_on_request(check):
    data = {"samples": samples([*WEIGHTS, 23]), "shear_tests": shear()}
    data["shear_tests"].append({"soil": "L", "p": 200, "tau": 130})
    kept, dropped = check(**data), check(**data, drop_outliers=True)
    assert (verdict(kept, "outliers"), verdict(dropped, "outliers")) == ("warn", "pass")
    assert (value(kept, "n_gamma"), value(kept, "n_shear")) == (7, 19)
    assert value(dropped, "gamma_tc") == pytest.approx(np.mean(WEIGHTS))
    assert value(dropped, "shear_slope") == pytest.approx(0.3)


def test_a_standard_value_typed_as_a_design_value_is_used_but_fails(check):
    result = check({"c_I": 20}, shear_tests=shear())
    assert value(result, "c_I") == 20
    assert verdict(result, "declared-strength") == "fail"


def test_a_soil_without_data_lacks_only_the_plain_key_and_is_ordinary(check):
    result = check()
    for key in ("phi_I", "c_I", "phi_II", "c_II", "gamma", "IL", "e", "G", "E", "kind", "Rn"):
        assert {reason.key for reason in value(result, key)} == {f"soils[L].{key}"}
    for flag in ("mud", "peaty", "collapsible", "swelling", "saline", "fill", "eluvial", "tested"):
        assert value(result, flag) is False


def test_a_clay_whose_data_say_mud_is_mud(check):
    result = check({"kind": "clay", "W": 0.65, "W_L": 0.55, "W_P": 0.29, "e": 1.7})
    assert value(result, "mud") is True
    assert verdict(result, "mud-name") == "warn"


def test_tabulated_strength_is_for_group_two_and_counts_as_untested(check):
    loam = {"kind": "loam", "IL": 0.4, "e": 0.7, "organic": 0.02, "origin": "alluvial"}
    assert is_gap(value(check(loam, building={"grade": "III"}), "c_II"), "missing")
    asked = loam | {"tabulated": True}
    result = check(asked, building={"grade": "III"})
    found = [value(result, key) for key in ("c_II", "phi_II", "E")]
    assert found == pytest.approx([25.5, 21.5, 16500])
    assert value(result, "tested") is False
    assert is_gap(value(result, "c_I"), "missing")
    assert is_gap(value(check(asked, building={"grade": "I"}), "c_II"), "review")


@pytest.mark.parametrize(
    ("soil", "words"),
    [
        ({"W_L": 0.2, "W_P": 0.35}, "swapped"),
        ({"kind": "fine_sand", "W": 8}, "% sign"),
        ({"over_500um": 0.4, "over_250um": 0.3}, "cumulative"),
        ({"tabulated": True, "tested": True}, "directly tested"),
    ],
)
def test_contradictory_data_are_refused(check, soil, words):
    with pytest.raises(checker.InputError) as refusal:
        check(soil)
    assert words in refusal.value.problems[0].message.en


def test_the_shear_plot_leaves_out_a_line_that_is_unknown():
    drawing = shear_line(
        "en",
        tests=[{"p": 100, "tau": 50, "outlier": False}, {"p": 200, "tau": 90, "outlier": True}],
        standard={"c": 10, "phi": 21.8},
        group_I={"c": None, "phi": None},
    )
    texts = " ".join(drawing.texts)
    assert "Standard" in texts
    assert "Outlier" in texts
    assert "Group I" not in texts


def test_the_example_goes_from_its_sheets_to_results():
    result = checker.check(EXAMPLE)
    kinds = [value(result, "kind", soil) for soil in ("L2", "L3", "L4")]
    assert kinds == ["loam", "mud", "fine_sand"]
    assert value(result, "density", "L4") == "medium"
    verdicts = {entry["verdict"] for entry in result.to_dict()["results"]}
    assert not verdicts & {"fail", "missing", "review"}


def footing_on(N, M_b=0, **keys):
    load = {"case": "S", "state": "service", "N": N, "M_b": M_b}
    layers = [{"soil": "L", "thickness": 20}]
    return {
        "building": {"structure": "rc_frame", "grade": "IV", "rigid": False},
        "boreholes": [{"id": "H", "water_depth": "none", "dip": 0, "layers": layers}],
        "footings": [
            {"id": "M", "borehole": "H", "shape": "rectangle", "b": 2, "l": 2, "depth": 1.2}
            | {"loads": [load], **keys}
        ],
    }


def steps(*points):
    return [{"soil": "L", "p": p, "e": e} for p, e in points]


def test_a_straight_oedometer_curve_settles_as_its_modulus_does(check):
    # A slope a = 1e-5 per kPa at e = 1 is a modulus of beta (1 + e) / a = 160 MPa. The void
    # ratio falls by under 0.1 % within the zone.
    clay = {"kind": "clay", "IL": 0.3, "gamma": 18, "E": 160_000}
    by_modulus = check(clay, **footing_on(N=600))
    by_curve = check(
        clay | {"E": 9000}, **footing_on(N=600), oedometer_tests=steps((0, 1), (400, 0.996))
    )
    assert value(by_curve, "S", "M") == pytest.approx(value(by_modulus, "S", "M"), rel=2e-3)


@pytest.mark.parametrize("points", [((0, 1), (100, 0.96)), ((0, 1), (50, 0.97), (400, 0.99))])
def test_a_curve_that_is_too_short_or_rises_is_for_review(check, points):
    clay = {"kind": "clay", "IL": 0.3, "gamma": 18, "E": 9000}
    result = check(clay, **footing_on(N=600), oedometer_tests=steps(*points))
    assert verdict(result, "settlement") == "review"


@pytest.mark.parametrize(("N", "finding"), [(540, "pass"), (550, "fail")])
def test_a_footing_sized_by_R0_needs_no_strength(check, N, finding):
    # R = 191 x 1.05 x 3.2 / 4 = 160.44 kPa, against N / 4 + 20 x 1.2.
    loam = {"kind": "loam", "IL": 0.4, "e": 0.85, "gamma": 18, "E": 9000}
    result = check(loam, **footing_on(N=N, M_b=10, presumed="final"))
    assert value(result, "R_presumed", "M") == pytest.approx(160.44)
    assert verdict(result, "presumed-pressure") == finding
    assert verdict(result, "presumed-final-allowed") == "pass"
    assert verdict(result, "mean-pressure") == "not_applicable"
    assert verdict(result, "edge-pressure") == verdict(result, "corner-pressure") == "pass"


@pytest.mark.parametrize(("N", "finding"), [(980, "pass"), (990, "fail")])
def test_untested_coarse_soil_takes_table_d1_in_any_class_of_building(check, N, finding):
    # R = 300 x 1.125 x 3.2 / 4 = 270 kPa, against N / 4 + 20 x 1.2.
    gravel = {"kind": "gravel", "filler": "sand", "filler_share": 0.2, "fragments": "sedimentary"}
    project = footing_on(N=N)
    project["building"]["grade"] = "II"
    result = check(gravel | {"gamma": 20, "E": 40_000}, **project)
    assert value(result, "R_presumed", "M") == pytest.approx(270)
    assert verdict(result, "coarse-soil-pressure") == finding
    assert verdict(result, "mean-pressure") == "not_applicable"
    assert result.exit_code() == (finding == "fail")


@pytest.mark.parametrize(("head", "finding"), [(5.5, "pass"), (5.57, "review"), (5.65, "fail")])
def test_a_verdict_between_the_limits_of_unit_weight_is_for_review(check, head, finding):
    # 3 m of cover weighs 3 x (18.567 -+ 2.01 x 0.258 / sqrt 6) = 55.06 or 56.34 kPa.
    project = footing_on(N=100)
    project["boreholes"][0] |= {"aquifer_depth": 4.2, "aquifer_head_depth": 4.2 - head}
    result = check({"kind": "clay"}, samples=samples(WEIGHTS), **project)
    assert verdict(result, "blow-out") == finding


def slipped_values():
    """What each known mistake makes of the tests, worked without the rules."""
    tests = shear(scatter=[4 * d for d in SCATTER])
    line = stats.linregress([t["p"] for t in tests], [t["tau"] for t in tests])
    c, error = line.intercept, line.intercept_stderr
    angle = math.degrees(math.atan(line.slope))
    mean, deviation = np.mean(WEIGHTS), np.std(WEIGHTS, ddof=1)
    return [
        ("c_I", c, "standard-as-design"),
        ("c_I", c - 1.07 * error, "confidence-swapped"),
        ("c_II", c - 1.75 * error, "confidence-swapped"),
        ("c_I", c - 1.75 * error / math.sqrt(18), "root-n-in-shear"),
        ("phi_I", angle, "standard-as-design"),
        ("gamma_I", mean - 2.01 * deviation, "root-n-omitted"),
        ("IL", (0.29 - 0.23) / 0.38, "liquid-limit-as-divisor"),
    ]


@pytest.mark.parametrize(("quantity", "claimed", "cause"), slipped_values())
def test_an_audit_names_the_mistake_in_a_design_value(check, quantity, claimed, cause):
    result = check(
        {"W": 0.29, "W_P": 0.23, "W_L": 0.38},
        shear_tests=shear(scatter=[4 * d for d in SCATTER]),
        samples=samples(WEIGHTS),
        claims=[{"element": "L", "quantity": quantity, "value": f"{claimed:.2f}"}],
    )
    (finding,) = audit(result).findings
    assert (finding.status, finding.cause.id) == ("differs", cause)


def test_an_audit_finds_the_angle_reduced_and_R0_uncorrected(check):
    tests = shear(c=30, slope=0.8, scatter=[10 * d for d in SCATTER])
    line = stats.linregress([t["p"] for t in tests], [t["tau"] for t in tests])
    angle = math.degrees(math.atan(line.slope)) * (1 - 1.75 * line.stderr / line.slope)
    claims = [
        {"element": "L", "quantity": "phi_I", "value": f"{angle:.2f}"},
        {"element": "M", "quantity": "R_presumed", "value": "191"},
    ]
    loam = {"kind": "loam", "IL": 0.4, "e": 0.85, "gamma": 18}
    result = check(loam, shear_tests=tests, claims=claims, **footing_on(500, presumed="final"))
    assert [f.cause.id for f in audit(result).findings] == ["angle-reduced", "R0-uncorrected"]
