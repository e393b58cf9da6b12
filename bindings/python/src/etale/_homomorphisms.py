"""Homomorphisms of algebras."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING, final

from ._algebras import Algebra
from ._calls import Derived, call, or_null
from ._elements import Element
from ._errors import InvalidError
from ._foreign import items, refusal
from ._ideals import Ideal
from ._orders import Order

if TYPE_CHECKING:
    from typing_extensions import Unpack

    from ._options import Options


@final
class Homomorphism(Derived, free="etale_homomorphism_free"):
    """A homomorphism of algebras. `Homomorphism(source, image)` takes x to an element of another algebra.

    If x does not generate the source, give a list of images, and the list of their `generators`.

    >>> Homomorphism("x^2+4", Algebra("x^4+1")("2*x^2"))
    <homomorphism from x^2+4 to x^4+1>
    """

    # Its results lie in two algebras.
    _INHERITS_ALGEBRA = False

    def __new__(
        cls,
        source: object,
        image: Element | Iterable[Element],
        generators: Iterable[object] | None = None,
        **options: Unpack[Options],
    ) -> Homomorphism:
        algebra = Algebra(source)
        images = [image] if generators is None else items(image, "a list of elements")
        elements = [algebra.generator()] if generators is None else list(map(algebra, generators))
        if len(elements) != len(images):
            raise InvalidError(f"there are {len(images)} images for {len(elements)} generators")
        for value in images:
            if not isinstance(value, Element):
                raise refusal(value, "an etale.Element")
        return call("etale_homomorphism_new", elements, images, len(images), **options)

    def _key(self) -> object:
        basis = Order(self.source()).basis()
        return self.source(), self.target(), tuple(map(self.image, basis))

    def __repr__(self) -> str:
        return f"<homomorphism from {self.source()} to {self.target()}>"

    def source(self) -> Algebra:
        """The algebra that it starts from.

        >>> f = Homomorphism("x^2+4", Algebra("x^4+1")("2*x^2"))
        >>> f.source()
        Algebra('x^2+4')
        """
        return call("etale_homomorphism_source", self)

    def target(self) -> Algebra:
        """The algebra that it maps to.

        >>> f = Homomorphism("x^2+4", Algebra("x^4+1")("2*x^2"))
        >>> f.target()
        Algebra('x^4+1')
        """
        return call("etale_homomorphism_target", self)

    def image(self, element: object, **options: Unpack[Options]) -> Element:
        """The image of an element.

        >>> f = Homomorphism("x^2+4", Algebra("x^4+1")("2*x^2"))
        >>> f.image("x+1")
        2*x^2+1
        """
        return call("etale_homomorphism_image", self, self.source()(element), **options)

    def preimage(self, element: object, **options: Unpack[Options]) -> Element | None:
        """An element with this image, or None.

        >>> f = Homomorphism("x^2+4", Algebra("x^4+1")("2*x^2"))
        >>> f.preimage("x^2"), f.preimage("x")
        (1/2*x, None)
        """
        return call("etale_homomorphism_preimage", self, self.target()(element), **options)

    def image_of_order(self, order: Order, **options: Unpack[Options]) -> Order:
        """The image of an order; InvalidError unless the homomorphism is onto.

        >>> Algebra("x^3-8").components()[1].image_of_order(Order("x^3-8")).index()
        2
        """
        return call("etale_homomorphism_image_of_order", self, order, **options)

    def image_of_ideal(self, ideal: Ideal, order: Order | None = None, **options: Unpack[Options]) -> Ideal:
        """The ideal of an order of the target that the image generates.

        Without an order it is the image itself, and the homomorphism must be onto.

        >>> f = Homomorphism("x^2+4", Algebra("x^4+1")("2*x^2"))
        >>> f.image_of_ideal(Order("x^2+4").ideal("x"), Order("x^4+1"))
        Ideal('x^4+1', '2')
        """
        return call("etale_homomorphism_image_of_ideal", self, Ideal(ideal), or_null(order), **options)

    def preimage_of_order(self, order: Order, **options: Unpack[Options]) -> Order:
        """The elements whose image lies in an order; InvalidError unless the homomorphism is one to one.

        >>> f = Homomorphism("x^2+4", Algebra("x^4+1")("2*x^2"))
        >>> f.preimage_of_order(Order("x^4+1")).is_maximal()
        True
        """
        return call("etale_homomorphism_preimage_of_order", self, order, **options)

    def preimage_of_ideal(self, ideal: Ideal, **options: Unpack[Options]) -> Ideal:
        """The elements whose image lies in an ideal, as an ideal of the preimage of its order.

        >>> f = Homomorphism("x^2+4", Algebra("x^4+1")("2*x^2"))
        >>> f.preimage_of_ideal(Order("x^4+1").ideal("x+1")).least_integer()
        2
        """
        return call("etale_homomorphism_preimage_of_ideal", self, Ideal(ideal), **options)
