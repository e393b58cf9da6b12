"""The C library that the first argument of the script names."""

import ctypes
import sys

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
    library.etale_order_free(order)
    if status == LIMIT:
        library.etale_options_free(options)
        return None
    assert status == 0
    assert library.etale_picard_group_generators(group, options, ctypes.byref(generators), ctypes.byref(count)) == 0
    assert library.etale_picard_group_len(group, ctypes.byref(size)) == 0
    return size.value
