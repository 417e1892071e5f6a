"""Whether a formula of an XLS file can give text, from its tokens ([MS-XLS] §2.5.198), which put operators last."""

from collections.abc import Iterator

_TEXT = 0x17
_ATTRIBUTE = 0x19
_FUNCTIONS = (0x21, 0x22)
_CHANGE_NOTHING = (0x12, 0x15)  # a plus sign and brackets
_GIVE_NUMBERS = (0x03, 0x04, 0x05, 0x06, 0x07, 0x13, 0x14, 0x1E, 0x1F)  # + - * / ^, a minus sign, %, and constants

# By type, the bytes that follow a token's first.
_SIZES = dict.fromkeys(range(0x03, 0x17), 0)
_SIZES |= {_ATTRIBUTE: 3, 0x1C: 1, 0x1D: 1, 0x1E: 2, 0x1F: 8, 0x20: 7, 0x21: 2, 0x22: 3, 0x23: 4, 0x24: 4, 0x25: 8}
_SIZES |= {0x26: 6, 0x29: 2, 0x2C: 4, 0x2D: 8, 0x39: 6, 0x3A: 6, 0x3B: 10}

# The flags of an attribute.
_JUMP_TABLE = 0x04
_END_OF_BRANCH = 0x08
_SUM = 0x10

_BRANCHING = (1, 100)  # IF and CHOOSE
_NUMERIC = {0, 4, 5, 6, 7, 169, 183, 227, 228, 345, 346}  # counts, sums, products, averages, MIN and MAX
_NUMERIC |= {*range(15, 28), 39, 109, 337}  # SIN to ROUND, MOD, LOG and POWER
_NUMERIC |= {97, 98, 99, 342, 343}  # ATAN2, ASIN, ACOS, RADIANS and DEGREES
_NUMERIC |= {197, 212, 213, 285, 288}  # TRUNC, ROUNDUP, ROUNDDOWN, FLOOR and CEILING
_NUMERIC |= {33, 66, 71, 72, 73, 131}  # VALUE, TIME, HOUR, MINUTE, SECOND and N


def may_give_text(formula: bytes) -> bool:
    """False only if the last step of the formula, and of each branch that it may take, gives a number."""
    is_number = False
    branches: list[bool] = []
    try:
        for kind, data in _tokens(formula):
            if kind == _ATTRIBUTE:
                if data[0] & _END_OF_BRANCH:
                    branches.append(is_number)
                is_number |= bool(data[0] & _SUM)
            elif kind in _FUNCTIONS:
                function = int.from_bytes(data[-2:], "little")
                is_number = function in _NUMERIC or (function in _BRANCHING and set(branches) == {True})
            elif kind not in _CHANGE_NOTHING:
                is_number = kind in _GIVE_NUMBERS
    except LookupError:  # a token that we do not know, or one that is cut short
        return True
    return not is_number


def _tokens(formula: bytes) -> Iterator[tuple[int, bytes]]:
    """The type and data of each token. They follow their length in bytes."""
    at = 2
    end = at + int.from_bytes(formula[:2], "little")
    while at < end:
        kind = formula[at]
        if kind >= 0x20:  # each of these has three variants
            kind = kind & 0x1F | 0x20
        size = 2 + formula[at + 1] * (1 + formula[at + 2] % 2) if kind == _TEXT else _SIZES[kind]
        if kind == _ATTRIBUTE and formula[at + 1] & _JUMP_TABLE:
            size += 2 * (formula[at + 2] + 1)
        yield kind, formula[at + 1 : at + 1 + size]
        at += 1 + size
