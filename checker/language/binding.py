"""Turns syntax into terms: resolves every name, and checks types and dimensions."""

import ast
import math
from collections.abc import Callable, Hashable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import reduce
from typing import Any, Protocol

from checker.language import terms
from checker.language.aggregates import AGGREGATES
from checker.language.faults import ExpressionError, unknown_name
from checker.language.methods import fields_of, method_of
from checker.language.operations import FUNCTIONS, OPERATIONS
from checker.language.syntax import parse, source_of
from checker.language.tables import Table
from checker.language.terms import Constant, Member, Term
from checker.language.text import PLACEHOLDER, Text, join
from checker.language.types import (
    Instance,
    ListOf,
    Never,
    Number,
    Record,
    RowOf,
    RowsOf,
    Truth,
    Type,
    Words,
    comparable,
    describe,
    dimension_of,
    unify,
)
from checker.language.units import HIGHEST_POWER, PURE, UnknownUnit, unit

_SIGNS: dict[type, str] = {
    **{ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "**"},
    **{ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=", ast.Eq: "==", ast.NotEq: "!="},
    **{ast.In: "in", ast.NotIn: "not in", ast.USub: "negate", ast.Not: "not"},
}
_PROPERTIES = ("utilisation", "verdict")
"""Functions of a row that are really members of it, which only the engine can supply."""


class Names(Protocol):
    """What the names in an expression mean. Each method raises `ExpressionError` if nothing."""

    def member(self, name: str) -> Member: ...
    def attribute(self, scope: Hashable, name: str) -> Member: ...
    def typed_input(self, name: str) -> Member: ...
    def table(self, name: str) -> Table: ...
    def erratum(self, name: str) -> str: ...
    def method(self, module: str, name: str) -> Callable[..., Any]: ...


def bind(source: str, names: Names, expected: Type | None = None) -> Term:
    """The term for an expression. Raises `ExpressionError`."""
    term = _Binder(names).term(parse(source))
    if expected is not None:
        unify(expected, term.type)
    return term


def bind_message(text: Text, names: Names) -> terms.Message:
    placeholders = tuple(dict.fromkeys(PLACEHOLDER.findall(text.vi + text.en)))
    values = tuple(bind(placeholder, names) for placeholder in placeholders)
    return terms.Message(Words(), values, text, placeholders)


def choice(condition: Term, then: Term, otherwise: Term) -> Term:
    unify(Truth(), condition.type)
    return terms.Choice(unify(then.type, otherwise.type), (condition, then, otherwise))


def item_type(type_: Type) -> Type:
    """The type of each item of what has to be a list."""
    if isinstance(type_, RowsOf):
        return RowOf(type_.scope)
    if isinstance(type_, ListOf):
        return type_.item
    raise ExpressionError("not_list", found=describe(type_))


def _drawn_from(source: Term) -> Type:
    """The type of an item that is taken out of a list, which `[]` cannot give."""
    if isinstance(type_ := item_type(source.type), Never):
        raise ExpressionError("not_list", found="[]")
    return type_


def apply(operation: str, *arguments: Term) -> Term:
    type_ = OPERATIONS[operation].typing([argument.type for argument in arguments])
    return terms.Apply(type_, arguments, operation)


def logic(conjunction: bool, conditions: Sequence[Term]) -> Term:
    for condition in conditions:
        unify(Truth(), condition.type)
    if len(conditions) == 1:
        return conditions[0]
    return terms.Logic(Truth(), tuple(conditions), conjunction)


def check_words(found: Type, allowed: Type) -> None:
    """Refuse a word that can never occur, since a misspelt one would silently never match."""
    if isinstance(found, Words) and isinstance(allowed, Words) and allowed.choices:
        for word in found.choices.keys() - allowed.choices.keys():
            raise ExpressionError("not_choice", word=word, choices=join(allowed.choices))


def _named_as(literal: Term, other: Type) -> Term:
    """A literal that is compared with something else takes the names of its choices."""
    if isinstance(literal, Constant) and isinstance(other, Words):
        listed = isinstance(literal.type, ListOf)
        check_words(item_type(literal.type) if listed else literal.type, other)
        if other.choices:
            return replace(literal, type=ListOf(other) if listed else other)
    return literal


def _folded(term: Term) -> float | None:
    """The value of arithmetic on literals, such as the exponent 1/3."""
    if isinstance(term, Constant):
        return term.value if isinstance(term.value, float) else None
    if isinstance(term, terms.Apply) and term.operation in ("/", "negate"):
        values = [_folded(argument) for argument in term.arguments]
        if values[0] and values[-1]:
            return -values[0] if term.operation == "negate" else values[0] / values[-1]
    return None


def _is_too_large(term: Term) -> bool:
    """Whether it could not be held in a float, or its unit could not be named."""
    if not isinstance(term.type, Number):
        return False
    if isinstance(term, Constant) and not math.isfinite(term.value):
        return True
    dimension = term.type.dimension
    return dimension is not None and max(map(abs, dimension.powers)) > HIGHEST_POWER


def _usage(name: str, *parameters: str) -> ExpressionError:
    return ExpressionError("arguments", usage=f"{name}({', '.join(parameters)})")


@dataclass(frozen=True)
class _Binder:
    names: Names
    variables: Mapping[str, Type] = field(default_factory=dict)

    def term(self, node: ast.expr) -> Term:
        try:
            term = self._term(node)
        except UnknownUnit as error:
            raise ExpressionError("unknown_unit", name=error) from None
        except ExpressionError as error:
            if error.fault not in ("mismatch", "not_number", "not_list"):
                raise
            raise ExpressionError("within", cause=error.message, source=source_of(node)) from None
        if _is_too_large(term):
            raise ExpressionError("too_large", source=source_of(node))
        return term

    def _term(self, node: ast.expr) -> Term:
        match node:
            case ast.Constant(bool(value)):
                return Constant(Truth(), value)
            case ast.Constant(int(value) | float(value)) if abs(value) < 1e300:
                return Constant(Number(PURE if value else None), float(value))
            case ast.Constant(str(value)):
                return Constant(Words({value: Text.of(value)}), value)
            case ast.Subscript(ast.Constant(int(value) | float(value)), ast.Constant(str(name))):
                written = unit(name)
                size = self.term(ast.Constant(value * 1))
                assert isinstance(size, Constant)
                return Constant(Number(written.dimension), size.value * written.factor, written)
            case ast.Name(name):
                return self._name(name)
            case ast.Attribute(owner, name):
                return self._attribute(self.term(owner), name)
            case ast.UnaryOp(sign, operand) if type(sign) in _SIGNS:
                return apply(_SIGNS[type(sign)], self.term(operand))
            case ast.BinOp(left, sign, right) if type(sign) in _SIGNS:
                return self._arithmetic(_SIGNS[type(sign)], self.term(left), self.term(right))
            case ast.Compare(left, signs, rest) if all(type(sign) in _SIGNS for sign in signs):
                sides = [self.term(side) for side in (left, *rest)]
                links = zip([_SIGNS[type(sign)] for sign in signs], sides, sides[1:], strict=False)
                return logic(True, [self._comparison(*link) for link in links])
            case ast.BoolOp(sign, operands):
                return logic(isinstance(sign, ast.And), [self.term(item) for item in operands])
            case ast.IfExp(condition, then, otherwise):
                return choice(self.term(condition), self.term(then), self.term(otherwise))
            case ast.List(items) | ast.Tuple(items):
                return self._list([self.term(item) for item in items])
            case ast.ListComp():
                return self._over("list", node)
            case ast.Call(callee, arguments, keywords) if all(word.arg for word in keywords):
                return self._call(callee, arguments, {str(k.arg): k.value for k in keywords})
        raise ExpressionError("forbidden", source=source_of(node))

    def _name(self, name: str) -> Term:
        if name in self.variables:
            return terms.Local(self.variables[name], name)
        if name == "pi":
            return Constant(Number(), math.pi)
        member = self.names.member(name)
        return terms.Load(member.type, member)

    def _attribute(self, owner: Term, name: str) -> Term:
        fields: Mapping[str, Type] = {}
        match owner.type:
            case RowOf(scope):
                member = self.names.attribute(scope, name)
                return terms.Load(member.type, member, owner)
            case Record(pairs):
                fields = dict(pairs)
            case Instance(python_class):
                fields = fields_of(python_class)
        if name not in fields:
            raise unknown_name(name, fields)
        return terms.Attribute(fields[name], (owner,), name)

    def _arithmetic(self, sign: str, left: Term, right: Term) -> Term:
        if sign == "+" and isinstance(left.type, ListOf):
            return apply("join", left, right)
        if sign == "**" and (dimension := dimension_of(left.type)) not in (None, PURE):
            unify(Number(), right.type)
            exponent = _folded(right)
            if dimension is None or exponent is None or not abs(exponent) < 99:
                raise ExpressionError("exponent")
            return terms.Apply(Number(dimension**exponent), (left, right), sign)
        return apply(sign, left, right)

    def _comparison(self, sign: str, left: Term, right: Term) -> Term:
        other = right.type
        if sign in ("in", "not in"):
            if isinstance(other, RowsOf):
                right = self._over_list("list", right)
            other = item_type(other)
        comparable(unify(left.type, other))
        if isinstance(right, Constant):
            return apply(sign, left, _named_as(right, left.type))
        if isinstance(right, terms.Gather) and sign in ("in", "not in"):
            for option in right.arguments:
                _named_as(option, left.type)
        return apply(sign, _named_as(left, other), right)

    def _list(self, items: Sequence[Term]) -> Term:
        types: list[Type] = [item.type for item in items]
        type_ = ListOf(reduce(unify, types or [Never()]))
        literals = [item for item in items if isinstance(item, Constant)]
        if len(literals) == len(items):
            written = literals[0].unit if literals else None
            return Constant(type_, tuple(item.value for item in literals), written)
        return terms.Gather(type_, tuple(items))

    def _call(self, callee: ast.expr, nodes: list[ast.expr], named: dict[str, ast.expr]) -> Term:
        match callee, nodes, list(named):
            case ast.Attribute(ast.Attribute(ast.Name("method"), module), name), _, _:
                return self._invoke(module, name, nodes, named)
            case ast.Name("erratum"), [ast.Name(name) | ast.Constant(str(name)), node], ["printed"]:
                both = self.term(node), self.term(named["printed"])
                type_ = unify(both[0].type, both[1].type)
                return terms.Reading(type_, both, self.names.erratum(name))
            case ast.Name("erratum"), _, _:
                raise _usage("erratum", "E1", "adopted", "printed=...")
            case ast.Name("record"), [], keys:
                fields = tuple(self.term(node) for node in named.values())
                shape = tuple(zip(keys, (term.type for term in fields), strict=True))
                return terms.Gather(Record(shape), fields, tuple(keys))
            case ast.Name(name), _, []:
                return self._function(name, nodes)
            case ast.Attribute(ast.Name(name), column), _, []:
                return self._lookup(name, column, nodes)
        raise ExpressionError("forbidden", source=source_of(callee) + "(...)")

    def _function(self, name: str, nodes: list[ast.expr]) -> Term:
        match name, nodes:
            case "given", [node]:
                subject = self.term(node)
                if isinstance(subject.type, RowOf):
                    subject = self._attribute(subject, "given()")
                return terms.Given(Truth(), (subject,))
            case "input", [ast.Name(key)]:
                member = self.names.typed_input(key)
                return terms.Load(member.type, member)
            case "item", [source, position]:
                items, number = self.term(source), self.term(position)
                unify(Number(), number.type)
                return terms.Item(_drawn_from(items), (items, number))
            case "interpolate", [at, ast.GeneratorExp() | ast.ListComp() as points]:
                return self._over(name, points, self.term(at))
            case _, [node] if name in _PROPERTIES:
                return self._attribute(self.term(node), f"{name}()")
            case _, [ast.GeneratorExp() | ast.ListComp() as loops] if name in AGGREGATES:
                return self._over(name, loops)
            case _, [node] if name in AGGREGATES and len(AGGREGATES[name].parts) == 1:
                return self._over_list(name, self.term(node))
        if name not in FUNCTIONS:
            return self._lookup(name, "", nodes)
        parameters = FUNCTIONS[name].parameters
        least = len(parameters) - ("..." in parameters)
        if len(nodes) < least or (len(nodes) > least and "..." not in parameters):
            raise _usage(name, *parameters)
        return apply(name, *(self.term(node) for node in nodes))

    def _over_list(self, name: str, source: Term) -> Term:
        item = terms.Local(_drawn_from(source), "")
        type_ = AGGREGATES[name].typing([item.type])
        return terms.Over(type_, (item,), name, (terms.Loop("", source),))

    def _over(
        self, name: str, node: ast.GeneratorExp | ast.ListComp, at: Term | None = None
    ) -> Term:
        inner, loops = self, []
        for loop in node.generators:
            if not isinstance(loop.target, ast.Name):
                raise ExpressionError("forbidden", source=f"for {source_of(loop.target)}")
            source = inner.term(loop.iter)
            variables = {**inner.variables, loop.target.id: _drawn_from(source)}
            inner = _Binder(self.names, variables)
            condition = logic(True, [inner.term(test) for test in loop.ifs]) if loop.ifs else None
            loops.append(terms.Loop(loop.target.id, source, condition))
        expected = ("x", "y") if at else AGGREGATES[name].parts
        paired = len(expected) > 1 and isinstance(node.elt, ast.Tuple)
        nodes = node.elt.elts if paired and isinstance(node.elt, ast.Tuple) else [node.elt]
        if len(nodes) != len(expected):
            raise _usage(name, f"({', '.join(expected)}) for ...")
        parts = [inner.term(part) for part in nodes]
        if at:
            dimension_of(unify(parts[0].type, at.type))
            type_: Type = Number(dimension_of(parts[1].type))
        else:
            type_ = AGGREGATES[name].typing([part.type for part in parts])
        # An item that could not change the answer does not need its filter to be known.
        if name in ("any", "all") and (test := loops[-1].condition):
            parts = [logic(name == "any", [test if name == "any" else apply("not", test), *parts])]
            loops[-1] = replace(loops[-1], condition=None)
        return terms.Over(type_, tuple(parts), name, tuple(loops), at)

    def _lookup(self, name: str, column: str, nodes: list[ast.expr]) -> Term:
        table = self.names.table(name)
        if column not in table.columns:
            raise unknown_name(f"{name}.{column}", [f"{name}.{known}" for known in table.columns])
        if len(nodes) != len(table.axes):
            raise _usage(name, *(axis.name for axis in table.axes))
        keys = tuple(self.term(node) for node in nodes)
        for axis, key in zip(table.axes, keys, strict=True):
            unify(table.axis_type(axis), key.type)
            if isinstance(key, Constant):
                check_words(key.type, table.admits(axis))
            else:
                words = {word: Text.of(str(word)) for word in table.words[axis.name]}
                check_words(Words(words), key.type)
        return terms.Lookup(table.column_type(column), keys, table, column)

    def _invoke(
        self, module: str, name: str, nodes: list[ast.expr], named: dict[str, ast.expr]
    ) -> Term:
        method = method_of(self.names.method(module, name))
        given = dict(zip(method.parameters, nodes, strict=False)) | named
        needed = {key for key, parameter in method.parameters.items() if parameter.required}
        complete = needed <= given.keys() <= method.parameters.keys()
        if not complete or len(given) != len(nodes) + len(named):
            raise _usage(f"method.{module}.{name}", *method.parameters)
        arguments = tuple(self.term(node) for node in given.values())
        for key, argument in zip(given, arguments, strict=True):
            expected = method.parameters[key].type
            try:
                if unify(expected, argument.type) != expected:
                    found = describe(argument.type)
                    raise ExpressionError("mismatch", expected=describe(expected), found=found)
            except ExpressionError as error:
                source = f"{key}={source_of(given[key])}"
                raise ExpressionError("within", cause=error.message, source=source) from None
            check_words(argument.type, expected)
        return terms.Invoke(method.result, arguments, method, tuple(given))
