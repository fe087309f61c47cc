"""`python -m benchmarks [NAME...]`: run each `bench_NAME.py`, and print its figures as a table."""

import os
import pkgutil
import sys
from importlib import import_module
from pathlib import Path

from benchmarks.measure import NoReferenceData


def main(wanted: list[str]) -> None:
    modules = [module.name for module in pkgutil.iter_modules([str(Path(__file__).parent)])]
    known = [name.removeprefix("bench_") for name in modules if name.startswith("bench_")]
    if unknown := set(wanted) - set(known):
        sys.exit(f"There is no benchmark {min(unknown)!r}; there are {', '.join(known)}.")
    print(f"{os.cpu_count()} cores, Python {sys.version.split()[0]}")
    for name in wanted or known:
        print(f"\n## {name}\n\n| Figure | Netfold | Baseline | Ratio | Target | Met |")
        print("|---|---|---|---|---|---|", flush=True)
        try:
            for figure in import_module(f"benchmarks.bench_{name}").figures():
                print(figure.row(), flush=True)
        except NoReferenceData as reason:
            print(f"\nSkipped the rest: {reason}")


if __name__ == "__main__":
    main(sys.argv[1:])
