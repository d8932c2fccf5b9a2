"""Where the digits of a text stand for `verbalize`: in markup, in an address, or in a token.

A token is what stands between spaces. A number is said only if it can begin and end where it does
in its token: it can in "(5)," and in "mid-1970", and cannot in "B12" or "2.1.3".
"""

from typing import NamedTuple

from umt.utterances.boundaries import SPACE, SPACED_LETTERS, is_unspaced, lazy_pattern

VULGAR_FRACTIONS = "¼-¾⅐-⅞"
_DIGIT = rf"[\d{VULGAR_FRACTIONS}]"
_SAY_AS = r"<say-as\s(?P<attributes>[^<>\n]{0,200})>(?P<content>[^<>\n]{1,200})</say-as>"
_MARKUP = (
    r"</?[A-Za-z][^<>\n]{0,300}>|<[!?][^<>\n]{0,300}>|&#?\w{1,10};"  # HTML and SSML
    r"|`[^`\n]{1,300}`|\]\([^\s()]{1,300}\)|\[\^\w{1,30}\]"  # Markdown: code, links, footnotes
)
_ROMAN = r"(?<![A-Za-zÀ-ɏ\d])[IVXLCDM]{1,15}(?=[a-zèᵉ]{0,4}(?![A-Za-zÀ-ɏ\d]))"
# Whatever the pass must look at. The first look ahead lets the search skip other letters quickly.
NOTABLE = lazy_pattern(
    rf"(?=[\d{VULGAR_FRACTIONS}<&`\[\]IVXLCDM])"
    rf"(?:(?P<digit>{_DIGIT})|{_SAY_AS}|(?P<markup>{_MARKUP})|(?P<roman>{_ROMAN}))"
)

# The letters and digits that carry a word on. Classes of the other scripts take long to compile.
_LETTER = rf"[{SPACED_LETTERS}\d{VULGAR_FRACTIONS}ªº²³µ]"
# A token ends at a space, a long dash, a tag, an emoji, or a script that has no spaces.
_INSIDE = lazy_pattern(
    r"(?:(?!--|[\s—…<>`])[\d!-\u0dff\u10a0-\u10ff\u1200-\u137f\u1e00-\u22ff＄％＋－．／]){0,2000}"
)
_LONGEST_LEAD = 200
_ADDRESS = lazy_pattern(r"://|www\.|\w@\w|\w\.(?:com|org|net|gov|edu|io)\b")
_OPENS = lazy_pattern(
    r"""(?:[(\[{"“”„‘‚«»،‹¿¡*=×,;&~≈|•→]"""
    r"|(?<!\w)(?:_+|['’])|\.-"  # emphasis, a quotation, or a dash after a sentence
    r"|[^\W\d]['’]"  # l'11
    r"|(?<!\w)[^\W\dA-ZА-Я]{2,20}[-‐])\Z"  # mid-1970
)
_NAME_AND_YEAR = lazy_pattern(r"[A-Z][a-z]+-\d{4}")
_GOES_ON = lazy_pattern(
    r"[%‰°℃℉$£€¥₹₽]"
    r"|[,٫٬](?!(?:1\d|20)\d\d(?!\d))\d"  # but for May 3,1984
    r"|(?!_+(?!\w)|\.[A-Z][a-z]|(?<=[^\W\d])[-–]\d)"  # but for _5_, 5.Then and 4th-5th
    r"(?!(?<=[IVX])–[IVX])"  # and for XIII–XIV
    rf"[-‐‑–−./⁄:'’^@\\#]?{_LETTER}"
)
_SUFFIX = lazy_pattern(rf"([-‐‑'’:/]?)({_LETTER}+)")
_DASHED = lazy_pattern(r"[-–]\d")
_EMPHASIS = r"[*_]{1,3}|</?[a-z]{1,8}>"
_EMPHASIS_BEFORE, _EMPHASIS_AFTER = lazy_pattern(rf"(?:{_EMPHASIS})\Z"), lazy_pattern(_EMPHASIS)
_WORD_FOLLOWS = lazy_pattern(rf"(?:{_EMPHASIS})?{SPACE}*[^\W\d_]")


class Token(NamedTuple):
    """The token from `start` to `end`, whose first digit or Roman letter is at `first`."""

    start: int
    first: int
    end: int


class Suffix(NamedTuple):
    """The rest of a word after its digits: the `sign` and the `letters` of "-year" in 5-year."""

    sign: str
    letters: str
    end: int


def token_at(text: str, first: int, passed: int) -> Token:
    """The token around a position. It does not reach back into the text that has been `passed`."""
    lead = ""
    if first > passed and text[first - 1] != " ":
        lead = _inside(text[max(first - _LONGEST_LEAD, passed) : first][::-1], 0)
    return Token(first - len(lead), first, first + len(_inside(text, first)))


def is_address(text: str, token: Token) -> bool:
    """Whether the token is an address on the web or for mail."""
    typed = text[token.start : token.end]
    return not typed.isalnum() and bool(_ADDRESS.search(typed))


def trimmed(text: str, token: Token) -> tuple[int, int]:
    """The start and end of a token without the punctuation around it."""
    start, first, end = token
    while end > first + 1 and not (text[end - 1].isalnum() or text[end - 1] in "%°"):
        end -= 1
    return first - len(text[start:first].lstrip('([{"“„‘«*')), end


def can_open(text: str, token: Token, position: int) -> bool:
    """Whether a number can begin after this part of its token: (5, l'11, mid-1970."""
    if position <= token.start or _OPENS.search(text[token.start : position][-24:]):
        return True
    # A sign that no context says stays before the words, and so does a dash after other words.
    signs = "+±#№§" + "-–/:" * (token.start > 0 and text[token.start - 1].isalnum())
    if position == token.start + 1 and text[token.start] in signs:
        return True
    return bool(_NAME_AND_YEAR.fullmatch(text, token.start, position + 4))


def can_close(text: str, position: int) -> bool:
    """Whether a number can end here, since nothing is attached to it but punctuation."""
    if text[position : position + 1] in " ":
        return True
    return not _GOES_ON.match(text, position) or is_unspaced(text[position - 1])


def is_dashed(text: str, position: int) -> bool:
    """Whether a dash and further digits follow, as after the first time of 9:00-17:00."""
    return bool(_DASHED.match(text, position))


def suffix_at(text: str, position: int) -> Suffix | None:
    """The letters that are attached here, if no further digits are among them."""
    found = _SUFFIX.match(text, position)
    if not found or any(map(str.isdecimal, found[2])):
        return None
    return Suffix(found[1], found[2], found.end())


def with_emphasis(text: str, start: int, end: int) -> tuple[int, int]:
    """A stretch with the markup right around it, so that its contexts see the words beyond that."""
    if text[end : end + 1] in ("*", "_", "<") and (after := _EMPHASIS_AFTER.match(text, end)):
        end = after.end()
    if text[start - 1 : start] in ("*", "_", ">"):
        before = _EMPHASIS_BEFORE.search(text, max(start - 12, 0), start)
        start = before.start() if before else start
    return start, end


def word_follows(text: str, position: int) -> bool:
    """Whether a word comes next, which a number may count."""
    return bool(_WORD_FOLLOWS.match(text, position))


def _inside(text: str, position: int) -> str:
    """What stands from here to the end of its token."""
    found = _INSIDE.match(text, position)
    return found[0] if found else ""
