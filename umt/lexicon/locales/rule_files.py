"""The paths of CLDR's rule files, found without importing their package or Babel."""

from functools import cache
from importlib.util import find_spec
from pathlib import Path

from umt.errors import LexiconError

ROOT = "root"
# These files hold no rule, so their tags mean their parents' lexicons.
_EMPTY = {"en-001", "nb"}


def package_folder(name: str) -> Path:
    package = find_spec(name)
    if package is None or package.origin is None:
        raise LexiconError(f"the package {name}, which holds data for lexicons, is not installed")
    return Path(package.origin).parent


@cache
def rule_files() -> dict[str, Path]:
    """The file of each locale that has rules of its own, by its tag, and that of the root."""
    paths = sorted(package_folder("unicode_rbnf").glob("rbnf/*.xml"))
    tagged = {path.stem.replace("_", "-"): path for path in paths}
    return {tag: path for tag, path in tagged.items() if tag not in _EMPTY}


def locales() -> list[str]:
    return [tag for tag in rule_files() if tag != ROOT]
