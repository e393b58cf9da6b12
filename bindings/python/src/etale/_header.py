"""What cffi knows of the library comes from etale.h alone. The build of a wheel uses this file too."""

import re
from pathlib import Path

import cffi


def declarations(header: Path) -> cffi.FFI:
    """Reads the header. cffi has no preprocessor, and the declarations need none."""
    text = header.read_text(encoding="utf-8")
    text = re.sub(r"^#ifdef __cplusplus$.*?^#endif.*?$", "", text, flags=re.MULTILINE | re.DOTALL)
    text = re.sub(r"^#.*$", "", text, flags=re.MULTILINE)
    ffi = cffi.FFI()
    ffi.cdef(text)
    return ffi
