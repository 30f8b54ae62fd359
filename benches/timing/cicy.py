"""python cicy.py FOLDER CONFIGURATION REACH: the line bundles of a box by pyCICY, which is installed in FOLDER."""

import json
import sys
import time
from importlib import import_module
from itertools import product


def main(folder: str, configuration: str, reach: str) -> None:
    sys.path.insert(0, folder)
    # pyCICY 0.5.2 uses names that NumPy and SymPy have since dropped.
    vars(import_module("numpy")).update(int=int, float=float)
    vars(import_module("sympy")).update(numbers=import_module("sympy.core.numbers"))
    rows = json.loads(configuration)
    threefold = import_module("pyCICY").CICY(rows)
    start = time.thread_time()
    for twist in product(range(-int(reach), int(reach) + 1), repeat=len(rows)):
        numbers = [int(h) for h in threefold.line_co(list(twist))]
        print(json.dumps({"h": numbers, "ms": 1000 * (time.thread_time() - start)}), flush=True)


if __name__ == "__main__":
    main(*sys.argv[1:])
