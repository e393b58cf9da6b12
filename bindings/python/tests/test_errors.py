"""Bad input raises a member of the one family, which names the cause in Python's terms."""

import pickle
import warnings
from fractions import Fraction

import pytest

import etale
from support import ENDLESS, P, Q

R = etale.Order("x^2+3")
NAMES = {**vars(etale), "R": R, "K": R.algebra(), "I": R.conductor(), "Fraction": Fraction, "N": P * Q, "E": ENDLESS}


@pytest.mark.parametrize(
    ("code", "error", "built_in", "words"),
    [
        ("Order('x^2+(3')", etale.ParseError, ValueError, "column 7"),
        ("Order('x^2+3\\0+x')", etale.ParseError, ValueError, "NUL"),
        ("Order('x^2+\\udc80')", etale.ParseError, ValueError, "UTF-8"),
        ("Order([1, 2, 1])", etale.InvalidError, ValueError, "squarefree|repeated"),
        ("Order([])", etale.InvalidError, ValueError, "constant"),
        ("Order([0.5, 0, 1])", etale.ArgumentError, TypeError, r"Fraction\(1, 2\)"),
        ("Order({3, 0, 1})", etale.ArgumentError, TypeError, "expected a polynomial"),
        ("Order(b'x^2+3')", etale.ArgumentError, TypeError, "expected a polynomial"),
        ("Order(None)", etale.ArgumentError, TypeError, "expected a polynomial"),
        ("Order('x^2+3', '2*x')", etale.ArgumentError, TypeError, "list of generators"),
        ("Order([3, 0, 1], thread=1)", etale.ArgumentError, TypeError, "thread= is not an option"),
        ("Order.from_basis(K, [[1, 0], [1]])", etale.InvalidError, ValueError, "one length"),
        ("Order.from_matrices([[[1, 0]], [[0, 1]]])", etale.InvalidError, ValueError, "square"),
        ("R.ideal()", etale.InvalidError, ValueError, "rank|zero"),
        ("R.ideal(1.5)", etale.ArgumentError, TypeError, "float"),
        ("R.primes_above(4)", etale.InvalidError, ValueError, "prime"),
        ("R.index_in(3)", etale.ArgumentError, TypeError, "expected an order"),
        ("R.local_overorder(I, -1)", etale.OutOfRangeError, IndexError, "not -1"),
        ("R.overorders()[0.0]", etale.ArgumentError, TypeError, "integer"),
        ("R.picard_group().map_to(R)", etale.ArgumentError, TypeError, "etale.PicardGroup"),
        ("K([1, 2])", etale.ArgumentError, TypeError, "ambiguous"),
        ("K(1) / 0", etale.ZeroDivisorError, ZeroDivisionError, "zero"),
        ("K(BaseRing(5).generator())", etale.MismatchError, ValueError, r"BaseRing\(5\)"),
        ("K(1) + Algebra('x^2+1')(1)", etale.MismatchError, ValueError, "algebra"),
        ("BaseRing(5)(Fraction(1, 5))", etale.ZeroDivisorError, ZeroDivisionError, "zero"),
        ("I ** Fraction(1, 2)", etale.InvalidError, ValueError, "not an integer"),
        ("I ** 2**63", etale.OutOfRangeError, IndexError, r"2\*\*63"),
        ("I.inverse()", etale.InvalidError, ValueError, "invertible"),
        ("I.colon(2)", etale.ArgumentError, TypeError, "expected an ideal"),
        ("WeakMonoid()", etale.ArgumentError, TypeError, "no constructor"),
        ("IsogenyClass([5, -2, 1])", etale.ArgumentError, TypeError, r"IsogenyClass\(h, q\)"),
        ("IsogenyClass('1.5.a').varieties()[0].dual()", etale.UnsupportedError, NotImplementedError, "ordinary"),
        ("R.sage()", etale.UnsupportedError, NotImplementedError, "needs Sage"),
        ("R.count(thread=1)", etale.ArgumentError, TypeError, "thread= is not an option; there are threads"),
        ("R.count(threads=-1)", etale.OutOfRangeError, IndexError, "threads="),
        ("R.count(method='fast')", etale.InvalidError, ValueError, "no method"),
        ("Matrix([[1, 2]]) ** 2", etale.InvalidError, ValueError, "square"),
        ("Matrix([[1, 2], [2, 4]]) ** -1", etale.ZeroDivisorError, ZeroDivisionError, "singular|inverse|invertible"),
        ("R.count(certify='no')", etale.ArgumentError, TypeError, "certify="),
        ("R.count(time_limit='1')", etale.ArgumentError, TypeError, "time_limit="),
        ("R.count(time_limit=-1)", etale.InvalidError, ValueError, "time limit"),
        ("R.count(progress=True)", etale.ArgumentError, TypeError, "progress="),
        ("Order(E).overorders(time_limit=0.05)", etale.LimitError, Exception, r"\(pass time_limit="),
        ("Order(E).overorders(memory_limit=10**5)", etale.LimitError, Exception, r"\(pass memory_limit="),
        ("Order('x^2000+2')", etale.LimitError, Exception, r"\(pass max_degree="),
        ("Order('x^2+10^50', max_digits=20)", etale.LimitError, Exception, r"\(pass max_digits="),
        ("Order('((x))^2+1', max_nesting=1)", etale.LimitError, Exception, r"\(pass max_nesting="),
        ("Order('x^2+1', max_line_length=2)", etale.LimitError, Exception, r"\(pass max_line_length="),
        ("Order([N, 0, 1]).picard_group(factor_digits=9)", etale.LimitError, Exception, r"known_primes=\[p, q\]"),
    ],
)
def test_refusal(code: str, error: type[Exception], built_in: type[Exception], words: str) -> None:
    with pytest.raises(error, match=words) as caught:
        eval(code, NAMES)
    assert isinstance(caught.value, etale.EtaleError)
    assert isinstance(caught.value, built_in)


@pytest.mark.parametrize("code", ["K(1) + '1'", "K(1) * 0.5", "I + 1", "I * 'x'", "I <= 1", "R * R"])
def test_an_operator_takes_no_text_and_no_float(code: str) -> None:
    with pytest.raises(TypeError):
        eval(code, NAMES)


@pytest.mark.parametrize("method", ["is_maximal", "count", "weak_classes"])
def test_a_conditional_result_warns_at_the_line_of_its_call(method: str) -> None:
    order = etale.Order([-P * Q, 0, 1])
    with pytest.raises(etale.LimitError, match=rf"{P * Q}.*known_primes=.*assume_squarefree=True") as refused:
        getattr(order, method)(factor_digits=9)
    assert (refused.value.number, refused.value.limit) == (P * Q, "factor_digits")
    with pytest.warns(etale.ConditionalWarning, match=rf"{P * Q}.*known_primes=") as caught:
        getattr(order, method)(factor_digits=9, assume_squarefree=True)
    assert [warning.filename for warning in caught] == [__file__]
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        assert order.unfactored(factor_digits=9, assume_squarefree=True) == P * Q
        assert order.discriminant() == 4 * P * Q
        getattr(order, method)(factor_digits=9, known_primes={P})


def test_a_list_keeps_its_condition() -> None:
    order = etale.Order([P * Q, 0, 1])
    makers = order.overorders, order.weak_classes, order.weak_classes_bar
    with pytest.warns(etale.ConditionalWarning):
        lists = [make(factor_digits=9, assume_squarefree=True) for make in makers]
    assert [lazy.unfactored() for lazy in lists] == [P * Q] * 3
    with pytest.raises(etale.LimitError):
        order.weak_classes(factor_digits=9)


@pytest.mark.parametrize(
    ("code", "data"),
    [
        ("Order('x^2+(3')", (None, (), 7, None)),
        ("Order('x^2+3\\0+x')", (None, (), 6, None)),
        ("Order('x^2000+2')", ("max_degree", ("max_degree",), 1, None)),
        ("R.overorders()[5]", (None, (), None, 5)),
        ("R.conductor().inverse()", (None, (), None, None)),
    ],
)
def test_an_error_has_data_which_pickles(code: str, data: tuple[object, ...]) -> None:
    with pytest.raises(etale.EtaleError) as caught:
        eval(code, NAMES)
    error = pickle.loads(pickle.dumps(caught.value))
    assert (error.limit, error.remedies, error.column, error.number) == data
