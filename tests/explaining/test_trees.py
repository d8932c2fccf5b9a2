import json
import pickle
import shutil
import subprocess
from itertools import islice, pairwise
from xml.etree import ElementTree

import pytest
from fixtures.command_line import run_umt
from fixtures.small_lexicons import QUESTIONS, SUMS, TALLY, TOY, TWO_MOVES
from hypothesis import given
from hypothesis import strategies as st

import umt
from umt.explaining.trees.layout import centres
from umt.explaining.trees.nodes import Node, walk

MARKUP = r'<b>&amp;</b>\end{x}$#%_^~[]"'
MARKUP_LEXICON = f"@start s\n{json.dumps(MARKUP)} :: =t s ; λx. '<i>'(x)\nx :: t ; 1\n"


def texts(svg):
    return [span.text for span in ElementTree.fromstring(svg).iterfind(".//{*}tspan")]


def test_the_derivation_tree_has_operations_features_and_meanings(lexicon):
    assert str(lexicon(TOY).tree("zwei und vier zig")).splitlines() == [
        "merge 2  zwei und vier zig : c ; 42",
        "├─ merge 1  und vier zig : =d c ; λx. 40 + x",
        "│  ├─ und :: =d =d c ; λy. λx. y + x",
        "│  └─ move 1  vier zig : d ; 40",
        "│     └─ merge 3  zig : +k d ; λx. 10*x,  vier : -k ; 4",
        "│        ├─ zig :: =d +k d ; λx. 10*x",
        "│        └─ vier :: d -k ; 4",
        "└─ zwei :: d ; 2",
    ]


def test_a_meaning_applied_at_merge_leaves_the_mover_without(lexicon):
    tree = lexicon(TOY + "@apply merge\n").tree("zwei und vier zig")
    assert "merge 3  zig : +k d ; 40,  vier : -k\n" in tree.text()


def test_the_derived_tree_has_the_mover_where_it_lands(lexicon):
    assert lexicon(QUESTIONS).tree("who John likes").derived.brackets() == (
        "(cP (dP-1 who) (c′ (c ε) (vP (dP John) (v′ (v likes) t-1))))"
    )


def test_move_2_leaves_a_trace_on_the_way(lexicon):
    tree = lexicon(TWO_MOVES).tree("who sleeps")
    assert "move 2  sleeps : v ; 1,  who : -wh ; john" in tree.text()
    assert tree.derived.brackets() == "(cP (dP-1 who) (c′ (c ε) (vP t-1 (v′ (v sleeps) t-1))))"


def test_compact_drops_only_what_renames(lexicon):
    tree = lexicon(QUESTIONS).tree("Mary knows who John likes")
    assert ":: =v c" in tree.text() and ":: =v c" not in tree.compact.text()
    assert ":: =v +wh c" in tree.compact.text()
    assert tree.compact.derived.brackets().startswith("(vP (dP Mary)")


def test_trees_carry_their_reading_and_the_best_comes_first(lexicon):
    transducer = lexicon(
        "@form a a\n@form c c 3\n@form b b 2\nx :: c ; 4\nx :: b ; 3\n~x :: a ; 2\nx :: a ; 1\n"
    )
    found = [(tree.value, tree.form) for tree in transducer.derivations("x")]
    assert found == [(1, "a"), (2, "a"), (3, "b"), (4, "c")]
    assert repr(transducer.tree("x", "b")) == "Tree('x', value=3, form='b')"


def test_the_tree_follows_the_spacing_that_decides_the_reading(lexicon):
    transducer = lexicon('@start s\n@join ""\n"a b" :: s ; 1\n"a\\-b" :: s ; 2\n')
    assert [transducer.tree(text).value for text in ("a b", "ab")] == [1, 2]


def test_trees_come_lazily(lexicon):
    trees = lexicon(SUMS).derivations(" plus ".join(["one"] * 25))
    assert len({tree.brackets() for tree in islice(trees, 5)}) == 5


def test_a_refused_text_has_no_tree(lexicon):
    assert list(lexicon(TOY).derivations("zwei und")) == []
    with pytest.raises(umt.NoParse):
        lexicon(TOY).tree("zwei und")


def test_deep_trees_need_no_recursion(lexicon):
    tree = lexicon(TALLY).tree("i " * 1500 + "o")
    assert tree.value == 1500
    for view in (tree, tree.derived):
        assert view.brackets().count("(") == view.brackets().count(")") > 3000
        assert texts(view.svg()).count("i") == view.latex().count(r"\textbf{i}") == 1500
        assert max(map(len, view.text().splitlines())) < 500


def test_a_phrase_grammar_shows_its_own_categories_only(lexicon):
    grammar = lexicon("S -> A+ B?\nA -> 'a' | '(' A ')'\nB -> 'b'\n", "test.cfg")
    assert grammar.tree("a ( a ) b").brackets() == "(S (A a) (A -LRB- (A a) -RRB-) (B b))"


def test_trees_that_differ_in_helper_nodes_only_are_one(lexicon):
    assert len(list(lexicon("S -> A* A*\nA -> 'a'\n", "test.cfg").derivations("a a a"))) == 1


def test_markup_stays_text_in_svg(lexicon):
    tree = lexicon(MARKUP_LEXICON).tree(MARKUP + " x")
    tags = {part.tag.split("}")[1] for part in ElementTree.fromstring(tree._repr_svg_()).iter()}
    assert tags == {"svg", "title", "rect", "g", "path", "text", "tspan"}
    assert {MARKUP, "; '<i>'(1)"} <= set(texts(tree.svg()))


def test_control_characters_do_not_break_the_svg(lexicon):
    assert "zwei" in texts(lexicon(TOY).tree("zwei\x0bund\x1cvier zig").svg())


def test_markup_stays_text_in_latex(lexicon):
    latex = lexicon(MARKUP_LEXICON).tree(MARKUP + " x").latex()
    assert latex.startswith("% \\usepackage{qtree}\n\\Tree [.{")
    assert r"\textbackslash{}end\{x\}\$\#\%\_\textasciicircum{}\textasciitilde{}{[}{]}" in latex


@pytest.mark.parametrize("package", ["qtree", "tikz-qtree"])
def test_latex_compiles(lexicon, tmp_path, package):
    find = ["kpsewhich", f"{package}.sty"]
    if not shutil.which("pdflatex") or subprocess.run(find, capture_output=True).returncode:
        pytest.skip(f"there is no pdflatex with {package}")
    toy = lexicon(TOY).tree("zwei und vier zig")
    trees = [toy, toy.derived, lexicon(MARKUP_LEXICON, "markup.mg").tree(MARKUP + " x")]
    body = "\n\n".join(tree.latex() for tree in trees)
    head = rf"\documentclass{{article}}\usepackage{{{package}}}\begin{{document}}"
    (tmp_path / "trees.tex").write_text(f"{head}\n{body}\n\\end{{document}}\n", encoding="utf-8")
    call = ["pdflatex", "-halt-on-error", "-interaction=nonstopmode", "trees.tex"]
    done = subprocess.run(call, cwd=tmp_path, capture_output=True, timeout=120)
    assert done.returncode == 0, done.stdout


def test_a_tree_too_wide_for_qtree_names_tikz_qtree(lexicon):
    tree = lexicon("S -> 'a'+\n", "test.cfg").tree("a " * 6)
    assert tree.latex().startswith(r"% \usepackage{tikz-qtree}")


def random_nodes(children):
    return st.builds(Node, st.just("word"), st.text("x", min_size=1, max_size=30), children)


@given(st.recursive(random_nodes(st.just([])), lambda n: random_nodes(st.lists(n, max_size=4))))
def test_no_two_labels_overlap(root):
    middle = centres(root, lambda node: len(node.label), gap=2)
    visits = sorted((v for v in walk(root) if not v.leaving), key=lambda visit: visit.depth)
    for left, right in pairwise(visits):
        if left.depth == right.depth:
            room = (len(left.node.label) + len(right.node.label)) / 2 + 2
            assert middle[right.node] - middle[left.node] >= room - 1e-6


@pytest.fixture
def parse(tmp_path):
    def run(text, *arguments, name="test.mg", **more):
        (tmp_path / name).write_text(text, encoding="utf-8")
        return run_umt("parse", "--lexicon", tmp_path / name, *arguments, **more)

    return run


def test_one_tree_of_an_ambiguous_text_comes_with_a_warning(parse):
    done = parse(SUMS, "one plus two times two", "--tree", "brackets")
    assert (done.exit_code, len(done.stdout.splitlines())) == (0, 1)
    assert "ambiguous: 5 or 6; --all" in done.stderr


def test_all_shows_every_tree_and_makes_one_picture(parse):
    text = "one plus two times two"
    assert len(parse(SUMS, text, "--all", "--tree", "brackets").stdout.splitlines()) == 2
    assert {"; 5", "; 6"} <= set(texts(parse(SUMS, text, "--all", "--tree", "svg").stdout))


def test_too_many_trees_for_one_picture_are_refused(parse):
    done = parse(SUMS, " plus ".join(["one"] * 9), "--all", "--tree", "svg")
    assert (done.exit_code, done.stdout) == (1, "")
    assert "more than 500 trees" in done.stderr


def test_a_phrase_grammar_shows_every_parse_unasked(parse):
    done = parse("S -> S S | 'a'\n", "a a a", "--tree", "brackets", name="test.cfg")
    assert sorted(done.stdout.splitlines()) == [
        "(S (S (S a) (S a)) (S a))",
        "(S (S a) (S (S a) (S a)))",
    ]


def test_json_has_the_tree_beside_the_value(parse):
    fields = json.loads(parse(TOY, "zwei und zwei", "--json", "--derived", "--trace").stdout)
    assert (fields["value"], fields["trace"]["reduced"]) == (4, "4")
    assert fields["tree"].startswith("cP\n")


def test_a_refusal_prints_no_tree(parse):
    done = parse(TOY, "zwei und", "--tree", "svg")
    assert (done.exit_code, done.stdout) == (1, "")
    assert "unfinished" in done.stderr


def test_rules_are_those_of_the_compiled_grammar(tmp_path):
    (tmp_path / "toy.mg").write_text(TOY + "~zwo :: d ; 2\nunused :: x ; 1\n", encoding="utf-8")
    assert sorted(run_umt("rules", tmp_path / "toy.mg").stdout.splitlines()) == [
        "# default starts at ⟨c⟩",
        '~⟨d⟩("zwo") ; 2',
        '⟨c⟩(x1 "und" x0) ← ⟨d⟩(x0) ⟨d⟩(x1) ; x0 + x1',
        '⟨d -k⟩("vier") ; 4',
        '⟨d⟩("zwei") ; 2',
        '⟨d⟩(x0 "zig") ← ⟨d -k⟩(x0) ; 10*x0',
        "⟨d⟩(x0) ← ⟨c⟩(x0) ; x0",
    ]


def test_binary_rules_do_one_operation_each(tmp_path):
    (tmp_path / "wh.mg").write_text(QUESTIONS, encoding="utf-8")
    lines = run_umt("rules", tmp_path / "wh.mg", "--binary").stdout.splitlines()
    assert "⟨: c⟩(x1 x0) ← ⟨: +wh c, -wh⟩(x0, x1)  # move 1" in lines
    assert "⟨: =d v, -wh⟩(x0, x1) ← ⟨:: =d =d v⟩(x0) ⟨· d -wh⟩(x1)  # merge 3" in lines
    assert len(lines) == len(set(lines))


def leaves(node):
    return [leaf for child in node.children for leaf in leaves(child)] or [node.label]


def test_a_tree_has_a_label_and_children(lexicon):
    tree = lexicon(TOY).tree("zwei und vier zig")
    assert (tree.label, leaves(tree)) == ("merge 2", ["und", "zig", "vier", "zwei"])
    assert (tree.derived.label, leaves(tree.derived)) == ("cP", ["zwei", "und", "vier", "zig", "t"])


def test_a_tree_can_be_pickled(lexicon):
    trees = [
        lexicon(TOY).tree("zwei und vier zig").derived,
        lexicon(TALLY, "tally.mg").tree("i " * 1200 + "o"),
        umt.load("demo-ambiguous").tree("1 3 2"),
        umt.load("en").tree("two dollars", "amount"),
    ]
    for tree, copy in zip(trees, pickle.loads(pickle.dumps(trees)), strict=True):
        assert (copy.value, copy.form, copy.brackets()) == (tree.value, tree.form, tree.brackets())
