"""Parses an expression with Python's parser. Nothing is ever compiled or run."""

import ast
import re
import warnings

from checker.language.faults import ExpressionError

_LONGEST = 6000
_DEEPEST = 60
_NESTS = re.compile(r"[-+*/%@&|^~<>=(\[{.:]|(?:not|if|and|or|in|is|await|yield)\b")
"""Each adds two levels to a tree at most, so most expressions need not be measured."""
_QUOTED = re.compile(r"'[^']*'|\"[^\"]*\"")
_WITH_UNIT = re.compile(r"(?<=[\d.])\[([^\[\]'\"]*)\]")


def parse(source: str) -> ast.expr:
    """The syntax tree, in which `20[kPa]` is a subscript by the string 'kPa'."""
    if len(source) > _LONGEST:
        raise ExpressionError("too_long")
    # Lines are joined, so a comment would silently swallow all that follows it.
    if "#" in source and "#" in _QUOTED.sub("", source):
        raise ExpressionError("forbidden", source="#")
    text = _WITH_UNIT.sub(r"['\1']", " ".join(source.split()))
    try:
        with warnings.catch_warnings(action="ignore"):
            tree = ast.parse(text, mode="eval").body
    except (SyntaxError, ValueError):
        raise ExpressionError("syntax", source=source) from None
    except (RecursionError, MemoryError):
        raise ExpressionError("too_long") from None
    if 2 * len(_NESTS.findall(text)) >= _DEEPEST and _is_too_deep(tree):
        raise ExpressionError("too_long")
    return tree


def _is_too_deep(tree: ast.AST) -> bool:
    level = [tree]
    for _ in range(_DEEPEST):
        level = [child for node in level for child in ast.iter_child_nodes(node)]
        if not level:
            return False
    return True


def source_of(node: ast.AST) -> str:
    """A part of an expression, as its author would write it."""
    try:
        return re.sub(r"\['([^']*)'\]", r"[\1]", ast.unparse(node))
    except ValueError:  # such as a whole number of more digits than Python will print
        return "…"
