"""CPython's side of the benchmark: parses each file of a folder, and prints its seconds and peak memory."""

import ast
import resource
import sys
import time
import warnings
from pathlib import Path

warnings.simplefilter("ignore")
sources: list[bytes] = [path.read_bytes() for path in Path(sys.argv[1]).rglob("*.py")]
started: float = time.perf_counter()
for source in sources:
    ast.parse(source)
peak: int = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
print(time.perf_counter() - started, peak / (2**20 if sys.platform == "darwin" else 2**10))
