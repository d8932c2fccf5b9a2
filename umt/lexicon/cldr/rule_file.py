"""A user's file of rules, in ICU's text or CLDR's XML, as a lexicon."""

import re
from dataclasses import replace
from pathlib import Path

from babel import localedata

from umt.errors import LexiconError
from umt.lexicon.cldr.layers import Layers
from umt.lexicon.cldr.overlays import OverlayReader, with_overlays
from umt.lexicon.cldr.rule_text import read_rule_text, read_rule_xml
from umt.lexicon.cldr.translation import Translation
from umt.lexicon.entries import Lexicon
from umt.lexicon.locales.rule_files import ROOT

_IDENTITY = re.compile(r"""<(?:language|script|territory)\s+type=["'](\w+)""")


def read_rule_file(text: str, path: Path, read_overlay: OverlayReader) -> Lexicon:
    """The lexicon of the rules. A file that amends a rule set has all its locale's rules too."""
    is_xml = text.lstrip().startswith("<")
    sets = (read_rule_xml if is_xml else read_rule_text)(text, str(path))
    tag = _locale("_".join(_IDENTITY.findall(text)), path.name.partition(".")[0], path.parent.name)
    layers = Layers.of_locale(tag if any(found.amends for found in sets) else ROOT)
    try:
        layers.lay(sets)
        return replace(with_overlays(Translation(tag, layers), [], read_overlay), name=str(path))
    except RecursionError:
        raise LexiconError("its rules call each other without end", str(path)) from None
    except LexiconError as error:
        raise (error if error.file else LexiconError(error.cause, str(path))) from None


def _locale(*names: str) -> str:
    """The tag of the first name that is a locale, which gives plural classes and digit signs."""
    known = (name for name in names if name and localedata.exists(name.replace("-", "_")))
    usual = localedata.normalize_locale(next(known, ROOT).replace("-", "_"))
    return (usual or ROOT).replace("_", "-")
