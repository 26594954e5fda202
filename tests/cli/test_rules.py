import json
import re
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
RULES = """
for: footing
checks:
  wide:
    {clause: '4.10', name: TEXT, require: 'b >= 1[m]',
     examples: [{given: {b: 1}, verdict: pass}, {given: {b: %s}, verdict: fail}]}
manual:
  dry: {clause: '4.2', name: TEXT}
"""


@pytest.fixture
def firm(office):
    office.write(RULES % 0.9)
    (office.pack / "clauses.yaml").write_text("clauses: [4.1, 4.2, 4.3, 4.10]\ninfo: [4.1]\n")
    return office


def as_json(office, *arguments):
    return json.loads(office.run("rules", *arguments, "--format", "json").stdout)


def test_the_worked_example_of_the_manual(office):
    page = (ROOT / "docs" / "rules.md").read_text(encoding="utf-8")
    starter = (ROOT / "templates" / "starters" / "footing.yaml").read_text(encoding="utf-8")
    for name, text in re.findall(r"```yaml\n# firm/(\S+)\n(.*?)```", page, re.DOTALL):
        (office.pack / name).write_text(text, encoding="utf-8")
    office.project.write_text(starter.replace("[tcvn9362]", "[firm]"), encoding="utf-8")
    assert office.run("rules", "lint").stdout == "0 faults\n"
    assert office.run("rules", "test").stdout == "4 passed, 0 failed\n"
    found = {(outcome.rule, outcome.element): outcome for outcome in office.check().results}
    assert found["firm/least-width", "M1"].utilisation == pytest.approx(0.8 / 2)
    assert found["firm/reserve", "M2"].demand == pytest.approx(600 / (1.8 * 2) + 20 * 1.5)


def test_list_is_in_the_order_of_the_clauses(firm):
    listed = [(row["rule"], row["clause"], row["kind"]) for row in as_json(firm, "list")]
    assert listed == [("firm/dry", "4.2", "manual"), ("firm/wide", "4.10", "check")]
    assert firm.run("rules", "list").stdout.split()[:3] == ["firm/dry", "4.2", "manual"]


@pytest.mark.parametrize("name", ["firm/wide", "firm/4.10"])
def test_show_finds_a_rule_by_id_or_clause(firm, name):
    text = firm.run("rules", "show", name).stdout
    assert text.startswith(f"# {firm.file}:3\nfirm/wide:") and "require: b >= 1[m]" in text


@pytest.mark.parametrize("arguments", [["show", "firm/wid"], ["test", "frim"], ["lint", "frim"]])
def test_an_unknown_name_gets_a_suggestion(firm, arguments):
    ran = firm.run("rules", *arguments)
    assert ran.exit_code == 2 and "Is it firm" in ran.stderr


def test_coverage_accounts_for_every_clause(firm):
    assert [(row["clause"], row["status"], row["rules"]) for row in as_json(firm, "coverage")] == [
        ("4.1", "info", []),
        ("4.2", "manual", ["firm/dry"]),
        ("4.3", "not_covered", []),
        ("4.10", "automated", ["firm/wide"]),
    ]


def test_a_wrong_example_fails_with_its_line(office):
    ran = office.write(RULES % 1.1).run("rules", "test")
    assert ran.exit_code == 1
    assert ran.stdout.splitlines() == [
        f"{office.file}:5: Example of firm/wide: expected fail, got pass",
        "1 passed, 1 failed",
    ]


@pytest.mark.parametrize(
    ("rules", "message"),
    [
        (
            "checks:\n  c: {clause: '4.3', name: TEXT, require: b < l}",
            "needs an example that holds",
        ),
        ("quantities:\n  q: {name: TEXT, value: b / l}", "Nothing uses q"),
        ("manual:\n  m: {clause: '9', name: TEXT}", "firm lists no clause 9"),
        ("exhibits:\n  e: {name: TEXT, place: inputs, figure: os.getcwd}", "There is no os"),
    ],
)
def test_lint(firm, rules, message):
    assert firm.run("rules", "lint").exit_code == 0
    ran = firm.write(f"for: footing\n{rules}").run("rules", "lint")
    assert ran.exit_code == 1
    assert ran.stdout.startswith(f"{firm.file}:3: ") and message in ran.stdout


def test_a_folder_without_a_pack(office):
    ran = office.run("rules", "list")
    assert ran.exit_code == 2 and "There is no rule pack here" in ran.stderr
