"""Writes the numerals of a corpus in digits, on a Dask cluster. Needs the extra `dask`.

    python examples/corpus_job.py --lexicon en --out with-digits/ transcripts/*.txt

Each file is one task. With --scheduler, the workers must see the files at the same paths.
"""

import argparse
from pathlib import Path

from dask.distributed import Client, as_completed

import umt


def convert(source: Path, transducer: umt.Transducer, out: Path) -> int:
    """Write the file to `out` with digits, and return how many numerals it had."""
    text = source.read_bytes().decode("utf-8-sig")
    (out / source.name).write_bytes(transducer.replace(text).encode())
    return len(transducer.find(text))


def read_options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("files", nargs="+", type=lambda name: Path(name).resolve())
    parser.add_argument("--out", required=True, type=lambda name: Path(name).resolve())
    parser.add_argument("--lexicon", default="de")
    parser.add_argument("--scheduler", help="its address; without one, a local cluster starts")
    parser.add_argument("--workers", type=int, default=2, help="the size of the local cluster")
    options = parser.parse_args()
    targets = {options.out / file.name for file in options.files}
    if len(targets) < len(options.files) or targets.intersection(options.files):
        parser.error("the files need different names, and --out another folder than theirs")
    return options


def main() -> int:
    options = read_options()
    transducer = umt.load(options.lexicon)
    options.out.mkdir(parents=True, exist_ok=True)
    local = {"n_workers": options.workers, "threads_per_worker": 1, "dashboard_address": None}
    numerals = failures = 0
    with Client(options.scheduler) if options.scheduler else Client(**local) as client:
        # A transducer can be pickled, so each worker gets it once and compiles nothing.
        [shared] = client.scatter([transducer], broadcast=True, hash=False)
        tasks = client.map(convert, options.files, transducer=shared, out=options.out)
        sources = dict(zip(tasks, options.files, strict=True))
        for task in as_completed(tasks):
            if error := task.exception():
                failures += 1
                print(f"{sources[task]}: {error}")
            else:
                numerals += task.result()
    print(f"{numerals} numerals in {len(options.files) - failures} files")
    return 1 if failures else 0


if __name__ == "__main__":
    raise SystemExit(main())
