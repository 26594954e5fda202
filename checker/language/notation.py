"""Typeset mathematics as a tree that any output format can draw."""

from dataclasses import dataclass

from checker.language.text import Language, Text, localise


@dataclass(frozen=True, slots=True)
class Symbol:
    """A variable: an italic base with an upright subscript, as in γ′ with II below."""

    base: str
    subscript: str = ""


@dataclass(frozen=True, slots=True)
class Numeral:
    """A number as `text.digits` writes it; the output format localises it."""

    digits: str


@dataclass(frozen=True, slots=True)
class Word:
    """Upright text: a function's name, a unit, a class of soil, or a user's own words."""

    text: Text


@dataclass(frozen=True, slots=True)
class Operator:
    """A sign between two terms, such as + − × ≤ or ;. A line may break before it."""

    sign: str


@dataclass(frozen=True, slots=True)
class Row:
    """Terms side by side."""

    items: tuple["Math", ...]


@dataclass(frozen=True, slots=True)
class Fraction:
    above: "Math"
    below: "Math"


@dataclass(frozen=True, slots=True)
class Power:
    base: "Math"
    exponent: "Math"


@dataclass(frozen=True, slots=True)
class Root:
    """A square root."""

    body: "Math"


@dataclass(frozen=True, slots=True)
class Fenced:
    body: "Math"
    opening: str = "("
    closing: str = ")"


Math = Symbol | Numeral | Word | Operator | Row | Fraction | Power | Root | Fenced

_GREEK = dict(
    pair.split("=")
    for pair in """alpha=α beta=β gamma=γ delta=δ epsilon=ε zeta=ζ eta=η theta=θ kappa=κ lambda=λ
    mu=μ nu=ν xi=ξ pi=π rho=ρ sigma=σ tau=τ phi=φ chi=χ psi=ψ omega=ω Gamma=Γ Delta=Δ Theta=Θ
    Sigma=Σ Phi=Φ Psi=Ψ Omega=Ω""".split()  # noqa: SIM905
)


def symbol(name: str) -> Symbol:
    """Read `gamma'_II` or `R_t_d`: Greek letters by name, a prime, and subscripts after `_`."""
    head, *subscripts = name.split("_")
    letter = head.rstrip("'")
    base = _GREEK.get(letter, letter) + "′" * (len(head) - len(letter))
    return Symbol(base, ",".join(_GREEK.get(part, part) for part in subscripts))


def reads_as_symbol(name: str) -> bool:
    """Whether a name is a symbol in any language (`phi_II`, `m1`) and not a word (`depth`)."""
    head, *subscripts = name.split("_")

    def letters(part: str, most: int) -> bool:
        return part in _GREEK or part.isupper() or len(part.rstrip("0123456789")) <= most

    return name != "id" and letters(head, 2) and all(letters(part, 3) for part in subscripts)


def row(*items: Math) -> Math:
    """Terms side by side, with nested rows flattened."""
    flat = [part for item in items for part in (item.items if isinstance(item, Row) else (item,))]
    return flat[0] if len(flat) == 1 else Row(tuple(flat))


def plain(math: Math, language: Language) -> str:
    """One line of text, with the brackets that a calculator would need."""

    def operand(part: Math) -> str:
        text = plain(part, language)
        return f"({text})" if isinstance(part, Row | Fraction | Power) else text

    match math:
        case Symbol(base, subscript):
            return f"{base}_{subscript}" if subscript else base
        case Numeral(number):
            return localise(number, language)
        case Word(text):
            return text[language]
        case Operator(sign):
            return "; " if sign == ";" else f" {sign} "
        case Row(items):
            return "".join(
                operand(item) if isinstance(item, Fraction) else plain(item, language)
                for item in items
            )
        case Fraction(above, below):
            return f"{operand(above)} / {operand(below)}"
        case Power(base, exponent):
            return f"{operand(base)}^{operand(exponent)}"
        case Root(body):
            return f"√({plain(body, language)})"
        case Fenced(body, opening, closing):
            return opening + plain(body, language) + closing
