"""`help()` on the public interface is enough to use it, and its examples are true."""

import doctest
import inspect

import pytest

import umt

FUNCTIONS = [getattr(umt, name) for name in umt.__all__ if name.islower()]
METHODS = [
    member
    for name, member in vars(umt.Transducer).items()
    if inspect.isfunction(member) and not name.startswith("_")
]
CLASSES = [getattr(umt, name) for name in umt.__all__ if not name.islower()]


@pytest.mark.parametrize("public", FUNCTIONS + METHODS + CLASSES, ids=lambda f: f.__qualname__)
def test_the_example_of_a_docstring_runs(public, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    names = vars(inspect.getmodule(public)) | {"umt": umt} | {own.__name__: own for own in CLASSES}
    test = doctest.DocTestParser().get_doctest(public.__doc__, names, public.__name__, None, 0)
    report = []
    results = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS).run(test, out=report.append)
    assert not results.failed, "".join(report)
    assert results.attempted or public in CLASSES, "there is no example"
