"""Sections 5 to 15, from a project to its verdicts. Each number is worked out in its comment."""

import math
from pathlib import Path

import numpy as np
import pytest
from scipy.spatial import ConvexHull

import checker
from checker import InputError
from checker.engine.run import load_model, run
from checker.intake.load import project_from_data

EXAMPLE = Path(__file__).parents[3] / "examples" / "line-tower.yaml"
STRENGTH = {"phi_II": 20, "c_II": 20, "phi_I": 20, "c_I": 10, "tested": True}
LOAM = {"kind": "loam", "IL": 0.3, "gamma": 16, "E": 15000, "nu": 0.35, "cv": 5000} | STRENGTH
LOESS = LOAM | {"collapse_strain": 0.03, "collapse_pressure": 80}
SAND = {"kind": "medium_sand", "gamma": 19, "E": 30000, "nu": 0.3} | STRENGTH
FRAME = {"structure": "rc_frame", "rigid": False, "storeys": 3}
LEAK = {"kind": "local", "source_depth": 1.5}


def load(N, state="service", **keys):
    return {"case": f"{state} {N}", "state": state, "N": N} | keys


def pad(*loads, **keys):
    """2 m square and 1.5 m deep: it weighs 120 kN, and bears 200 kPa under the default load."""
    shape = {"id": "M", "borehole": "H", "shape": "rectangle", "b": 2, "l": 2, "depth": 1.5}
    return shape | {"loads": list(loads) or [load(680)]} | keys


def by_rule(result):
    found = result.to_dict()["results"]
    return {(r["element"] or "", r["rule"].removeprefix("tcvn9362/")): r for r in found}


@pytest.fixture(scope="module")
def check():
    """Layers are (soil, thickness) from the top; a thick loam lies below them."""
    bare = {"format": 1, "standards": ["tcvn9362"]}
    model = load_model(project_from_data(bare))

    def results(*layers, footings=None, water="none", below=LOAM, **keys):
        layers = [*layers, (below, 30)]
        log = [{"soil": f"L{n}", "thickness": h} for n, (_, h) in enumerate(layers)]
        project = {
            "building": FRAME,
            "soils": [{"id": f"L{n}"} | soil for n, (soil, _) in enumerate(layers)],
            "boreholes": [{"id": "H", "water_depth": water, "layers": log}],
            "footings": footings or [pad()],
        }
        return by_rule(run(project_from_data(bare | project | keys), model))

    return results


def added(found):
    settlement = found["M", "settlement"]
    return settlement["demand"] - settlement["values"]["S"]


def test_ordinary_ground_under_shallow_fill_gains_one_line_a_topic(check):
    found = check(({"kind": "fill", "gamma": 17}, 1.5))
    lines = [r for r in found.values() if r["clause"].split(".")[0] in map(str, range(5, 16))]
    assert [r["verdict"] for r in lines] == ["not_applicable"] * 12


def test_collapse_adds_to_the_settlement_and_caps_R(check):
    found = check((LOESS, 3.5), wetting=LEAK)
    # m = 0.5 + 1.5 * (200 - 80)/100 = 2.3, on 2 m of loess.
    assert added(found) == pytest.approx(2.3 * 0.03 * 2)
    assert found["M", "settlement"]["verdict"] == "fail"
    assert found["M", "mean-pressure"]["capacity"] == 80


def test_collapsible_soil_never_passes_without_its_wetting(check):
    found = check((LOESS, 3.5))
    assert found["M", "settlement"]["verdict"] == "missing"
    assert found["M", "mean-pressure"]["verdict"] == "missing"


def test_soaked_strength_replaces_the_cap(check):
    found = check((LOESS | {"phi_II_soaked": 10, "c_II_soaked": 10}, 3.5), wetting=LEAK)
    R = 1.1 * (0.18 * 2 * 16 + 1.73 * 1.5 * 16 + 4.17 * 10)
    assert found["M", "mean-pressure"]["capacity"] == pytest.approx(R)


def test_a_buried_collapsible_layer_is_a_weak_layer(check):
    found = check((LOAM, 2.5), (LOESS, 2), wetting=LEAK)
    assert found["M", "weak-layer"]["capacity"] == 80


def test_a_light_footing_on_type_I_does_not_collapse(check):
    assert added(check((LOESS, 5.5), footings=[pad(load(200))], wetting=LEAK)) == 0


def test_the_deep_part_collapses_under_its_own_weight(check):
    # The overburden passes 80 kPa at 5 m, leaving 5.1 m; B/H = 0.4 reduces it by 0.8.
    light = [pad(load(0), sublayer=0.1)]
    found = check((LOESS, 10.1), footings=light, wetting=LEAK | {"width": 4.04})
    assert added(found) == pytest.approx(0.8 * 0.03 * 5.1)


def test_merged_zones_leave_no_gap(check):
    # The total pressure stays above 80 kPa, and m = 1 at 113.3 kPa: all 8.5 m collapse alike.
    found = check((LOESS, 10), footings=[pad(load(750), b=3, l=3)], wetting=LEAK)
    assert added(found) == pytest.approx(0.03 * 8.5)


def test_a_borehole_has_to_pass_through_collapsible_soil(check):
    assert check(below=LOESS, wetting=LEAK)["M", "settlement"]["verdict"] == "review"


@pytest.mark.parametrize(("kind", "share"), [("local", 1), ("groundwater", 0)])
def test_a_leak_wets_one_footing_and_groundwater_all(check, kind, share):
    pair = [pad(x=0, y=0), pad(id="N", x=6, y=0)]
    found = check((LOESS, 3.5), footings=pair, wetting=LEAK | {"kind": kind})
    demand = found["M", "added-differential-settlement"]["demand"]
    assert demand == pytest.approx(share * 0.138 / 6, abs=1e-9)


def test_water_spreads_under_a_near_footing(check):
    # At 2.1 m the front is 2.1/tan 50° below the base, so that much of the other stays dry.
    pair = [pad(x=0, y=0), pad(id="N", x=2.1, y=0)]
    found = check((LOESS, 3.5), footings=pair, wetting=LEAK)
    demand = found["M", "added-differential-settlement"]["demand"]
    assert demand == pytest.approx(2.3 * 0.03 / math.tan(math.radians(50)))


def test_heave_and_shrinkage_under_a_covered_surface(check):
    clay = LOAM | {"swelling": True, "W": 0.26, "W_wetted": 0.29, "e": 0.8}
    wetting = {"kind": "gradual", "active_depth": 2.5, "drying": True}
    found = check((clay | {"shrinkage_strain": 0.01}, 6), footings=[pad(load(40))], wetting=wetting)
    # One metre swells by 2 * 0.03/1.8 under less than 50 kPa; a quarter of 8 cm is allowed.
    heave = found["M", "heave"]
    assert (heave["demand"], heave["capacity"]) == pytest.approx((0.8 * 0.06 / 1.8, 0.02))
    assert added(found) == pytest.approx(1.3 * 0.01)


def test_heave_on_soaking_follows_the_tests_under_load(check):
    tests = [{"soil": "L0", "p": p, "h_loaded": 20, "h_soaked": 20.4} for p in (10, 100)]
    clay = LOAM | {"swelling": True, "swell_pressure": 150}
    wetting = {"kind": "groundwater", "drying": False}
    found = check((clay, 2.5), footings=[pad(load(40))], wetting=wetting, swell_tests=tests)
    assert found["M", "heave"]["demand"] == pytest.approx(0.8 * 0.02 * 1)


def test_no_base_on_peat(check):
    found = check((LOAM | {"organic": 0.45}, 3))
    assert found["M", "not-on-peat"]["verdict"] == "fail"


def test_mud_is_noticed_from_its_data_and_calls_for_a_stability_check(check):
    mud = LOAM | {"kind": "clay", "Ip": 0.25, "IL": 1.2, "e": 1.7, "test_method": "dynamic"}
    found = check((LOAM, 3), (mud, 2))
    assert found["L1", "mud-test-method"]["verdict"] == "fail"
    assert found["M", "slip-circles"]["verdict"] == "missing"


def test_residual_clay_keeps_a_protective_layer(check):
    found = check((LOAM | {"origin": "eluvial"}, 9), footings=[pad(protective_layer=0.2)])
    assert found["M", "eluvial-protective-layer"]["demand"] == 0.3


def test_leaching_follows_the_plate_test(check):
    test = {"soil": "L0", "p": 300, "plate_settlement": 0.018, "plate_zone": 1.2, "duration": 4}
    found = check((LOAM | {"salt": 0.06}, 4.5), wetting=LEAK, leaching_tests=[test])
    assert added(found) == pytest.approx(0.015 * 3)
    assert found["L0", "leaching-duration"]["verdict"] == "fail"


def test_young_fill_has_the_R_of_its_material_and_settles_further(check):
    fill = LOAM | {"kind": "fill", "fill_material": "sand", "fill_settled": False}
    found = check(
        (fill | {"self_compaction": 0.01}, 3.5), footings=[pad(fill_weight_settlement=0.015)]
    )
    R = 1.3 * (0.51 * 2 * 16 + 3.06 * 1.5 * 16 + 5.66 * 20)
    assert found["M", "mean-pressure"]["capacity"] == pytest.approx(R)
    assert added(found) == pytest.approx(0.015 + 0.01 * 2)
    assert found["L0", "fill-modulus"]["verdict"] == "missing"


def test_an_undermined_rigid_building_takes_table_18(check):
    walls = {"structure": "masonry", "rigid": True, "length": 20, "height": 10}
    strip = pad(load(200), load(220, combination="mining", M_b=40), shape="strip")
    mining = {"scheme": "rigid", "closed_strips": True}
    found = check((SAND, 20), footings=[strip], building=walls, mining=mining)
    assert found["M", "mean-pressure"]["values"]["m2"] == 2.1
    # (220 + 60)/2 + 6 * 40/2²
    assert found["M", "mining-edge-pressure"]["demand"] == pytest.approx(200)


def test_an_earthquake_takes_formula_33_in_each_direction(check):
    shaken = load(4880, "ultimate", combination="seismic", M_b=1000, M_l=1500)
    found = check(
        below={"kind": "rock", "gamma": 24, "Rn": 2000},
        footings=[pad(load(680), load(800, "ultimate"), shaken)],
        seismic_intensity=8,
    )
    # e = 0.3 m governs alone: 2000 * 2 * 1.4 * 1.2/1.5.
    assert found["M", "seismic-capacity"]["capacity"] == pytest.approx(4480)
    assert found["M", "seismic-capacity"]["verdict"] == "fail"
    assert found["M", "rock-capacity"]["demand"] == 920


def test_layered_ground_takes_the_seismic_factor_on_slip_circles(check):
    loads = load(300), load(320, "ultimate", combination="seismic")
    footings = [pad(*loads, slip_method="ordinary")]
    found = check((LOAM, 2.5), (LOAM | {"IL": 0.8}, 9), footings=footings, seismic_intensity=7)
    assert found["M", "slip-circles"]["demand"] == pytest.approx(1.5 / 0.7)


def test_pads_at_two_depths_in_a_seismic_area(check):
    loads = load(600), load(680, "ultimate", combination="seismic")
    pair = [pad(*loads, x=0, y=0), pad(*loads, id="N", x=4, y=0, depth=2.5)]
    found = check(footings=pair, seismic_intensity=9)["M", "seismic-level-difference"]
    assert found["capacity"] == pytest.approx(2 * (math.tan(math.radians(20 - 7)) + 10 / 200))
    assert found["verdict"] == "fail"


TOWER = {
    "building": {"structure": "line_support"},
    "line_support": {"kind": "angle", "base": 5, "tamping": "machine"},
}
PSI = math.radians(0.6 * 20)


def leg(**keys):
    pulls = [(300, "service"), (360, "ultimate"), (-200, "service"), (-240, "ultimate")]
    body = {"backfill": "L0", "weight": 50, "buried_volume": 2, "edge_thickness": 0.25}
    return pad(*(load(N, state, mode="normal") for N, state in pulls), depth=3, **body) | keys


def frustum(height):
    top = 2 + 2 * height * math.tan(PSI)
    return height / 3 * (4 + 2 * top + top**2)


@pytest.mark.parametrize(("water", "wet"), [("none", 0), (1.75, 1)])
def test_a_leg_in_uplift_is_held_by_its_backfill(check, water, wet):
    found = check(footings=[leg()], water=water, **TOWER)
    stem, stem_wet = 1, wet / 2.75
    soil = 17 * (frustum(2.75) - stem) - (17 - 11) * (frustum(wet) - stem_wet)
    cohesion = 0.6 * 10 * 4 * 2.75 * (2 + 2.75 * math.tan(PSI))
    weight = 50 - 10 * (wet + stem_wet)
    capacity = found["M", "uplift-capacity"]["capacity"]
    assert capacity == pytest.approx((soil + cohesion + 0.9 * weight) / 1.3)
    assert found["M", "uplift-deformation"]["capacity"] == pytest.approx(1.2 * 50 * 4 + weight)
    assert found["M", "support-settlement"]["capacity"] == pytest.approx(0.0025 * 5)
    assert found["M", "tilt"]["capacity"] == 0.0025
    assert not [key for key, r in found.items() if r["verdict"] == "fail"]


def test_a_building_is_not_held_down_by_its_backfill(check):
    found = check(footings=[leg(depth=1.5)])
    assert found["M", "overturning"]["verdict"] == "fail"


def test_an_anchor_plate_lifts_the_body_bounded_by_its_faces(check):
    beta = math.radians(40)
    corners = []
    for side, lean in ((1, PSI + beta / 2), (-1, beta / 2 - PSI)):
        x, z = side * 0.6 * math.cos(beta), -2.5 - side * 0.6 * math.sin(beta)
        x_top = x - z * math.tan(lean)
        half = 1 + (2.5 + x_top * math.tan(beta)) * math.tan(PSI)
        corners += [(x, 1, z), (x, -1, z), (x_top, half, 0), (x_top, -half, 0)]
    volume = ConvexHull(np.array(corners)).volume
    pulls = [{"case": "A", "state": "ultimate", "pull": 100}]
    plate = {"id": "A", "borehole": "H", "backfill": "L0", "b": 1.2, "l": 2, "depth": 2.5}
    anchor = plate | {"angle": 40, "weight": 10, "thickness": 0.17, "loads": pulls}
    found = check(below=LOAM | {"c_I": 0}, guy_anchors=[anchor], **TOWER)
    capacity = found["A", "guy-anchor-capacity"]["capacity"]
    assert capacity == pytest.approx((17 * volume + 0.9 * 10) * math.cos(beta) / 1.3)


def test_keys_of_a_line_support_need_that_structure(check):
    with pytest.raises(InputError, match="line_support"):
        check(line_support=TOWER["line_support"])


def test_a_pier_counts_its_depth_from_the_scoured_bed(check):
    pier = pad(load(680, M_b=84), depth=4, scour_depth=2)
    found = check(footings=[pier], building={"structure": "bridge", "rigid": False})
    assert found["M", "pier-depth"]["verdict"] == "fail"
    R = 1.2 * (0.51 * 2 * 16 + 3.06 * 2 * 16 + 5.66 * 20)
    assert found["M", "mean-pressure"]["capacity"] == pytest.approx(R)
    assert found["M", "mean-pressure"]["demand"] == pytest.approx(680 / 4 + 20 * 4)
    assert found["M", "overturning"]["demand"] == pytest.approx(84 / (680 + 20 * 2 * 4))
    for rule in ("settlement", "tilt", "bearing-capacity"):
        assert found["M", rule]["verdict"] == "missing"


def test_a_wide_pier_is_still_summed_by_layers(check):
    def settlement(structure):
        building = {"structure": structure, "rigid": False, "settlement_limit": 0.3}
        raft = pad(load(20000), b=12, l=12, scour_depth=0)
        return check(footings=[raft], building=building)["M", "settlement"]["demand"]

    # The finite layer of a building is 10.8 m; the zone of the summation goes deeper.
    assert settlement("bridge") > 1.2 * settlement("rc_frame")


def test_the_example_leaves_nothing_open():
    verdicts = {r["verdict"] for r in by_rule(checker.check(EXAMPLE)).values()}
    assert verdicts == {"pass", "manual", "not_applicable"}
