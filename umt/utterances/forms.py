"""Which of a lexicon's forms a name means."""

from collections.abc import Sequence

from umt.errors import UnknownForm, quoted
from umt.lexicon.marks import DIGITS_FORM, SEQUENCE, YEAR, YEAR_FORM

_ALIASES = {YEAR: YEAR_FORM, SEQUENCE: DIGITS_FORM}
# Where a language marks these at all, it is by having no mark.
_UNMARKED = ("nominative", "singular")


def checked_form(name: str | None) -> str | None:
    """The name that was given for a form, refused if it is no text."""
    if name is None or isinstance(name, str):
        return name
    raise UnknownForm(f"a form is a name, not {type(name).__name__}")


def family(forms: Sequence[str], name: str) -> list[str]:
    """The forms that are read under this name. The first is the one that is said."""
    if checked_form(name):
        if name not in forms:
            name = name.removeprefix("spellout-")
            name = _ALIASES.get(name, name) if name not in forms else name
        is_exact = name in forms and name not in ("cardinal", "ordinal")
        if found := [name] if is_exact else members(forms, name):
            return found + [form for form in forms if _is_in_figures(form, name)]
    raise UnknownForm(f"there is no form {quoted(str(name))}; there are {', '.join(forms)}")


def form_for(forms: Sequence[str], name: str | None, gender: str | None, case: str | None) -> str:
    for given in (name, gender, case):
        checked_form(given)
    if not (gender or case):
        return family(forms, name)[0] if name else forms[0]
    base = "cardinal" if name in (None, "numbering") else str(name)
    kin = members(forms, base)
    wanted = [part for part in (gender, case) if part]
    for needed in (wanted, [part for part in wanted if part not in _UNMARKED]):
        for form in kin:
            if all(f"-{part}-" in f"{form}-" for part in needed):
                return form
    asked = quoted("-".join([base, *wanted]))
    raise UnknownForm(f"there is no form {asked}; there are {', '.join(kin or forms)}")


def members(forms: Sequence[str], name: str) -> list[str]:
    """The forms whose names begin so, the plainest first."""
    return sorted((form for form in forms if f"{form}-".startswith(f"{name}-")), key=_plainness)


def _is_in_figures(form: str, name: str) -> bool:
    """Whether this form in digits is also read when the form `name` is asked for.

    A recogniser may give a cardinal, an ordinal or a year in digits.
    """
    if name == "ordinal":
        return form.startswith("figures-ordinal")
    return form == "figures" and name in ("cardinal", "numbering-year")


def _plainness(form: str) -> tuple[int, bool]:
    parts = form.split("-")
    return len(parts), "masculine" not in parts
