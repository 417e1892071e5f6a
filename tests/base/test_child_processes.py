"""No worker outlives its parent."""

import subprocess
import sys

import pytest

from tests.support import write

PARENT = """
import os, sys, time
from compliance.base import process_pool

def make_task():
    os.write(1, b"working\\n")
    return lambda _: time.sleep(90)

if __name__ == "__main__":
    with process_pool._workers(sys.argv[1], make_task, [[1], [2]]):
        time.sleep(90)
"""


@pytest.mark.slow
@pytest.mark.parametrize("ending", ["terminate", "kill"])
@pytest.mark.parametrize("method", ["spawn", "fork"] if sys.platform == "linux" else ["spawn"])
def test_workers_end_with_their_parent(method, ending):
    parent = subprocess.Popen([sys.executable, write("parent.py", PARENT), method], stdout=subprocess.PIPE)
    assert [parent.stdout.readline().strip() for _ in range(2)] == [b"working"] * 2
    getattr(parent, ending)()
    assert parent.communicate(timeout=30)[0] == b""  # the pipe closes only when all who hold it have ended
