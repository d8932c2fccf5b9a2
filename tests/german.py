"""Random German sentences, put together by the rules of a school grammar and by no lexicon."""

NOM, ACC, DAT = range(3)
ARTICLES = {"m": "der den dem", "f": "die die der", "n": "das das dem", "pl": "die die den"}
ENDINGS = {"m": "e en en", "f": "e e en", "n": "e e en", "pl": "en en en"}
NOUNS = [
    ("m", "Kaffee Kaffee Kaffee"),
    ("f", "Küche Küche Küche"),
    ("n", "Kind Kind Kind"),
    ("n", "Buch Buch Buch"),
    ("pl", "Kinder Kinder Kindern"),
    ("pl", "Bücher Bücher Büchern"),
]
NAMES = [("m", "Peter"), ("m", "Hans"), ("f", "Maria")]
# Singular, plural and infinitive, participle, and what the verb takes.
VERBS = [
    ("kocht", "kochen", "gekocht", [ACC]),
    ("kratzt", "kratzen", "gekratzt", [ACC]),
    ("sieht", "sehen", "gesehen", [ACC]),
    ("schenkt", "schenken", "geschenkt", [ACC, DAT]),
    ("berichtet", "berichten", "berichtet", ["dass"]),
    ("berichtet", "berichten", "berichtet", [DAT, "dass"]),
    ("sieht", "sehen", "gesehen", ["infinitive"]),
]
QUESTION_WORDS = {NOM: ["wer"], ACC: ["wen", "was"], DAT: ["wem"], "place": ["wo"]}


class Speaker:
    def __init__(self, random):
        self.random = random

    def sentence(self):
        kind = self.random.choice(["statement", "statement", "yes/no", "wh"])
        text = self.main_clause(kind)
        if self.chance(0.15):
            text += f" {self.random.choice(['und', 'oder'])} {self.main_clause(kind)}"
        while ", ," in text:
            text = text.replace(", ,", ",")
        text = " ".join(text.split()).replace(" ,", ",").replace(",,", ",").rstrip(", ")
        return text[0].upper() + text[1:] + ("." if kind == "statement" else "?")

    def chance(self, share):
        return self.random.random() < share

    def main_clause(self, kind):
        gap = self.random.choice([NOM, ACC, DAT, "place"]) if kind == "wh" else None
        middle, finite, rest, end = self.clause(2, gap, "m")
        front = self.random.choice(QUESTION_WORDS[gap]) if kind == "wh" else ""
        if kind == "statement":
            front = self.random.choice([p for p in middle if p not in ("sich", "einander")])
            middle.remove(front)
        return " ".join([front, finite, *middle, *rest, end])

    def verb_last(self, depth, gap=None, gender=None):
        middle, finite, rest, end = self.clause(depth, gap, gender)
        verbs = [finite, *rest] if rest[1:] == ["sehen"] else [*rest, finite]
        return " ".join([*middle, *verbs, end])

    def clause(self, depth, gap, gap_gender):
        """The middle field, the finite verb, the other verbs, and what follows them."""
        verbs = [v for v in VERBS if depth or "dass" not in v[3]]
        verbs = [v for v in verbs if gap not in (ACC, DAT) or gap in v[3] or "infinitive" in v[3]]
        singular, plural, participle, takes = self.random.choice(verbs)
        gender, subject = (gap_gender, None) if gap == NOM else self.noun_phrase(NOM, depth)
        middle, rest, binder = [subject] if subject else [], [], gender
        if takes == ["infinitive"]:
            binder, agent = self.noun_phrase(ACC, 0)
            _, infinitive, _, takes = self.random.choice(VERBS[3:4] if gap == DAT else VERBS[:4])
            middle.append(agent)
            rest.append(infinitive)
        objects = [self.object(c, binder, depth) for c in takes if c in (ACC, DAT) and c != gap]
        if gap != "place" and self.chance(0.3):
            objects.append(f"in {self.noun_phrase(DAT, 0)[1]}")
        middle += self.random.sample(objects, len(objects))
        if not rest and self.chance(0.2):
            self.random.shuffle(middle)
        finite = plural if gender == "pl" else singular
        if self.chance(0.4):
            finite = "haben" if gender == "pl" else "hat"
            rest.append("sehen" if rest and self.chance(0.5) else participle)
        end = f", dass {self.verb_last(depth - 1)} ," if "dass" in takes else ""
        return middle, finite, rest, end

    def object(self, case, binder, depth):
        if self.chance(0.2):
            return "einander" if binder == "pl" and self.chance(0.7) else "sich"
        return self.noun_phrase(case, depth)[1]

    def noun_phrase(self, case, depth):
        if self.chance(0.12):
            return "pl", f"{self.noun_phrase(case, 0)[1]} und {self.noun_phrase(case, 0)[1]}"
        if self.chance(0.35):
            gender, text = self.random.choice(NAMES)
        else:
            gender, forms = self.random.choice(NOUNS)
            stems = self.random.sample(["schön", "heiß"], self.random.choice([0, 0, 1, 2]))
            adjectives = [stem + ENDINGS[gender].split()[case] for stem in stems]
            text = " ".join([ARTICLES[gender].split()[case], *adjectives, forms.split()[case]])
        if depth and self.chance(0.15):
            gap = self.random.choice([NOM, ACC, DAT, "place"])
            pronoun = ARTICLES[gender].split()[DAT if gap == "place" else gap]
            pronoun = "denen" if (gender, pronoun) == ("pl", "den") else pronoun
            text += (
                f" , {'in ' * (gap == 'place')}{pronoun} {self.verb_last(depth - 1, gap, gender)} ,"
            )
        return gender, text
