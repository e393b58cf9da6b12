"""Hasse diagrams as SVG. The layout is in layers, so that a notebook needs no Graphviz."""

from collections.abc import Sequence
from graphlib import TopologicalSorter
from html import escape
from itertools import pairwise
from statistics import fmean
from typing import final

from ._pickles import Reduced, loads_kind, stored

# In pixels, for a monospaced font.
_FONT_SIZE, _CHARACTER, _LINE, _PADDING, _GAP, _LAYER_GAP = 12, 7.3, 15, 6, 14, 36

_SWEEPS = 4


class _Layers:
    """The points in each layer, from the bottom. An edge gets a point of its own in each layer that it passes."""

    def __init__(self, above: Sequence[Sequence[int]]) -> None:
        self.level = _levels(above)
        self.paths = [self._path(low, high) for low, highs in enumerate(above) for high in highs]
        self.layers: list[list[int]] = [[] for _ in range(max(self.level) + 1)]
        for point, level in enumerate(self.level):
            self.layers[level].append(point)
        self._untangle()

    def _path(self, low: int, high: int) -> list[int]:
        first = len(self.level)
        self.level.extend(range(self.level[low] + 1, self.level[high]))
        return [low, *range(first, len(self.level)), high]

    def _untangle(self) -> None:
        """Sorts each layer by the mean place of the neighbours in the one before, upwards and downwards in turn."""
        lower: list[list[int]] = [[] for _ in self.level]
        upper: list[list[int]] = [[] for _ in self.level]
        for path in self.paths:
            for low, high in pairwise(path):
                lower[high].append(low)
                upper[low].append(high)
        for layers, neighbours in [(self.layers, lower), (self.layers[::-1], upper)] * _SWEEPS:
            for fixed, moved in pairwise(layers):
                place = {point: at for at, point in enumerate(fixed)}
                mean = {point: fmean(place[other] for other in neighbours[point]) for point in moved}
                moved.sort(key=mean.__getitem__)


def _levels(above: Sequence[Sequence[int]]) -> list[int]:
    """The length of the longest chain below each vertex."""
    level = [0] * len(above)
    graph = TopologicalSorter(dict(enumerate(above)))
    for low in reversed(list(graph.static_order())):
        for high in above[low]:
            level[high] = max(level[high], level[low] + 1)
    return level


@final
@loads_kind("diagram")
class Diagram:
    """A drawing, which Jupyter shows. `Overorders.diagram` returns one.

    >>> Order("x^2+36").overorders().diagram()
    <Hasse diagram with 4 vertices and 4 edges>
    """

    def __init__(self, labels: list[str], above: list[list[int]]) -> None:
        self._labels = labels
        self._above = above

    def __reduce__(self) -> Reduced:
        return stored("diagram", self._labels, self._above)

    def __eq__(self, other: object) -> bool:
        return self.__reduce__() == other.__reduce__() if isinstance(other, Diagram) else NotImplemented

    def __hash__(self) -> int:
        return hash(tuple(self._labels))

    def __repr__(self) -> str:
        return f"<Hasse diagram with {len(self._labels)} vertices and {sum(map(len, self._above))} edges>"

    def svg(self) -> str:
        """The text of an SVG file.

        >>> Order("x^2+36").overorders().diagram().svg().count("<polyline")
        4
        """
        layout = _Layers(self._above)
        texts = [label.splitlines() or [""] for label in self._labels]
        widths = [max(map(len, lines)) * _CHARACTER + 2 * _PADDING for lines in texts]
        widths += [0] * (len(layout.level) - len(texts))
        box_height = max(map(len, texts)) * _LINE + _PADDING
        spans = [sum(widths[point] + _GAP for point in layer) for layer in layout.layers]
        width, height = max(spans), len(spans) * (box_height + _LAYER_GAP) - _LAYER_GAP + _GAP

        x = [0.0] * len(widths)
        for layer, span in zip(layout.layers, spans, strict=True):
            left = (width - span) / 2
            for point in layer:
                x[point] = left + (widths[point] + _GAP) / 2
                left += widths[point] + _GAP
        top = [height - _GAP / 2 - box_height - level * (box_height + _LAYER_GAP) for level in layout.level]

        def edge(path: list[int]) -> str:
            corners = [
                f"{x[low]:.0f},{top[low]:.0f} {x[high]:.0f},{top[high] + box_height:.0f}"
                for low, high in pairwise(path)
            ]
            return f'<polyline points="{" ".join(corners)}" fill="none" stroke="#777"/>'

        def box(point: int, lines: list[str]) -> str:
            frame = f'x="{x[point] - widths[point] / 2:.0f}" y="{top[point]:.0f}" width="{widths[point]:.0f}"'
            places = [f'x="{x[point]:.0f}" y="{top[point] + (i + 1) * _LINE:.0f}"' for i in range(len(lines))]
            text = "".join(f"<text {place}>{escape(line)}</text>" for place, line in zip(places, lines, strict=True))
            return f'<rect {frame} height="{box_height}" rx="4" fill="white" stroke="black"/>{text}'

        head = (
            f'<svg xmlns="http://www.w3.org/2000/svg" width="{width:.0f}" height="{height:.0f}" '
            f'viewBox="0 0 {width:.0f} {height:.0f}" '
            f'font-family="monospace" font-size="{_FONT_SIZE}" text-anchor="middle">'
        )
        return "\n".join([head, *map(edge, layout.paths), *(box(*item) for item in enumerate(texts)), "</svg>"])

    def _repr_svg_(self) -> str:
        return self.svg()
