"""Usage: forking.py LIBRARY FORKS

Forks while another thread is inside the library, from before PARI has started. Each child must finish a call.
"""

import itertools
import os
import signal
import sys
import threading

from library import picard_size


def work(number: int) -> None:
    assert picard_size(b"x^3+%d*x+%d" % (4 * (number % 50 + 1), 8 * (number % 37 + 1)))


def spin() -> None:
    for number in itertools.takewhile(lambda _: not finished.is_set(), itertools.count()):
        work(number)


finished = threading.Event()
thread = threading.Thread(target=spin)
thread.start()
try:
    for number in range(int(sys.argv[2])):
        if not (child := os.fork()):
            signal.alarm(30)
            work(number + 777)
            os._exit(0)
        assert os.waitpid(child, 0)[1] == 0, f"child {number} failed"
finally:
    finished.set()
    thread.join()
