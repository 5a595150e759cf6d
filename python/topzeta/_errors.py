"""The ways a computation can end without an answer."""


class Error(Exception):
    """Any failure. One of no subclass is a fault of the library."""


class InputError(Error, ValueError):
    """The input or an option is malformed. Line and column count from 1, and are 0 if there is no one place."""

    def __init__(self, message: str, line: int = 0, column: int = 0) -> None:
        super().__init__(message)
        self.line = line
        self.column = column


class GaveUp(Error):
    """The input is valid, but the method cannot finish it."""


class LimitReached(Error):
    """The time limit or the memory limit was reached, or memory ran out."""
