"""An audit names each known mistake of sections 5 to 15. The wrong values are worked by hand."""

import math

import pytest

from checker.review.audit import audit

THIN = {"layers": {"loam": 3.5, "stiff": 30}, "N": 680}
LOESS = THIN | {"loam": {"collapse_strain": 0.03, "collapse_pressure": 80}}
LEAK = {"wetting": {"kind": "local", "source_depth": 1.5}}
TOWER = {"line_support": {"kind": "angle", "base": 5, "tamping": "machine"}}
LEG = {
    "building": {"structure": "line_support"},
    "depth": 3,
    "backfill": "loam",
    "weight": 50,
    "buried_volume": 1,
    "edge_thickness": 0.25,
    "N": -200,
    "state": "ultimate",
}


@pytest.fixture
def cause(site_data, check_data):
    def of(top, keys, quantity, value, element="M1"):
        claim = {"element": element, "quantity": quantity, "value": round(value, 4)}
        result = check_data(site_data(**keys) | top | {"claims": [claim]}).result
        (entry,) = audit(result).to_dict("en")["claims"]
        assert entry["status"] == "differs"
        return entry["cause"]

    return of


def test_collapse_without_its_factor(cause):
    assert cause(LEAK, LOESS, "S_collapse", 0.03 * 2) == "collapse-factor-omitted"


def test_a_total_settlement_without_the_collapse(cause, site):
    assert cause(LEAK, LOESS, "S_greatest", site(**THIN).value("S")) == "added-settlement-omitted"


def test_shrinkage_without_its_factor(cause):
    clay = THIN | {"loam": {"swelling": True, "shrinkage_strain": 0.012}}
    drought = {"wetting": {"kind": "gradual", "drying": True}}
    assert cause(drought, clay, "S_shrinkage", 0.012 * 2) == "shrinkage-factor-omitted"


def test_an_earthquake_with_the_static_factor(cause):
    shaken = {"case": "E", "state": "ultimate", "N": 700, "combination": "seismic"}
    keys = {"loads": [shaken], "loam": {"IL": 0.6}}
    assert cause({"seismic_intensity": 8}, keys, "k_seismic", 1.2) == "static-factor-used"


def resistance(eta):
    """Formula (39) for the dry leg, whose slab is the whole of its volume."""
    top = 2 + 2 * 2.75 * math.tan(math.radians(eta * 18))
    volume = 2.75 / 3 * (4 + 2 * top + top**2)
    return 17 * volume + eta * 14 * 2.75 * 2 * (2 + top) + 0.9 * 50


def test_backfill_as_strong_as_the_ground(cause):
    assert cause(TOWER, LEG, "uplift_capacity", resistance(1)) == "backfill-as-natural"


def test_a_leg_under_water_at_its_dry_weight(cause):
    wet = LEG | {"water": 1}
    assert cause(TOWER, wet, "uplift_capacity", resistance(0.6)) == "buoyancy-omitted"


def test_an_anchor_plate_under_water_at_its_dry_weight(cause):
    plate = {"id": "A", "borehole": "H", "backfill": "loam", "b": 1.2, "l": 2, "depth": 2.5}
    top = TOWER | {"guy_anchors": [plate | {"angle": 40, "weight": 10.5, "thickness": 0.17}]}
    assert cause(top, LEG | {"water": 1}, "g_m", 10.5, "A") == "buoyancy-omitted"
