"""A malformed pack is refused with its file and line."""

import pytest

import checker

QUANTITIES = "for: footing\nquantities:\n  a: %s\n  c: %s\n"
SOUND = "{value: '1'}"


@pytest.mark.parametrize(
    ("second", "message"),
    [
        ("{value: b + 1}", "Expected [m], found a pure number"),
        ("{value: b, unit: kPa}", "Expected [kPa], found [m]"),
        ("{value: b}", "Expected a pure number, found [m]"),
        ("{value: b, unit: metre}", "There is no unit metre"),
        ("{value: dept}", "Is it depth?"),
        ("{value: N}", "There is no N"),
        ("{value: c + 1}", "c depends on itself"),
        ("{value: shape == 'pad'}", "pad is not one of"),
        ("{value: \"'firm'\", choices: {soft: TEXT}}", "firm is not one of soft"),
        ("{value: [{when: b > l, then: '1'}]}", "except the last"),
        ("{value: [{review: {vi: '{dept}', en: x}}]}", "Is it depth?"),
        ("{value: a, errata: E1}", "There is no E1"),
        ("{value: a, units: m}", "has no key units"),
        ("{value: a, value: a}", "appears twice"),
        ("{value: a, name: {en: x}}", "does not fit the schema"),
        ("{[value]: a}", "cannot be a list"),
        ("{value: a]", "not valid YAML"),
        ("{default: a}", "needs an input key"),
        ("{like: b, with: {l: b}}", "not another quantity"),
        ("{like: a, with: {l: b}}", "does not depend on l"),
        ("{value: !!python/name:os.getcwd os}", "There is no os"),
        ("&loop [*loop]", "too deeply nested"),
        pytest.param("[" * 200_000, " nest", id="deep"),
    ],
)
def test_a_fault_in_a_quantity(office, second, message):
    refusal = office.write(QUANTITIES % (SOUND, second)).refusal()
    assert refusal.startswith("rules.yaml:4: ") and message in refusal


@pytest.mark.parametrize(
    ("rules", "line", "message"),
    [
        ("for: footng\nchecks: {}", 1, "Is it footing?"),
        ("for: footing\ntopic: wet", 2, "There is no wet"),
        ("for: footing\nchecks:\n  c: {HEAD, require: b}", 3, "Expected a condition"),
        ("for: footing\nchecks:\n  c: {HEAD, require: b < l, unit: kPa}", 3, "found [kPa]"),
        ("for: footing\nchecks:\n  c: {HEAD, require: b < l, show: plan}", 3, "There is no plan"),
        ("for: footing\nchecks:\n  c:\n    {HEAD, require: [b < l,\n b < 1]}", 5, "Expected [m]"),
        ("manual:\n  m: {HEAD}\n---\nmanual:\n  m: {HEAD}", 5, "defined twice"),
        ("for: footing\nsets:\n  s: {name: TEXT, from: soils}", 3, "use each"),
        ("for: footing\nsets:\n  s: {name: TEXT, from: loads, where: count(s) > 1}", 3, "itself"),
        ("just words", 1, "does not fit the schema"),
        pytest.param("- " * 200_000, 1, " nest", id="deep"),
    ],
)
def test_a_fault_in_a_block(office, rules, line, message):
    refusal = office.write(rules).refusal()
    assert refusal.startswith(f"rules.yaml:{line}: ") and message in refusal


@pytest.mark.parametrize(
    ("manifest", "message"),
    [
        ("uses: [firm]", "itself"),
        ("uses: [grond]", "ground?"),
        ("elements: [footing]", "footings?"),
    ],
)
def test_a_fault_in_the_manifest(office, manifest, message):
    refusal = office.write(manifest=manifest).refusal()
    assert refusal.startswith("pack.yaml:6: ") and message in refusal


def problems(office):
    with pytest.raises(checker.InputError) as raised:
        office.check()
    return [(problem.place.line, problem.message.en) for problem in raised.value.problems]


@pytest.mark.parametrize(
    "pair",
    [("{value: c}", "{value: a}"), ("{like: c, with: {b: l}}", "{like: a, with: {b: l}}")],
)
def test_cycles(office, pair):
    found = problems(office.write(QUANTITIES % pair))
    assert found == [(3, "a depends on itself."), (4, "c depends on itself.")]


def test_all_faults_come_at_once(office):
    found = problems(office.write(QUANTITIES % ("{value: b + 1}", "{value: dept}")))
    assert [line for line, _ in found] == [3, 4]


@pytest.mark.parametrize("order", [list, reversed])
def test_a_chain_too_long_for_the_stack(office, order):
    chain = ["  q0: {value: '1'}", *(f"  q{n + 1}: {{value: q{n} + 1}}" for n in range(250))]
    check = "for: footing\nchecks:\n  c: {HEAD, require: q250 > 0}\nquantities:\n"
    assert "too long a chain" in problems(office.write(check + "\n".join(order(chain))))[0][1]


def test_aliases_cannot_multiply_without_end(office):
    lists = [f"l{n + 1}: &l{n + 1} [{', '.join([f'*l{n}'] * 10)}]" for n in range(12)]
    assert "too large" in office.write("\n".join(["l0: &l0 [x]", *lists])).refusal()


def test_what_is_no_text_file(office):
    office.write().file.write_bytes(b"for: \xff\xfe")
    assert "not valid YAML" in office.refusal()
    office.file.unlink()
    office.file.mkdir()
    assert office.refusal().startswith("rules.yaml: ")


def test_a_pack_uses_anothers_names_but_not_its_checks(office):
    office.requiring("p <= R", scope="footing.service_loads", manifest="uses: [tcvn9362]")
    assert list(office.verdicts()) == [("c", "M1")]
