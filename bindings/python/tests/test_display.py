"""What Jupyter shows."""

import re
from itertools import combinations
from xml.etree import ElementTree

import pytest

import etale
from etale import Order

SVG = "{http://www.w3.org/2000/svg}"


@pytest.mark.parametrize(
    ("value", "latex"),
    [
        (
            Order("x^2+3").maximal_order(),
            r"\left\langle 1,\ \frac{x+1}{2} \right\rangle_{\mathbb{Z}} \subset \mathbb{Q}[x]/\left(x^{2}+3\right)",
        ),
        (
            Order("x^2+3").conductor(),
            r"\left\langle 2,\ x+1 \right\rangle_{\mathbb{Z}} \subset \mathbb{Q}[x]/\left(x^{2}+3\right)",
        ),
        (
            etale.Algebra("[2*x^12+1, x]"),
            r"\mathbb{Q}[x]/\left(x^{12}+\frac{1}{2}\right) \times \mathbb{Q}[x]/\left(x\right)",
        ),
        (etale.Algebra("[x^2+1, x]")("[x/2, 3]"), r"\frac{\left(x, 6\right)}{2}"),
        (etale.Algebra("x^2-t over GF(25)"), r"\mathbb{F}_{25}(t)[x]/\left(x^{2}+4 t\right)"),
        (etale.Algebra("x^2-t over GF(5)")("2*x/t^10"), r"\frac{2 x}{t^{10}}"),
        (
            Order("x^2+3").maximal_order().basis_matrix(),
            r"\begin{pmatrix} 1 & 0 \\ \frac{1}{2} & \frac{1}{2} \end{pmatrix}",
        ),
    ],
)
def test_latex(value: etale.Lattice, latex: str) -> None:
    assert value._repr_latex_() == rf"$\displaystyle {latex}$"


@pytest.mark.parametrize("text", ["x^2+1", "x^8+16", "x^4-2 : 2*x, 2*x^2, 2*x^3", "x^3-t^4 over GF(5)"])
def test_the_drawing_is_the_hasse_diagram(text: str) -> None:
    overorders = Order(text).overorders()
    drawing = ElementTree.fromstring(overorders._repr_svg_())
    boxes = [[float(box.get(key)) for key in ("x", "y", "width", "height")] for box in drawing.iter(f"{SVG}rect")]
    assert len(boxes) == len(overorders)
    assert all(a[1] != b[1] or a[0] + a[2] < b[0] or b[0] + b[2] < a[0] for a, b in combinations(boxes, 2))

    def vertex(x: float, y: float) -> int:
        [number] = [i for i, box in enumerate(boxes) if 0 <= x - box[0] <= box[2] and 0 <= y - box[1] <= box[3]]
        return number

    lines = [[float(n) for n in re.split("[ ,]", line.get("points"))] for line in drawing.iter(f"{SVG}polyline")]
    assert all(line[1] > line[-1] for line in lines)
    edges = [(low, high) for low in range(len(overorders)) for high in overorders.minimal_overorders(low)]
    assert [(vertex(*line[:2]), vertex(*line[-2:])) for line in lines] == edges


def test_labels_are_text_and_a_long_list_is_not_drawn_unasked() -> None:
    overorders = Order("x^2+4").overorders()
    drawing = ElementTree.fromstring(overorders.diagram(["R < O", "&"]).svg())
    assert [text.text for text in drawing.iter(f"{SVG}text")] == ["R < O", "&"]
    with pytest.raises(etale.InvalidError, match="1 labels for 2"):
        overorders.diagram(["R"])
    assert Order("x^2+2^500").overorders()._repr_svg_() is None
