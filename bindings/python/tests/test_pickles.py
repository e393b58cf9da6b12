"""Objects pickle in a stored format, and so travel between processes."""

import copy
import multiprocessing
import pickle
import pickletools
from pathlib import Path

import pytest

import etale
from etale import Order, _pickles
from samples import samples
from support import CUBIC, P, Q

SAMPLES = samples()
STORED = Path(__file__).with_name("stored")


def same(a: object, b: object) -> bool:
    return type(a) is type(b) and a == b and hash(a) == hash(b) and repr(a) == repr(b)


@pytest.mark.parametrize("name", SAMPLES)
def test_it_comes_back(name: str) -> None:
    value = SAMPLES[name]
    for protocol in (0, pickle.HIGHEST_PROTOCOL):
        assert same(pickle.loads(pickle.dumps(value, protocol)), value)
    assert same(copy.deepcopy(value), value)


def test_each_public_class_has_a_sample() -> None:
    classes = [it for it in map(vars(etale).get, etale.__all__) if isinstance(it, type)]
    classes = [cls for cls in classes if not issubclass(cls, Exception | dict)]
    assert [cls for cls in classes if not any(isinstance(value, cls) for value in SAMPLES.values())] == []


@pytest.mark.parametrize("version", range(1, _pickles.VERSION + 1))
def test_stored_pickles_open(version: int) -> None:
    stored = pickle.loads((STORED / f"version-{version}.pickle").read_bytes())
    assert len(stored) > 30
    # A unit is a value that PARI chose, and another PARI may choose its inverse.
    assert abs(stored.pop("factored element").expand().trace()) == 4286590
    # The classes in the lists of version 1 have the numbers that the paper's method gives.
    expected = samples("paper") if version == 1 else SAMPLES
    assert [name for name, value in stored.items() if not same(value, expected[name])] == []


def test_slices_of_version_1_keep_their_members() -> None:
    """The file holds pairs: a slice and its members. Nothing else pins the numbers of the paper's method."""
    for part, members in pickle.loads((STORED / "version-1-slices.pickle").read_bytes()):
        assert list(part) == members == list(pickle.loads(pickle.dumps(part)))


def test_calls_of_version_1_that_have_other_names() -> None:
    with pytest.warns(etale.ConditionalWarning):
        stored = pickle.loads((STORED / "version-1-calls.pickle").read_bytes())
    assert stored["conditional"].unfactored() == P * Q
    assert stored["special"] == etale.Conjugacy("[1,1/2;0,1]", "[1,-1/2;0,1]", special=True)
    assert stored["over polynomials"].matrix() == etale.Matrix("[1,0;2*t,1] over GF(3)")
    assert list(stored["modules of varieties"]) == stored["their members"]


def test_a_slice_is_stored_as_its_members() -> None:
    part = Order("x^8+16").weak_classes()[20:2:-3]
    data = pickle.dumps(part)
    assert b"etale_weak_classes" not in data
    assert list(pickle.loads(data)[1::2]) == list(part[1::2])
    assert pickle.loads(data).index(part[2]) == 2


def test_a_stored_pickle_keeps_the_generator_of_its_field() -> None:
    # Release 0.2.0 made these from `GF(25)` and `GF(9)`, with the least irreducible polynomials.
    stored = pickle.loads((STORED / "fields-0.2.0.pickle").read_bytes())
    R = Order("x^2-t^3-2*t-a over GF(25, a^2+2)")
    assert stored["base ring"] == etale.BaseRing(5, [2, 0, 1]) != etale.BaseRing(25)
    assert (stored["order"], stored["element"]) == (R, R.algebra()("a*x+t"))
    assert (stored["picard group"].size, len(stored["ideal classes"])) == (25, 25)
    assert stored["matrix"] == etale.Matrix("[0,1;a*t,0] over GF(25, a^2+2)")
    assert stored["ideal"] == Order("x^2-(t+a)^3 over GF(9, a^2+1)").ideal("t+a, x")


def test_a_pickle_names_one_function_and_no_class() -> None:
    operations = pickletools.genops(pickle.dumps(SAMPLES, protocol=3))
    assert {argument for operation, argument, _ in operations if operation.name == "GLOBAL"} == {"etale._pickles load"}


@pytest.mark.parametrize(
    "state", [(_pickles.VERSION + 1, "order"), (1, "a later kind"), (1, "call", "etale_later", (), {}, None)]
)
def test_a_later_format_is_refused(state: tuple[object, ...]) -> None:
    with pytest.raises(etale.PickleError, match="later release"):
        _pickles.load(*state)


def test_a_pickle_drops_the_time_limit_and_the_callback() -> None:
    W = Order(CUBIC).weak_classes(time_limit=100, progress=lambda *_: None, threads=1)
    data = pickle.dumps(W)
    assert b"time_limit" not in data
    assert b"threads" in data


def test_the_ideals_in_a_pickle_share_their_order() -> None:
    loaded = []
    with pytest.MonkeyPatch.context() as patch:
        loader = _pickles._LOADERS["order"]
        patch.setitem(_pickles._LOADERS, "order", lambda *state: loaded.append(state) or loader(*state))
        pickle.loads(pickle.dumps(list(Order(CUBIC).weak_classes())))
    assert len(loaded) == 1


@pytest.mark.filterwarnings("ignore:.*multi-threaded:DeprecationWarning")
@pytest.mark.parametrize("method", ["fork", "spawn"])
def test_a_pool_of_processes(method: str) -> None:
    # The parent has used PARI, whose threads a child does not inherit.
    M = Order(CUBIC).ideal_classes()
    overorders, ideals = list(M.overorders()), list(M[:8])
    with multiprocessing.get_context(method).Pool(2) as pool:
        assert pool.map_async(M.number_of, ideals).get(120) == list(range(8))
        assert pool.map_async(Order.picard_group, overorders).get(120) == [S.picard_group() for S in overorders]
        assert pool.map_async(list, [M[:4], M[4:8]]).get(120) == [ideals[:4], ideals[4:]]
        with pytest.raises(etale.ParseError, match="column 3"):
            pool.apply_async(Order, ["x+"]).get(120)
