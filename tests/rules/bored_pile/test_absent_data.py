"""What a project does not say is neither passed nor failed, and absent records stay short."""

PILE = {"id": "P", "shape": "round", "diameter": 1.0, "length": 30, "head_depth": 2}


def test_bare_piles_and_records_decide_nothing(check):
    record = [{"id": "R", "pile": "B"}]
    results = check(
        piles=[{"id": "P", "shape": "round"}, {"id": "B", "shape": "barrette"}],
        pile_caps=[{"id": "D", "pile": "P"}, {"id": "E", "pile": "B"}],
        slurry_tests=[{"id": "S", "stage": "fresh"}],
        trenches=record,
        cage_records=record,
        pours=record,
        sonic_tests=record,
    )
    open_ = ("missing", "manual", "not_applicable")
    assert {key: one.verdict for key, one in results.items() if one.verdict not in open_} == {}


def test_each_absent_table_of_records_is_one_line(check):
    rules = {rule for _, rule in check(piles=[PILE])}
    assert {"trenches", "cage-records", "pours", "sonic-tests", "slurry-tests"} <= rules
    assert not {rule for rule in rules if rule.startswith(("trench-", "pour-", "slurry-fresh"))}


def test_soft_clay_asks_for_its_friction_and_then_drags_the_pile(check):
    ground = {
        "soils": [{"id": "1", "kind": "clay", "IL": 0.9}, {"id": "2", "kind": "gravel"}],
        "boreholes": [
            {"id": "H", "layers": [{"soil": "1", "thickness": 12}, {"soil": "2", "thickness": 30}]}
        ],
    }
    pile = PILE | {"borehole": "H", "capacity": 300}
    assert check(piles=[pile], **ground)["P", "negative-friction"].verdict == "missing"
    pile["shaft_friction"] = [{"soil": "1", "fs": -10}]
    result = check(piles=[pile], **ground)["P", "negative-friction"]
    assert (result.verdict, round(result.demand)) == ("fail", 314)
