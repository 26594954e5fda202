"""Working, step by step. A quantity is derived once, and referred to after that."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field

from checker.engine.names import Citation
from checker.engine.result import Result
from checker.engine.rules import Rule
from checker.engine.scopes import Scope
from checker.engine.working import Line, Step
from checker.language.columns import Gap
from checker.language.notation import Fenced, Math, Operator, Row, Symbol, Word, row
from checker.language.text import Language, Text, join_labels
from checker.report.content import (
    Break,
    Column,
    Formula,
    Inline,
    Link,
    Table,
    TableRow,
    aside,
    emphasis,
    listed,
)
from checker.report.parts.cells import with_subscripts, yes_or_no
from checker.report.parts.verdicts import clauses
from checker.wording import say

_SHORT_NAME = 12
_YES_NO = {Word(yes_or_no(True)), Word(yes_or_no(False))}
_COLUMNS = (Column(share=0.295), Column(share=0.6), Column(align="right", share=0.105))


def equation(*sides: Math | None) -> Math:
    """The sides that are given and differ, with equals signs between them."""
    distinct = list(dict.fromkeys(side for side in sides if side is not None))
    # The last side is the one before it with a unit, as in 0 = 0 m.
    if (
        len(distinct) > 1
        and isinstance(last := distinct[-1], Row)
        and last.items[0] == distinct[-2]
    ):
        del distinct[-2]
    return row(*[part for side in distinct for part in (Operator("="), side)][1:])


def sides(line: Line) -> tuple[Math | None, ...]:
    """A table with a long name is named once, with the values that it is entered with."""
    match line.symbols, line.numbers:
        case Row((Word(name), Fenced())), Row((Word(), Fenced(Row(keys)))) if _YES_NO & set(keys):
            # A bare "no" means nothing without the question.
            pass
        case Row((Word(name), Fenced())), Row((Word(), Fenced())) if len(name.vi) > _SHORT_NAME:
            return line.numbers, line.result
    return line.symbols, line.numbers, line.result


@dataclass(frozen=True, slots=True)
class _Place:
    anchor: str
    section: str


@dataclass
class Ledger:
    """What a report has derived, explained and cited so far, and where."""

    result: Result
    language: Language
    errata: set[str] = field(default_factory=set)
    _places: dict[Step, _Place] = field(default_factory=dict)
    _explained: dict[Text, str] = field(default_factory=dict)
    _justified: set[tuple[Text | Math, ...]] = field(default_factory=set)
    _tables: int = 0

    def working(
        self,
        steps: Sequence[Step],
        *,
        owner: str,
        section: str,
        pack: str,
        compared: Sequence[Math] = (),
    ) -> Table:
        """The steps that are new, after a line of their inputs and one of earlier results.

        A step of some other row than `owner` says whose it is. `compared` are the symbols whose
        values the line after the table gives.
        """
        self._tables += 1
        steps = [step for step in steps if type(step.value) is not Gap and not _is_echo(step)]
        worked = [step for step in steps if step.quantity and not _typed_behind(step)]
        new = [step for step in worked if step not in self._places]
        inner = {used for step in steps for used in _operands(step)}
        needed = {used for step in new for used in _operands(step)}
        for step in steps:
            is_compared = step.member.symbol in compared
            if step in worked if is_compared else step not in inner:
                needed.add(step)
        stated = [s for s in steps if s in needed and s not in new]
        inputs = [step for step in stated if step not in worked]
        earlier = [step for step in stated if step in worked and step.is_printable]
        rows = []
        if given := values(inputs, owner):
            anchor = f"given-{self._tables}"
            self._places.update(dict.fromkeys(inputs, _Place(anchor, section)))
            rows.append(TableRow([say("report.given"), given], anchor=anchor))
        if earlier:
            rows.append(TableRow([say("report.derived"), self._recalled(earlier, owner, section)]))
        for number, chain in enumerate(_with_aliases(new)):
            place = _Place(f"step-{self._tables}-{number}", section)
            self._places.update(dict.fromkeys(chain, place))
            rows.append(self._row(chain, owner, section, pack))
        return Table(_COLUMNS, rows, style="working")

    def links(self, steps: Iterable[Step]) -> dict[Symbol, str]:
        return {
            step.symbol: self._places[step].anchor
            for step in steps
            if isinstance(step.symbol, Symbol) and step in self._places
        }

    def cite(self, errata: Iterable[str]) -> Inline:
        """Links to errata, which the report then has to list."""
        ids = list(errata)
        self.errata.update(ids)
        return listed(Link(f"erratum-{id_}", erratum_mark(id_)) for id_ in ids)

    def source(self, cited: Sequence[Citation], formula: str | None, pack: str) -> Inline:
        return listed([clauses(cited, self.result, pack), formula or ""], " ")

    def outside(self, label: Text | None, section: str) -> Inline:
        """A method from outside the source is described once, and marked every time."""
        if label is None:
            return ""
        if label not in self._explained:
            self._explained[label] = section
            return (emphasis(say("report.outside"), ": "), with_subscripts(label, self.language))
        first = self._explained[label]
        return emphasis(say("report.outside"), () if first == section else (" (", Link(first), ")"))

    def remarks(self, rule: Rule, section: str) -> Inline:
        """A rule's own label as a method from outside, and its errata."""
        errata = self.cite(rule.errata)
        cited = errata and (say("report.errata_at"), errata, ".")
        words = listed([self.outside(rule.outside, section), cited], " ")
        return words and aside(words)

    def _recalled(self, steps: Sequence[Step], owner: str, section: str) -> Inline:
        by_section: dict[str, list[Inline]] = {}
        for step in steps:
            value = _value(step, owner, self.links([step]))
            by_section.setdefault(self._places[step].section, []).append(value)

        def where(first: str) -> Inline:
            return "" if first == section else aside(" (", say("report.see"), Link(first), ")")

        return listed(((listed(same, "; "), where(at)) for at, same in by_section.items()), "; ")

    def _row(self, chain: Sequence[Step], owner: str, section: str, pack: str) -> TableRow:
        step, named = chain[0], chain[-1]
        links = self.links(_operands(step))
        tests = list(dict.fromkeys(test for each in chain for test in each.conditions))
        branch = named.name, *tests
        tests = [] if branch in self._justified else tests
        self._justified.add(branch)
        conditions = listed((Formula(test, links) for test in tests), "; ")
        remarks = [
            conditions and (say("report.since"), conditions),
            *step.notes,
            self.outside(step.outside, section),
        ]
        symbols = [each.symbol for each in reversed(chain)]
        math = Formula(equation(*symbols, *sides(step.line)), links) if step.is_printable else ""
        remark = listed(remarks, Break())
        cited = self.source(step.cited(pack), step.formula, pack)
        source = listed([cited, self.cite(step.errata)], " ")
        return TableRow(
            [
                (with_subscripts(named.name, self.language), _whose(step, owner)),
                listed([math, remark and aside(remark)], Break()),
                aside(source),
            ],
            anchor=self._places[step].anchor,
        )


def erratum_mark(id_: str) -> str:
    """`E8`. An id that is a word stands in square brackets, as a rule's does."""
    own = id_.rpartition("/")[2]
    return own if own[1:].isdigit() else f"[{own}]"


def _with_aliases(steps: Iterable[Step]) -> list[list[Step]]:
    """Each step, with those straight after it that only give its value another symbol."""
    chains: list[list[Step]] = []
    for step in steps:
        last = chains[-1][-1] if chains else None
        renames = last and last.symbol and step.is_copy and step.line.symbols == last.symbol
        if last and renames and (step.value, step.owner) == (last.value, last.owner):
            chains[-1].append(step)
        else:
            chains.append([step])
    return chains


def _operands(step: Step) -> Iterator[Step]:
    """What a step is computed from, looking through the objects that methods pass around."""
    pending, seen = step.uses(), set()
    for used in pending:
        if used not in seen:
            seen.add(used)
            yield used
            if _is_echo(used) or not (used.is_printable or used.outside):
                pending += used.uses()


def _is_echo(step: Step) -> bool:
    """Whether it only hands a value on under the same symbol, which would print as b = b."""
    if not (step.quantity and step.symbol) or step.notes or step.errata or step.outside:
        return False
    same = (used.symbol == step.symbol and used.value == step.value for used in step.uses())
    return step.line.symbols is None and step.line.numbers is None and any(same)


def _typed_behind(step: Step) -> Step | None:
    """The input of which a step is only a copy. It is then stated with the inputs, not worked."""
    if step.quantity is None:
        return step
    same = (used for used in step.uses() if used.value == step.value and used.symbol)
    source = next(same, None) if step.is_copy else None
    return source and _typed_behind(source)


def _whose(step: Step, owner: str) -> Inline:
    foreign = join_labels(part for part in step.owners if f", {part}, " not in f", {owner}, ")
    return aside(" (", foreign, ")") if foreign else ""


def _value(step: Step, owner: str, links: dict[Symbol, str]) -> Inline:
    if step.symbol is None:
        return (step.member.symbol, ":\u00a0", step.line.result, _whose(step, owner))
    sign = Link(links[step.symbol], step.symbol) if step.symbol in links else step.symbol
    typed = _typed_behind(step)
    if typed and typed.symbol and typed.symbol != step.symbol:
        return (sign, "\u00a0=\u00a0", _value(typed, owner, {}))
    return (sign, "\u00a0=\u00a0", step.line.result, _whose(step, owner))


def values(steps: Sequence[Step], owner: str) -> Inline:
    """The known ones, in a line. Where two objects have one symbol, each is named."""
    known = [step for step in steps if type(step.value) is not Gap and step.member.key != "id"]
    holders: dict[tuple[Math, str], set[Scope]] = {}
    for step in known:
        holders.setdefault((step.member.symbol, step.owner), set()).add(step.member.scope)

    def told_apart(step: Step) -> Inline:
        scope = step.member.scope
        if len(holders[step.member.symbol, step.owner]) == 1 or not scope.is_object:
            return ""
        assert scope.holder is not None
        return aside(" (", scope.holder.name.uncapitalised, ")")

    return listed(
        dict.fromkeys((_value(step, owner, {}), told_apart(step)) for step in known), "; "
    )
