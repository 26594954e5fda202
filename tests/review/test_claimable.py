"""Every row of a sheet of claims has to lead back to the number that it was made from."""

from dataclasses import replace
from pathlib import Path

import pytest

from checker.engine.run import check_file
from checker.resources import TEMPLATES
from checker.review.claims import ValueClaim, read_claims
from checker.review.omissions import claimable

STARTERS = sorted((TEMPLATES / "starters").glob("*.yaml"))


@pytest.mark.parametrize("starter", STARTERS, ids=lambda path: Path(path).stem)
def test_each_row_names_one_quantity(starter):
    result = check_file(starter)
    listed = claimable(result)
    rows = [
        {"element": each.element, "quantity": each.quantity, "value": "1" if each.unit else "pass"}
        | ({"case": each.case} if each.case else {})
        for each in listed
    ]
    project = replace(result.project, data={**result.project.data, "claims": rows})
    claims = read_claims(replace(result, project=project))
    assert [claim.name for claim in claims] == [each.name for each in listed]
    assert sum(isinstance(claim, ValueClaim) for claim in claims) > 5
