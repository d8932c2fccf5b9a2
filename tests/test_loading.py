"""Lexicon files, their faults, the cache, and transducers among threads and processes."""

import json
import pickle
import shutil
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import nullcontext

import pytest
from fixtures.command_line import ROOT, run_shell, run_umt

import umt
from umt import limits, loading

FIVE = "@start c\n\nfünf :: c ; 5\n"


@pytest.fixture
def cache(tmp_path, monkeypatch):
    monkeypatch.setenv("UMT_CACHE", str(tmp_path / "cache"))
    return tmp_path / "cache"


@pytest.fixture
def five(tmp_path):
    (tmp_path / "five.mg").write_text(FIVE, encoding="utf-8")
    return tmp_path / "five.mg"


def load_anew(path):
    """The transducer as a new process would get it, and whether it had to be compiled."""
    loading._files.clear()
    compiled = []
    return umt.load(path, progress=lambda name: nullcontext(compiled.append(name))), bool(compiled)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1252"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_files_as_people_save_them(five, encoding, line_end):
    five.write_bytes(FIVE.replace("\n", line_end).encode(encoding))
    assert list(umt.load(five).table()) == [(5, "fünf")]


@pytest.mark.parametrize(
    ("line", "column", "cause"),
    [
        ("a c", 4, '"::"'),
        ("a :: c ; 1 +", 13, "expected a term"),
        ("a :: =d ; 1", None, "exactly one category"),
        ("a :: -k c ; 1", None, "must come after the category"),
        ("a :: +k c ; 1", None, "needs a selector"),
        ("@strat c", None, "no directive"),
        ("@include nowhere.mg", None, "no file"),
        ("@include test.mg", None, "includes itself"),
        ("a :: c ; 9^9^9^9", None, "1,000 digits"),
        ("a :: c ; (λx. x(x))(λx. x(x))", None, "never finishes"),
        ("a :: c ; " + "-(" * 200 + "1" + ")" * 200, None, "100 deep"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_a_fault_has_its_file_line_and_cause(lexicon, line, column, cause):
    with pytest.raises(umt.LexiconError) as caught:
        lexicon(f"@start c\nb :: c ; 2\n{line}\n")
    error = caught.value
    assert (error.file[-7:], error.line, error.column) == ("test.mg", 3, column)
    assert cause in error.cause


@pytest.mark.parametrize(
    ("text", "cause"),
    [("", "no entries"), ("a :: c", "--start"), ("@start s\na :: c", "start category s")],
)
def test_faults_of_the_whole_lexicon(lexicon, text, cause):
    with pytest.raises(umt.LexiconError, match=cause):
        lexicon(text)


def test_a_published_lexicon_is_read_as_it_is(lexicon):
    log = "learned in 3 steps\nMG:\n[four :: c1, -k], 4\n[two :: c2], 2\n"
    log += "[ty  :: =c1, =c2, +k, cFin], λx.λy.'10X+1Y'(x,y)\n"
    assert list(lexicon(log, "learned.txt").table()) == [(42, "fourtwoty")]


def test_a_changed_file_is_loaded_again_and_an_unchanged_one_is_not(five, cache):
    assert umt.load(five) is umt.load(str(five))
    five.write_text(FIVE.replace("5", "6"), encoding="utf-8")
    assert umt.load(five).parse("fünf") == 6


def test_a_changed_include_makes_the_cache_stale(five, cache):
    outer = five.with_name("outer.mg")
    outer.write_text('@include "five.mg"')
    assert [load_anew(outer)[1] for _ in range(2)] == [True, False]
    five.write_text(FIVE.replace("5", "6"), encoding="utf-8")
    assert load_anew(outer)[0].parse("fünf") == 6


def test_the_cache_is_json_and_gives_the_same_grammar(five, cache):
    compiled, cached = load_anew(five)[0].grammar, load_anew(five)[0].grammar
    assert (cached.rules, list(cached.written)) == (compiled.rules, list(compiled.written))
    [file] = cache.iterdir()
    assert json.loads(file.read_bytes().split(b"\n")[2])["entries"][0][0] == "fünf"


@pytest.mark.parametrize(
    "damage",
    [
        lambda data: b"",
        lambda data: data[:-9],
        lambda data: data.replace(b"[5]", b"[6]").replace(b"[5,", b"[6,"),
        lambda data: b"\xff" * 99,
    ],
)
def test_a_damaged_cache_costs_only_time(five, cache, damage):
    load_anew(five)
    [file] = cache.iterdir()
    file.write_bytes(damage(file.read_bytes()))
    transducer, compiled = load_anew(five)
    assert (transducer.parse("fünf"), compiled) == (5, True)
    assert not load_anew(five)[1]


def test_an_unwritable_cache_costs_only_time(five, cache):
    cache.write_text("a file where the folder should be")
    assert load_anew(five)[0].parse("fünf") == 5


def test_processes_share_a_cache_and_a_warm_one_imports_no_compiler(five, cache):
    program = (
        "import sys, umt; print(umt.load(sys.argv[1]).parse('fünf'),"
        " sorted({'sympy', 'lark', 'babel'} & set(sys.modules)))"
    )
    call = [sys.executable, "-c", program, str(five)]
    cold = [subprocess.Popen(call, stdout=subprocess.PIPE, text=True) for _ in range(3)]
    assert [process.communicate()[0][0] for process in cold] == ["5"] * 3
    assert subprocess.run(call, capture_output=True, text=True).stdout == "5 []\n"
    assert len(list(cache.iterdir())) == 1


def test_transducers_and_errors_can_be_pickled(five):
    stored = pickle.dumps(umt.load(five))
    five.unlink()
    assert pickle.loads(stored).say(5) == "fünf"
    assert pickle.loads(pickle.dumps(umt.load("de"))).parse("zwölf") == 12
    with pytest.raises(umt.NoParse) as caught:
        umt.parse("zwei und")
    copy = pickle.loads(pickle.dumps(caught.value))
    assert (str(copy), copy.position) == (str(caught.value), 8)


def test_threads_share_a_transducer_while_it_forgets(monkeypatch):
    monkeypatch.setattr(limits, "AUTOMATON_SIZE", 1_500)
    german = umt.Transducer(umt.load("de").grammar)
    numbers = list(range(0, 10**7, 49_999))
    interval = sys.getswitchinterval()
    sys.setswitchinterval(1e-5)
    try:
        with ThreadPoolExecutor(4) as pool:
            assert list(pool.map(lambda n: german.parse(german.say(n)), numbers)) == numbers
    finally:
        sys.setswitchinterval(interval)


def test_a_cache_that_cannot_be_written_warns_once(five, cache, monkeypatch, caplog):
    monkeypatch.setenv("UMT_CACHE", str(five / "below-a-file"))
    assert [load_anew(five)[0].parse("fünf") for _ in range(2)] == [5, 5]
    (warning,) = caplog.messages
    assert "cannot write the cache" in warning
    assert "UMT_CACHE" in warning


def test_a_compiled_cache_serves_a_copy_of_the_installation_elsewhere(tmp_path):
    built, shipped = tmp_path / "built", tmp_path / "shipped"
    for folder in ("umt", "semantics", "grammars/en", "grammars/patterns"):
        shutil.copytree(ROOT / folder, built / folder)
    shutil.copy(ROOT / "grammars/catalog.json", built / "grammars")
    assert run_shell("UMT_CACHE=cache python -m umt compile en", built).stdout == "en is in cache\n"
    shutil.copytree(built, shipped, copy_function=shutil.copyfile)
    shutil.rmtree(built)
    program = "import umt; print(umt.load('en', progress=lambda name: 1 / 0).parse('ten'))"
    assert run_shell(f'UMT_CACHE=cache python -c "{program}"', shipped).stdout == "10\n"


def test_compiling_into_no_cache_fails(five, monkeypatch):
    monkeypatch.setenv("UMT_CACHE", str(five / "below-a-file"))
    assert run_umt("compile", five).exit_code == 1


FORK_DURING_A_LOAD = """
import contextlib, os, signal, sys, threading, umt

umt.limits.FORK_SECONDS = float(sys.argv[2])
loading, forked = threading.Event(), threading.Event()

def progress(name):
    loading.set()
    if not umt.limits.FORK_SECONDS:
        forked.wait()
    return contextlib.nullcontext()

threading.Thread(target=lambda: umt.load(sys.argv[1], progress=progress)).start()
loading.wait()
if not os.fork():
    signal.alarm(60)
    os._exit(umt.load(sys.argv[1]).parse("fünf"))
forked.set()
print(os.waitstatus_to_exitcode(os.wait()[1]))
"""


@pytest.mark.parametrize("patience", ["60", "0"])
def test_a_child_that_is_forked_during_a_load_can_load(cache, five, patience):
    call = [sys.executable, "-c", FORK_DURING_A_LOAD, five, patience]
    assert subprocess.check_output(call, text=True, timeout=120) == "5\n"


def steps_of(work):
    """About how many steps of all budgets the work takes."""
    checkpoints = []
    token = limits.checkpoint.set(lambda: checkpoints.append(256))
    try:
        work()
    finally:
        limits.checkpoint.reset(token)
    return sum(checkpoints)


def test_compiling_ahead_does_not_search_long_for_large_numbers(cache, five, monkeypatch):
    monkeypatch.setattr(limits, "PRIMING_STEPS", 1_000)
    five.write_text("@start c\none :: c ; 1\nten :: c ; 10\nplus :: =c =c c ; λy x. x + y", "utf-8")
    assert steps_of(lambda: loading.compile_ahead(five)) < limits.GENERATOR_STEPS
