"""The command `etale`, which is also `python -m etale`."""

import os
import signal
import sys

from ._library import NATIVE, library_path


def main() -> None:
    """Becomes the command, so that signals, pipes and the exit status are its own."""
    command = NATIVE / "bin" / "etale" if NATIVE.is_dir() else library_path().with_name("etale")
    # Python ignores these, and the command would inherit that.
    for number in (signal.SIGPIPE, signal.SIGXFSZ):
        signal.signal(number, signal.SIG_DFL)
    os.execv(command, ["etale", *sys.argv[1:]])


if __name__ == "__main__":
    main()
