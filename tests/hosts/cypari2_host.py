"""Usage: cypari2_host.py LIBRARY (pari-first | etale-first)

Calls the library in a process where cypari2 uses the same PARI, whichever of them starts it. cypari2's output hooks
run Python, so a call of one on a thread of ours ends the process or shows in the output.
"""

import ctypes
import os
import sys

import cypari2

# PARI's stack has to grow for this field, and PARI warns of that.
GROWING = b"x^2+10^18+3"
# It takes hours.
ENDLESS = b"x^2+10^69+9"
LIMIT = 7

library = ctypes.CDLL(sys.argv[1])


def picard_size(text: bytes, seconds: float = 0) -> int | None:
    """The size of the Picard group, with its generators computed, or None at the time limit."""
    order, options, group, generators = (ctypes.c_void_p() for _ in range(4))
    size, count = ctypes.c_uint64(), ctypes.c_size_t()
    assert library.etale_order_parse(text, ctypes.byref(order)) == 0
    assert library.etale_options_new(ctypes.byref(options)) == 0
    assert library.etale_options_set_time_limit(options, ctypes.c_double(seconds)) == 0
    status = library.etale_order_picard_group(order, options, ctypes.byref(group))
    if status == LIMIT:
        return None
    assert status == 0
    assert library.etale_picard_group_generators(group, options, ctypes.byref(generators), ctypes.byref(count)) == 0
    assert library.etale_picard_group_len(group, ctypes.byref(size)) == 0
    return size.value


if sys.argv[2] == "etale-first":
    assert picard_size(b"x^3-11") == 2
pari = cypari2.Pari()
pari.default("nbthreads", 3)
pari.default("debugmem", 1)

pari('print1("one ")')
assert picard_size(GROWING) == pari.quadclassunit(-4 * (10**18 + 3))[0]
pari('print("line")')

# The host works, and prints, beside a worker that was left behind.
assert picard_size(ENDLESS, seconds=0.3) is None
assert pari.default("nbthreads") == 3
assert pari("parapply(n -> bnfinit('x^2 + n).no, [5, 23, 47])") == [2, 3, 5]
pari('print("beside a worker")')
try:
    pari("1/0")
except cypari2.PariError:
    print("an error of the host")

sys.stdout.flush()
child = os.fork()
if child == 0:
    os._exit(0 if picard_size(b"x^3-7") == 3 else 1)
assert os.waitpid(child, 0)[1] == 0
