"""Progress, Ctrl-C, threads and memory."""

import io
import signal
import threading
import time
from concurrent.futures import ThreadPoolExecutor

import pytest
from tqdm import tqdm

import etale
from etale import Order
from support import CUBIC, ENDLESS, P, Q, python


def test_progress_cancels_by_false_and_the_order_stays_usable() -> None:
    R, reports = Order("x^8+16"), []
    with pytest.raises(etale.CancelledError):
        R.weak_classes(progress=lambda *report: reports.append(report) or False)
    [(stage, done, total)] = reports
    assert (type(stage), type(done)) == (str, int)
    assert total is None or total > 0
    assert len(R.weak_classes()) == 173


def test_an_exception_in_progress_reaches_the_caller_once() -> None:
    with pytest.raises(ZeroDivisionError) as caught:
        Order(ENDLESS).overorders(progress=lambda *_: 1 // 0)
    assert caught.traceback[-1].name == "<lambda>"
    assert len(Order(CUBIC).overorders()) == 15


def test_progress_may_call_the_library_and_fail_there() -> None:
    def progress(*_: object) -> None:
        with pytest.raises(etale.ParseError):
            Order("x+")

    assert len(Order("x^8+16").weak_classes(progress=progress)) == 173


def test_a_tqdm_bar_follows_the_stages() -> None:
    stages, shown = set(), io.StringIO()

    class Bar(tqdm):
        def update(self, n: float | None = 1) -> None:
            super().update(n)
            assert self.total is None or self.n <= self.total
            stages.add(self.desc)

    with Bar(file=shown, mininterval=0) as bar, pytest.raises(etale.LimitError):
        Order(ENDLESS).overorders(progress=bar, time_limit=0.5)
    assert stages - {"", "starting"}
    assert all(stage in shown.getvalue() for stage in stages)


def test_a_list_keeps_its_options_but_not_its_progress() -> None:
    reports = []
    M = Order("x^2+20").ideal_classes(certify=True, progress=lambda *report: reports.append(report))
    reports.clear()
    assert not M.picard_group(1).assumes_grh()
    assert M.number_of(M[3]) == 3
    assert not reports


@pytest.mark.parametrize(
    "work",
    [
        f"Order('{ENDLESS}').overorders()",
        f"Order([{P * Q}, 0, 1]).is_maximal(factor_digits=100)",
        "Order([1, 10**9999, *[0] * 998, 1]).discriminant()",
    ],
)
def test_ctrl_c_stops_the_engine_pari_and_arithmetic(work: str) -> None:
    program = f"""
import os, signal, threading
from etale import Order
signal.signal(signal.SIGINT, signal.default_int_handler)
signal.alarm(60)
threading.Timer(0.5, os.kill, (os.getpid(), signal.SIGINT)).start()
try:
    {work}
except KeyboardInterrupt:
    print(len(Order("{CUBIC}").ideal_classes()))
"""
    assert python(program) == "59"


def test_no_interrupt_is_lost_among_short_calls() -> None:
    class Interrupt(BaseException):
        pass

    def interrupt(*_: object) -> None:
        raise Interrupt

    def work(seconds: float) -> None:
        signal.setitimer(signal.ITIMER_REAL, seconds)
        deadline = time.monotonic() + 20
        while time.monotonic() < deadline:
            for ideal in W:
                ideal.basis_matrix()
                R.is_maximal()

    R = Order(CUBIC)
    W = R.weak_classes()
    before = signal.signal(signal.SIGALRM, interrupt)
    try:
        for step in range(200):
            with pytest.raises(Interrupt):
                work(0.001 + step * 1e-5)
    finally:
        signal.signal(signal.SIGALRM, before)
    assert not R.is_maximal()


def test_a_long_call_releases_the_gil() -> None:
    # Without a callback the thread never enters Python, so this one runs meanwhile only if the GIL is free.
    with ThreadPoolExecutor() as pool:
        order, started = Order(ENDLESS), time.monotonic()
        call = pool.submit(order.overorders, time_limit=1.5, threads=1)
        moments = []
        while not call.done():
            moments.append(time.monotonic() - started)
            time.sleep(0.01)
    assert isinstance(call.exception(), etale.LimitError)
    assert any(0.4 < moment < 1.4 for moment in moments)


def test_threads_share_objects_and_keep_their_own_errors() -> None:
    M, barrier = Order(CUBIC).ideal_classes(), threading.Barrier(4)

    def work(number: int) -> list[int]:
        barrier.wait()
        for _ in range(100):
            with pytest.raises(etale.ParseError, match=f"column {number + 3}"):
                Order("x" + " " * number + "+")
        return [M.number_of(ideal) for ideal in M[number::4]]

    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(work, range(4))) == [list(range(number, 59, 4)) for number in range(4)]


def test_python_exits_while_a_daemon_thread_computes() -> None:
    program = f"""
import threading, time, etale
threading.Thread(target=etale.Order("{ENDLESS}").overorders, daemon=True).start()
time.sleep(0.2)
print("done")
"""
    assert python(program) == "done"


def test_memory_is_flat_over_a_million_calls() -> None:
    # A round makes 20 calls, with each kind of argument and result. With the collector off, a circle is a leak too.
    program = """
import gc, resource, etale
gc.disable()
R = etale.Order("x^2+36")
W, K = R.weak_classes(), R.algebra()

def resident():
    with open("/proc/self/statm") as status:
        return int(status.read().split()[1]) * resource.getpagesize()

def rounds(count):
    for i in range(count):
        I = W[i % 4]
        I.basis_matrix().tolist()
        W.number_of(I * I)
        a = K.element([i, 2**70])
        a.norm(), str(a), a in I, hash(I)
        I.generators()
        R.is_maximal(threads=1, progress=lambda *_: None)
        R.singular_primes()
        try:
            etale.Order("x+")
        except etale.ParseError:
            pass

rounds(2_000)
before = resident()
rounds(50_000)
print(resident() - before)
"""
    # The least block that could leak is 32 bytes, which would come to 1.6 MB.
    assert int(python(program)) < 500_000
