"""Usage: cypari2_host.py LIBRARY (pari-first | etale-first)

Calls the library in a process where cypari2 uses the same PARI, whichever of them starts it. cypari2's output hooks
run Python, so a call of one on a thread of ours ends the process or shows in the output.
"""

import os
import sys

import cypari2
from library import picard_size

# PARI's stack has to grow for this field, and PARI warns of that.
GROWING = b"x^2+10^18+3"
# It takes hours.
ENDLESS = b"x^2+10^69+9"

if sys.argv[2] == "etale-first":
    assert picard_size(b"x^3-11") == 2
pari = cypari2.Pari()
pari.default("nbthreads", 3)
pari.default("debugmem", 1)

pari('print1("one ")')
assert picard_size(GROWING) == pari.quadclassunit(-4 * (10**18 + 3))[0]
pari('print("line")')

# A stop leaves the host able to work, in parallel too, and to print.
assert picard_size(ENDLESS, seconds=0.3) is None
assert pari.default("nbthreads") == 3
assert pari("parapply(n -> bnfinit('x^2 + n).no, [5, 23, 47])") == [2, 3, 5]
pari('print("after a stop")')
try:
    pari("1/0")
except cypari2.PariError:
    print("an error of the host")

sys.stdout.flush()
child = os.fork()
if child == 0:
    os._exit(0 if picard_size(b"x^3-7") == 3 else 1)
assert os.waitpid(child, 0)[1] == 0
