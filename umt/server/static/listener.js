// What a listener makes of the words so far: whether an agent can answer, or has to wait.

import { written } from "./answering.js";
import { byId, element } from "./dom.js";
import { about } from "./lexicons.js";
import { isolated } from "./result.js";
import { ask } from "./service.js";
import { state } from "./state.js";

// A listener keeps only the last few words, so the beginning of a long text is not sent.
const LAST_WORDS = /(?<=^|\s)[^]{0,400}$|[^]{0,400}$/u;

/** Resolves to the words that can follow, if the value is not whole without one of them. */
export async function showListener(outcome, signal) {
  const { mode, reply } = outcome ?? {};
  const isHeard = outcome && (reply.answer || reply.error.position !== null);
  const listens = isHeard && mode !== "speak" && about(state.lexicon).hasNumbers;
  byId("listener").hidden = !listens;
  if (!listens) return [];
  const kind = mode === "parse" ? state.form : state.listen || reply.answer?.spans.at(-1)?.kind;
  const form = { number: "", sequence: "digits" }[kind] ?? kind;
  const [text] = state.text.slice(-800).match(LAST_WORDS);
  const request = { text, lexicon: state.lexicon, sentence: true, ...(form && { form }) };
  const { answer, error } = await ask("complete", request, signal);
  byId("listen").parentElement.hidden = mode === "parse";
  byId("heard").replaceChildren(...(answer ? described(answer, kind || "number") : [error.message]));
  return answer?.must_continue ? answer.next : [];
}

function described(heard, kind) {
  const verdict = (words) => element("b", {}, words);
  if (heard.must_continue) return [verdict("wait"), ": “", isolated(heard.text), "” is not whole yet"];
  if (heard.digits === null) return [verdict(`no ${kind} yet`)];
  const value = [": “", isolated(heard.text), "” is ", isolated(written(heard))];
  return [verdict(heard.can_continue ? "may go on" : "done"), ...value];
}
