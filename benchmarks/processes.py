"""What takes a process of its own to measure: starting, compiling and memory."""

import compileall
import os
import resource
import subprocess
import sys
import tempfile
from pathlib import Path

import umt

# After each tenth of the sentences, prints the resident MB and how often the slowest table to fill
# has started afresh. Each sentence has new words, and random ways through numerals and kinds.
MEMORY = """
import random, string, sys, umt
count, language = sys.argv[1:]
transducer, rng = umt.load(language), random.Random(0)
kinds, numerals = transducer.of_kinds.reader.shapes, transducer.finder.numerals.words
forms = kinds.forms(transducer.kinds)

def numeral():
    text = ""
    while len(text) < 50 and (expected := numerals.after(text).expected):
        text += " " + rng.choice(expected)
    return text

def value():
    prefix, words = kinds.root(forms), []
    while len(words) < 7 and (prefix.words or prefix.selectors):
        if prefix.words and not (prefix.selectors and rng.random() < 0.4):
            words.append(rng.choice(sorted(prefix.words)))
            prefix = prefix.after(words[-1])
        else:
            selector = rng.choice(prefix.selectors)
            words.append(str(rng.randint(selector.low or 0, selector.high or 999)))
            prefix = prefix.after((selector.token,))
    return " ".join(words)

def sizes():
    automata = (transducer.reader.parser.automaton, kinds.reader.parser.automaton)
    words = transducer.finder._word_kinds
    return *map(len, (*automata, words)), kinds._size, transducer.finder.numerals.scanner._size

last, restarts = sizes(), [0] * 5
for tenth in range(10):
    for _ in range(int(count) // 10):
        new = ["".join(rng.choices(string.ascii_lowercase, k=8)) for _ in range(10)]
        transducer.find(" ".join([value(), *new, numeral(), new[0], numeral()]), kinds="all")
        transducer.verbalize(f"{new[0]} {rng.randrange(10**6)} {new[1]}")
        earlier, last = last, sizes()
        restarts = [n + (now < then / 2) for n, now, then in zip(restarts, last, earlier)]
    resident = int(open("/proc/self/status").read().split("VmRSS:")[1].split()[0])
    print(resident / 1024, min(restarts), flush=True)
"""
# Prints the CPU seconds for loading a language, and then for the first use of its kinds.
FIRST_USE = """
import sys, time, umt
transducer = umt.load(sys.argv[1])
loaded = time.process_time()
transducer.find("5 km", kinds="all")
print(loaded, time.process_time() - loaded)
"""


def seconds(call: list[str]) -> float:
    """The CPU time of a process."""
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    subprocess.run(call, check=True, stdout=subprocess.DEVNULL)
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


def command(text: str) -> tuple[float, float]:
    """Seconds for `umt parse` with a warm cache and for importing sympy, the best of five each."""
    compileall.compile_dir(Path(umt.__file__).parent, quiet=1)
    ours = [sys.executable, "-m", "umt", "parse", text]
    runs = [(seconds(ours), seconds([sys.executable, "-c", "import sympy"])) for _ in range(5)]
    return min(run[0] for run in runs), min(run[1] for run in runs)


def first_use(language: str) -> list[float]:
    """Seconds to load a language with an empty cache, and then to use its kinds."""
    with tempfile.TemporaryDirectory() as folder:
        return _numbers(FIRST_USE, language, UMT_CACHE=folder)


def memory(language: str, sentences: int) -> tuple[list[float], list[float]]:
    """After each tenth of the sentences, the resident MB and how often every cap has been reached.

    The cache is warm. It needs Linux.
    """
    umt.load(language).find("", kinds="all")
    printed = _numbers(MEMORY, str(sentences), language)
    return printed[::2], printed[1::2]


def _numbers(program: str, *arguments: str, **environment: str) -> list[float]:
    call = [sys.executable, "-c", program, *arguments]
    printed = subprocess.check_output(call, text=True, env=os.environ | environment)
    return list(map(float, printed.split()))
