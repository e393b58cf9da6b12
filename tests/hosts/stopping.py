"""Usage: stopping.py LIBRARY

Calls that run out of time inside PARI leave no thread, no memory and no signal handler behind.
"""

import os
import signal
from pathlib import Path

from library import picard_size

# Quadratic forms, the general class group, the quadratic sieve, and a search for roots at a high precision.
ENDLESS = [b"x^2+10^60+7", b"x^6-123456789*x+987654321123", b"x^2+(10^33+61)*(3*10^34+157)", b"x^60-x-1"]


def status(key: str) -> str:
    return next(line.split()[1] for line in Path("/proc/self/status").read_text().splitlines() if line.startswith(key))


def time_out(calls: int) -> None:
    for call in range(calls):
        assert picard_size(ENDLESS[call % len(ENDLESS)], seconds=0.01 * (1 + call % 7)) is None


received: list[int] = []
signal.signal(signal.SIGURG, lambda number, _: received.append(number))
time_out(28)
kibibytes = int(status("RssAnon"))
time_out(200)
assert int(status("RssAnon")) < kibibytes + 8192, f"memory grew from {kibibytes} to {status('RssAnon')} KiB"
assert picard_size(b"x^3-11") == 2
assert int(status("Threads")) == 2, "only the idle worker stays"
assert not received
os.kill(os.getpid(), signal.SIGURG)
assert received == [signal.SIGURG]
