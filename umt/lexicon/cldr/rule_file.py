"""A user's file of rules, in ICU's text or CLDR's XML, as a lexicon."""

import os
import re
from dataclasses import replace
from pathlib import Path

from babel import localedata

from umt.errors import LexiconError
from umt.lexicon.catalog import MARKS, OVERLAY, RULES, translated
from umt.lexicon.cldr.layers import Layers
from umt.lexicon.cldr.overlays import OverlayReader, with_marks, with_overlays
from umt.lexicon.cldr.rule_text import read_rule_text, read_rule_xml
from umt.lexicon.cldr.translation import Translation
from umt.lexicon.entries import Lexicon
from umt.lexicon.locales.rule_files import ROOT
from umt.lexicon.sources import ABSENT

_IDENTITY = re.compile(r"""<(?:language|script|territory)\s+type=["'](\w+)""")


def read_rule_file(text: str, path: Path, read_overlay: OverlayReader) -> Lexicon:
    """The lexicon of the rules. A file that amends a rule set has all its locale's rules too.

    A rules.rbnf takes the overlay.mg and marks.mg of its folder, as in a built-in language.
    """
    is_xml = text.lstrip().startswith("<")
    sets = (read_rule_xml if is_xml else read_rule_text)(text, str(path))
    tag = _locale("_".join(_IDENTITY.findall(text)), path.name.partition(".")[0], path.parent.name)
    beside = [path.with_name(name) for name in (OVERLAY, MARKS) if path.name == RULES]
    overlays, marks = ([p for p in beside if p.name == n and p.is_file()] for n in (OVERLAY, MARKS))
    absent = {os.path.abspath(other): ABSENT for other in beside if not other.is_file()}
    is_partial = any(found.amends for found in sets) or (overlays and tag in translated())
    layers = Layers.of_locale(tag if is_partial else ROOT)
    try:
        layers.lay(sets)
        lexicon = with_overlays(Translation(tag, layers), overlays, read_overlay)
        lexicon = with_marks(lexicon, marks, read_overlay)
        return replace(lexicon, name=str(path), sources=lexicon.sources | absent)
    except RecursionError:
        raise LexiconError("its rules call each other without end", str(path)) from None
    except LexiconError as error:
        raise (error if error.file else LexiconError(error.cause, str(path))) from None


def _locale(*names: str) -> str:
    """The tag of the first name that is a locale, which gives plural classes and digit signs."""
    known = (name for name in names if name and localedata.exists(name.replace("-", "_")))
    usual = localedata.normalize_locale(next(known, ROOT).replace("-", "_"))
    return (usual or ROOT).replace("_", "-")
