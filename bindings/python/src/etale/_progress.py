"""What may follow the progress of a call."""

from collections.abc import Callable
from typing import Any, Protocol, runtime_checkable

Progress = Callable[[str, int, int | None], object]


@runtime_checkable
class ProgressBar(Protocol):
    """The part of a tqdm bar that a call drives."""

    def reset(self, total: float | None = ...) -> object:
        """Starts a stage."""

    def set_description_str(self, desc: str | None = ...) -> object:
        """Names the stage."""

    def update(self, n: float | None = ...) -> object:
        """Counts steps."""


class BarDriver:
    """Turns the reports of one call into the steps of a bar."""

    def __init__(self, bar: Any) -> None:
        self._bar = bar
        self._stage: tuple[str, int | None] | None = None
        self._done = 0

    def __call__(self, stage: str, done: int, total: int | None) -> None:
        if (stage, total) != self._stage or done < self._done:
            self._stage, self._done = (stage, total), 0
            # reset(None) would keep the total of the stage before.
            self._bar.total = total
            self._bar.set_description_str(stage)
            self._bar.reset(total)
        self._bar.update(done - self._done)
        self._done = done
