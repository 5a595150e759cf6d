"""Compares two formulas as functions, since a local one can be printed in more than one way."""

from __future__ import annotations

import hashlib
import re

PRIME = 2**521 - 1


class Evaluation:
    """The value of a formula modulo PRIME, at a point whose coordinates are hashes of the names of the variables."""

    def __init__(self, text: str) -> None:
        self.tokens = ["", *reversed(re.findall(r"\w+|\S", text))]
        self.value = self.sum()
        if self.tokens != [""]:
            raise ValueError(f"cannot read the formula {text[:60]}")

    def take(self, token: str) -> bool:
        return self.tokens[-1] == token and bool(self.tokens.pop())

    def sum(self) -> int:
        value = -self.product() if self.take("-") else self.product()
        while self.tokens[-1] in ("+", "-"):
            value += (1 if self.tokens.pop() == "+" else -1) * self.product()
        return value % PRIME

    def product(self) -> int:
        value = self.power()
        while self.tokens[-1] in ("*", "/"):
            exponent = 1 if self.tokens.pop() == "*" else -1
            value = value * pow(self.power(), exponent, PRIME) % PRIME
        return value

    def power(self) -> int:
        base = self.atom()
        if not self.take("^"):
            return base
        return pow(base, (-1 if self.take("-") else 1) * int(self.tokens.pop()), PRIME)

    def atom(self) -> int:
        token = self.tokens.pop()
        if token.isdigit():
            return int(token)
        if token.isidentifier():
            return int.from_bytes(hashlib.sha512(token.encode()).digest(), "big")
        if token == "(":
            value = self.sum()
            if self.take(")"):
                return value
        raise ValueError(f"cannot read a formula at {token!r}")


def same_function(a: str, b: str) -> bool:
    return a == b or Evaluation(a).value == Evaluation(b).value
