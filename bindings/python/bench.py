"""Prints the CPU seconds that fetching ETALE_BENCH_CLASSES weak classes of ETALE_BENCH_ORDER takes, with their bases.

A basis is a Matrix: its entries as Python's integers, over one denominator.
"""

import os
import time

import etale


def fetch(monoid: etale.WeakMonoid, count: int) -> None:
    for ideal in monoid[:count]:
        ideal.basis_matrix()


def main() -> None:
    monoid = etale.Order(os.environ["ETALE_BENCH_ORDER"]).weak_classes()
    count = int(os.environ["ETALE_BENCH_CLASSES"])
    fetch(monoid, count // 100)
    started = time.process_time()
    fetch(monoid, count)
    print(f"{time.process_time() - started:.3f}")


if __name__ == "__main__":
    main()
