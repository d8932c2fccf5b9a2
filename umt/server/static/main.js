// The page as a whole: each change of the state asks the server anew.

import { answer, continuations, usualMode, valueOf } from "./answering.js";
import { marksOf, showMarks, showSuggestions } from "./box.js";
import { showChoosers, SWITCHES } from "./choosers.js";
import { cancelDerivation, showDerivation } from "./derivation.js";
import { byId } from "./dom.js";
import { about, loadLexicons } from "./lexicons.js";
import { showListener } from "./listener.js";
import { breakAtMorphemes } from "./morphemes.js";
import { showResult, showUtterances, showWordings } from "./result.js";
import { ask, newestOnly } from "./service.js";
import { showSnippets } from "./snippets.js";
import { changeState, loadState, state } from "./state.js";

const TYPING_PAUSE = 70;
const FIRST_UTTERANCES = 24;
const PATIENCE = 500;
const box = byId("text");
const first = await loadLexicons();
let slow = null;

const refresh = newestOnly(async (signal, pause = 0) => {
  const { text } = state;
  cancelDerivation();
  listUtterances.cancel();
  showMarks(text);
  byId("following").inert = byId("listing").inert = true;
  byId("examples").hidden = text.trim() !== "";
  showWaiting(false);
  slow = setTimeout(showWaiting, PATIENCE, true);
  await new Promise((resume) => setTimeout(resume, pause));
  signal.throwIfAborted();

  const outcome = text.trim() ? await answer(signal) : null;
  showWaiting(false);
  showChoosers(outcome?.mode ?? usualMode());
  showResult(outcome, changeAndType);
  byId("listing").inert = false;
  showSnippets(outcome?.reply);
  showDerivation(outcome?.utterance);
  showMarks(text, outcome ? marksOf(outcome) : []);
  const value = outcome && valueOf(outcome);
  if (value) listUtterances(value, FIRST_UTTERANCES, true);
  const [following, awaited] = await Promise.all([
    outcome && continuations(outcome, signal),
    showListener(outcome, signal),
  ]);
  const suggestions = outcome?.mode === "parse" ? following : { stem: text, words: awaited };
  showSuggestions(suggestions, (chosen) => changeAndType({ text: chosen }));
  if (outcome?.view === "said") await breakAtMorphemes([byId("answer")], outcome.reply.body, signal);
});

/** With no limit it lists as many as the server will. A language also accepts many odd wordings. */
const listUtterances = newestOnly(async (signal, value, limit, usualOnly = false) => {
  const { number, lexicon, form } = value;
  const { kinds, group } = about(lexicon);
  if (usualOnly && group === "language" && !kinds.includes(form)) {
    const wordings = (await ask("wordings", { number, lexicon }, signal)).answer?.wordings;
    if (wordings?.length) return showWordings(wordings, () => listUtterances(value, limit));
  }
  const request = { ...value, all: true, limit };
  const found = (await ask("say", request, signal)).answer;
  if (!found) return;
  showUtterances(found, limit && (() => listUtterances(value)));
  await breakAtMorphemes(byId("listing").querySelectorAll("li bdi"), request, signal);
});

function showWaiting(isSlow) {
  clearTimeout(slow);
  byId("waiting").hidden = !isSlow;
  document.querySelector("main").classList.toggle("stale", isSlow);
}

function change(changes, pause) {
  changeState({ ...changes, index: 0, step: 0 });
  refresh(pause);
}

/** A change by a button that then goes away, so the focus returns to the text. */
function changeAndType(changes) {
  box.value = changes.text ?? box.value;
  box.focus();
  change(changes);
}

function restore() {
  loadState(first);
  box.value = state.text;
  state.text = box.value; // The box has its own idea of line ends.
  showChoosers(usualMode());
  refresh();
}

box.addEventListener("input", () => change({ text: box.value }, TYPING_PAUSE));
box.addEventListener("keydown", (event) => {
  if (event.key === "Enter" && !event.shiftKey && !event.isComposing) event.preventDefault();
});
// A click on the guessed task changes no radio button, but it does make that task the choice.
byId("modes").addEventListener("click", ({ target }) => target.name === "mode" && change({ mode: target.value }));
byId("guess-again").addEventListener("click", () => changeAndType({ mode: "" }));
for (const name of ["form", "listen", "now", "tz"]) {
  byId(name).addEventListener("change", ({ target }) => change({ [name]: target.value.trim() }));
}
for (const name of SWITCHES) {
  byId(name).addEventListener("change", ({ target }) => change({ [name]: target.checked }));
}
byId("kinds").addEventListener("change", () => {
  change({ without: [...byId("kinds").querySelectorAll("input:not(:checked)")].map(({ value }) => value).join() });
});
byId("lexicon").addEventListener("pick", ({ detail: lexicon }) => {
  const { forms, kinds } = about(lexicon);
  const form = [...forms, ...kinds].includes(state.form) ? state.form : "";
  change({ lexicon, form, listen: "" });
});
addEventListener("hashchange", () => {
  restore();
  box.focus();
});

const typedEarly = box.value;
restore();
if (typedEarly && !state.text) changeAndType({ text: typedEarly });
