"""LaTeX, for Jupyter and for Sage's `latex` and `show`."""

import re


class Typeset:
    """An object that shows as a formula."""

    def _latex_(self) -> str:
        raise NotImplementedError

    def _repr_latex_(self) -> str:
        return rf"$\displaystyle {self._latex_()}$"


def formula(text: str) -> str:
    """A number, a polynomial or a bracketed list of them, from the library's text."""
    text = re.sub(r"\^(\d+)", r"^{\1}", text)
    text = re.sub(r"(?<![\w^)])(\d+)/(\d+)", r"\\frac{\1}{\2}", text)
    return text.replace("*", " ").replace("[", r"\left(").replace("]", r"\right)")


def fraction(numerator: str, denominator: str) -> str:
    """A quotient of two texts of the library."""
    return formula(numerator) if denominator == "1" else rf"\frac{{{formula(numerator)}}}{{{formula(denominator)}}}"
