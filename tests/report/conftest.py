import datetime
import io

import pytest
from PIL import Image

from checker.language.notation import (
    Fenced,
    Fraction,
    Numeral,
    Operator,
    Power,
    Root,
    row,
    symbol,
)
from checker.language.text import Text
from checker.report.content import (
    Badge,
    Bullets,
    Column,
    Contents,
    Cover,
    Document,
    Facets,
    Figure,
    Formula,
    Group,
    Link,
    Paragraph,
    Section,
    Table,
    TableRow,
    numbered,
)
from checker.report.figures.canvas import Canvas, box


@pytest.fixture(scope="session")
def awkward():
    """Names that markup, a template or a spreadsheet would take for its own."""
    return ["<b>M1</b>", "{{7*7}}", "[red]", "=1+1", "a'b\"&c", "</script>"]


@pytest.fixture(scope="session")
def sample(awkward):
    """A small document with every kind of block."""
    b, p = symbol("b"), symbol("p_max")
    half = Fenced(Fraction(b, Numeral("2.5")))
    width = Formula(row(b, Operator("="), Numeral("1.5")))
    pressure = Formula(
        row(
            p, Operator("="), Root(row(Power(half, Numeral("2")), Operator("+"), Numeral("3e-10")))
        ),
        {b: "derive-b"},
    )
    sheet = Canvas("vi")
    sheet.soil(box(0, 0, 60, 20), "clay")
    sheet.label((30, 10), (awkward[0], " ", symbol("gamma_II")))
    logo = io.BytesIO()
    Image.new("RGB", (60, 20), "navy").save(logo, "PNG")

    def check(anchor, clause, formula, verdicts):
        rows = [
            TableRow(
                [name, Badge("bad", Text.of(verdict))],
                facets=Facets((verdict,), (name,), (clause,)),
            )
            for name, verdict in verdicts.items()
        ]
        step = TableRow(["Bề rộng", formula], anchor=f"derive-{anchor}")
        working = Table([Column(share=0.3), Column(share=0.7)], [step], style="working")
        results = Table([Column("Móng"), Column("Kết luận")], rows, "Kết quả")
        return Section(f"Điều {clause}", anchor, [Group([working], rows[0].facets), results])

    blocks = [
        Section(
            "Kết luận",
            "findings",
            [Paragraph(("Xem ", Link("p")), "finding"), Bullets(awkward)],
            True,
        ),
        Contents(),
        Section(
            "Kiểm tra",
            "checks",
            [
                check("b", "4.6.9", width, {"M1": "pass", "M2": "pass"}),
                check("p", "4.6.19", pressure, {"M2": "fail", "M1": "pass", awkward[4]: "fail"}),
                Figure(sheet.drawing(), "Mặt cắt"),
            ],
            True,
        ),
    ]
    return Document(
        "vi",
        datetime.date(2026, 3, 1),
        Cover("Viện thiết kế", Text("Thuyết minh", "Report"), awkward[1], [], logo.getvalue()),
        numbered(blocks),
        header=(awkward[4], "TM-01"),
        footer="chân trang",
        verdicts={"fail": Text.of("fail"), "pass": Text.of("pass")},
        attachments={"nhà.yaml": b"format: 1\n"},
    )
