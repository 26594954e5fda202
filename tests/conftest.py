"""A firm's own pack and a small project, written to a temporary folder."""

import os
from textwrap import dedent

import pytest
import yaml
from click.testing import CliRunner

import checker
from checker.cli.main import commands
from checker.engine.run import load_model, open_world
from checker.engine.world import one
from checker.intake.load import load_project
from checker.language.binding import bind
from checker.language.evaluation import Context, evaluate

MANIFEST = "format: 1\nid: firm\nname: {vi: Nội bộ, en: Office}\nstatus: guidance\nversion: '1'\n"

# The site is dry. M1 has no `x` or `y`, the clay no `E`, and the sand no `IL`.
SITE = """
project: {date: 2026-03-01}
soils:
  - {id: clay, kind: clay, gamma: 18, IL: 0.5, phi_II: 12}
  - {id: sand, kind: fine_sand, gamma: 20, E: 20000, phi_II: 30}
boreholes:
  - id: HK1
    water_depth: none
    layers: [{soil: clay, thickness: 1}, {soil: sand, thickness: 3}, {soil: clay, thickness: 2}]
footings:
  - id: M1
    borehole: HK1
    shape: rectangle
    b: 2
    l: 3
    depth: 1.5
    loads:
      - {case: A, state: service, N: 600}
      - {case: B, state: service, N: 900}
      - {case: C, state: ultimate, N: 1200}
"""


class Office:
    """In rules, `TEXT` stands for a text in both languages, and `HEAD` for a clause and a name."""

    def __init__(self, folder):
        self.pack, self.project = folder / "firm", folder / "project.yaml"
        self.pack.mkdir()
        self.file = self.pack / "rules.yaml"

    def write(self, rules="", manifest="", **keys):
        """`keys` replace those of the site."""
        rules = dedent(rules).lstrip("\n").replace("HEAD", "clause: '1', name: TEXT")
        self.file.write_text(rules.replace("TEXT", "{vi: Chữ, en: Words}"), encoding="utf-8")
        (self.pack / "pack.yaml").write_text(MANIFEST + manifest, encoding="utf-8")
        data = {"format": 1, "standards": ["firm"]} | yaml.safe_load(SITE) | keys
        self.project.write_text(yaml.safe_dump(data), encoding="utf-8")
        return self

    def requiring(self, condition, more="", scope="footing", **keys):
        """A pack of one check, `firm/c`, which stands on line 3."""
        check = f'for: {scope}\nchecks:\n  c: {{HEAD, require: "{condition}", {more}}}\n'
        return self.write(check, **keys)

    def check(self):
        return checker.check(self.project, rules=[self.pack])

    def outcome(self):
        (found,) = (outcome for outcome in self.check().results if outcome.rule == "firm/c")
        return found

    def verdicts(self):
        return {(o.rule.removeprefix("firm/"), o.element): o.verdict for o in self.check().results}

    def refusal(self):
        """The one problem, as `file:line: message`."""
        with pytest.raises(checker.InputError) as raised:
            self.check()
        (problem,) = raised.value.problems
        return problem.describe("en").removeprefix(f"{self.pack}{os.sep}")

    def run(self, *arguments, language="en"):
        words = [*map(str, arguments), "--rules", str(self.pack), "--lang", language]
        return CliRunner().invoke(commands, words, env={"TCVN_CHECK_DEBUG": "1"})

    def desk(self):
        return Desk(self)


class Desk:
    """Works expressions for the first footing."""

    def __init__(self, office):
        project = load_project(office.project)
        model = load_model(project, [office.pack])
        world, scope = open_world(project, model), model.root.inputs["footings"].child
        self.names = model.names(model.chosen[0], scope)
        self.context = Context(world, scope, one(int(world.rows_of(scope)[0])))

    def bind(self, source):
        return bind(source, self.names)

    def __call__(self, source):
        """The value in base units, or a `Gap`."""
        return evaluate(self.bind(source), self.context).items()[0]


@pytest.fixture
def office(tmp_path):
    return Office(tmp_path)


@pytest.fixture(scope="session")
def desk(tmp_path_factory):
    """With a quantity that ends in each way, and a small table."""
    rules = """
    for: footing
    quantities:
      broken: {unit: m, value: [{fail: TEXT}]}
      doubtful: {unit: m, value: [{review: TEXT}]}
      irrelevant: {unit: m, value: [{not_applicable: TEXT}]}
      z: {value: '-3'}
      u: {value: '0.123456789'}
      v: {value: '1234.5678'}
      w: {value: '1234.4321'}
    tables:
      T: {name: TEXT, axes: [{name: x, lookup: linear}], rows: [[0, 1], [10, 2]]}
    """
    return Office(tmp_path_factory.mktemp("desk")).write(rules).desk()
