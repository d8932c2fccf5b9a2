// The requests for each task: reading a text, speaking a text, and parsing one utterance.

import { chosenOptions } from "./choosers.js";
import { about } from "./lexicons.js";
import { ask } from "./service.js";
import { state } from "./state.js";

const INTEGER = /^[-−+]?[0-9]+$/;
const NUMBER = /^[-−+]?([0-9]*\.?[0-9]+|[0-9]+\/[0-9]+)$/;
const TERM = /^[\p{L}_][\p{L}\p{Nd}_]*\(.*\)$/u;
const DIGIT = /\p{Nd}/u;
const ONE_WORD = /^[^\s\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Thai}\p{sc=Laoo}\p{sc=Khmr}\p{sc=Mymr}]+$/u;

/** The value of an answer or a span, as `say` takes it: "42", "12.50 EUR". */
export const written = ({ digits, unit }) => (unit ? `${digits} ${unit}` : digits);

/**
 * The outcome has its `mode`, the `reply` that answers the text, and the `view` that shows it:
 * "found", "verbalized", "said", "parsed" or "refused". `utterance` is the request for the words
 * whose derivation can be shown. `broken` has the values that only a repair would read.
 */
export async function answer(signal) {
  let mode = TASKS[state.mode] ? state.mode : null;
  const put = async (route, fields) => {
    const reply = await ask(route, { ...fields, lexicon: state.lexicon }, signal);
    // No other request is tried in place of one that the server could not answer.
    if (reply.isFailure) throw reply;
    return reply;
  };
  try {
    mode ??= await guessMode(state.text, put);
    return { mode, ...(await TASKS[mode](state.text, put)) };
  } catch (reply) {
    if (!reply.isFailure) throw reply;
    return { mode: mode ?? usualMode(), ...refused(reply) };
  }
}

/** The task that is shown while there is no text to guess from. */
export const usualMode = () => (TASKS[state.mode] ? state.mode : about(state.lexicon).hasNumbers ? "read" : "parse");

const refused = (reply, utterance) => ({ view: "refused", reply, utterance });
const inForm = () => (state.form ? { form: state.form } : {});

/** Digits and terms are spoken, what is or begins one utterance is parsed, and all else is read. */
async function guessMode(text, put) {
  const { hasNumbers } = about(state.lexicon);
  if (TERM.test(text.trim()) || (hasNumbers && DIGIT.test(text))) return "speak";
  if (!hasNumbers || state.form) return "parse";
  const { error } = await put("parse", { text });
  if (!error || ["ambiguous", "unfinished"].includes(error.kind)) return "parse";
  if (error.suggestion && (await put("parse", { text: error.suggestion })).answer) return "parse";
  if ((await put("complete", { text })).answer) return "parse";
  if (!ONE_WORD.test(text.trim())) return "read";
  return (await put("find", { text, kinds: "all" })).answer?.spans.length ? "read" : "parse";
}

const TASKS = {
  async read(text, put) {
    const request = { text, digits: true, ...chosenOptions("read") };
    const [reply, repaired] = await Promise.all([
      put("find", request),
      request.repair ? null : put("find", { ...request, repair: true }),
    ]);
    if (reply.error) return refused(reply);
    return { view: "found", reply, broken: repaired?.answer?.spans.filter((span) => span.repair) };
  },

  async speak(text, put) {
    const saying = await sayValue(text.trim(), put);
    if (saying?.answer) return said(saying);
    if (saying && !state.guess) return refused(saying);
    const reply = await put("verbalize", { text, changes: true, ...chosenOptions("speak") });
    return reply.error ? refused(reply) : { view: "verbalized", reply };
  },

  async parse(text, put) {
    const request = { text, ...inForm(), ...chosenOptions("parse") };
    const reply = await put("parse", request);
    if (reply.answer) return parsed(reply);
    const { kind, position, suggestion } = reply.error;
    const isAttempted = position !== null || kind === "ambiguous";
    const canRepair = position !== null && !suggestion && !request.repair && about(state.lexicon).hasNumbers;
    const { answer } = canRepair ? await put("parse", { ...request, repair: true }) : {};
    const utterance = isAttempted ? { text, lexicon: state.lexicon, ...inForm() } : null;
    return { ...refused(reply, utterance), broken: answer && [{ ...answer, text }] };
  },
};

/** The reply of `say` if the text is one number, term, or value of the chosen kind, and else null. */
async function sayValue(text, put) {
  const { kinds, hasNumbers } = about(state.lexicon);
  const say = (number, how = inForm()) => put("say", { number, ...how });
  if (TERM.test(text) || INTEGER.test(text)) return say(text);
  if (kinds.includes(state.form)) {
    const { answer } = await put("parse", { text, ...inForm() });
    const saying = await say(answer ? written(answer) : text);
    return saying.answer ? saying : null;
  }
  // Digits are read as the language writes them first, since 1.000 is a thousand in German.
  const { answer } = hasNumbers && ONE_WORD.test(text) ? await put("parse", { text }) : {};
  if (answer?.form.startsWith("figures")) {
    return say(answer.digits, { ...(answer.form.includes("ordinal") && { form: "ordinal" }), ...inForm() });
  }
  return NUMBER.test(text) ? say(text) : null;
}

function said(reply) {
  // For a fraction, the lexicon chooses the form.
  const { number, lexicon, form = number.includes("/") ? undefined : about(lexicon).forms[0] } = reply.body;
  return { view: "said", reply, utterance: { text: reply.answer.text, lexicon, form } };
}

function parsed(reply) {
  const { form, repair } = reply.answer;
  const letters = Array.from(reply.body.text);
  if (repair) letters.splice(repair.start, repair.end - repair.start, repair.read);
  return { view: "parsed", reply, utterance: { text: letters.join(""), lexicon: reply.body.lexicon, form } };
}

/** The request for `say` that has the value which was said or parsed, if there is one. */
export function valueOf({ view, reply, utterance }) {
  const number = view === "said" ? reply.body.number : view === "parsed" && written(reply.answer);
  return number && { number, lexicon: utterance.lexicon, form: utterance.form };
}

/** The morphemes that can follow one utterance, and the `stem` of the text that they would follow. */
export async function continuations({ reply }, signal) {
  if (reply.route !== "parse" || reply.isFailure || reply.error?.faults?.length) return { stem: "", words: [] };
  const { text, lexicon, form } = reply.body;
  const { answer } = await ask("complete", { text, lexicon, form }, signal);
  if (answer) {
    const stem = text.slice(0, text.length - answer.partial.length);
    return { stem, words: answer.next, isInWord: answer.partial !== "" };
  }
  const { position, expected } = reply.error ?? {};
  const stem = Array.from(text).slice(0, position ?? 0).join("");
  return { stem, words: expected ?? [], isInWord: true, isInstead: true };
}
