"""Whether this Python can run the program. As a script, it exits 2 if not.

It is read by Pythons that are too old for the rest, so it keeps to the syntax of 3.6 and imports nothing of ours.
"""

import sys
from importlib.util import find_spec

_TOO_OLD = (
    "am-compliance needs Python 3.11 or later, and this is Python {0}.{1}.",
    "am-compliance necesita Python 3.11 o posterior, y este es Python {0}.{1}.",
)
_32_BIT = (
    "am-compliance needs a 64-bit Python. This one is 32-bit, for which the library scipy is not published.",
    "am-compliance necesita un Python de 64 bits. Este es de 32 bits, para el que no se publica la biblioteca scipy.",
)
_REMEDY = (
    "Install a 64-bit Python from https://www.python.org/downloads/ and try again with that one.",
    "Instale un Python de 64 bits desde https://www.python.org/downloads/ y vuelva a intentarlo con ese.",
)


def require_suitable_python() -> None:
    """It speaks both languages, since the options cannot be read yet."""
    if sys.version_info < (3, 11):  # noqa: UP036
        reason = _TOO_OLD
    elif sys.maxsize < 2**32 and (sys.platform == "win32" or not find_spec("scipy")):  # a Linux may build its own
        reason = _32_BIT
    else:
        return
    try:
        for language in (0, 1):
            print(reason[language].format(*sys.version_info), _REMEDY[language], file=sys.stderr)
    finally:
        sys.exit(2)


if __name__ == "__main__":
    require_suitable_python()
