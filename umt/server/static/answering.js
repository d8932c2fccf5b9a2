// Deciding what the text is: a number to say, words to read, or a paragraph to search.

import { ask } from "./service.js";

const INTEGER = /^[-−+]?[0-9]+$/;
const NUMBER = /^[-−+]?([0-9]*\.?[0-9]+|[0-9]+\/[0-9]+)$/;
const DIGIT = /\p{Nd}/u;
const PROSE_WORDS = 3;
const PROSE_WITHOUT_NUMBERS = 6;

/**
 * The outcome has the `reply` that answers the text, and its `kind`: "said", "read", "found" or
 * "refused". `utterance` is the request for the words whose derivation can be shown.
 */
export async function answer({ text, lexicon, form }, { forms: [defaultForm], hasNumbers }, signal) {
  const put = (route, fields) => ask(route, { ...fields, lexicon }, signal);
  const inForm = form ? { form } : {};
  const say = (number, how = inForm) => put("say", { number, ...how });
  const trimmed = text.trim();

  const saying = hasNumbers && DIGIT.test(text) ? await sayDigits(trimmed, inForm, put, say) : null;
  if (saying?.answer) {
    // For a fraction, the lexicon chooses the form.
    const { number, form = number.includes("/") ? undefined : defaultForm } = saying.body;
    return { kind: "said", reply: saying, utterance: { text: saying.answer.text, lexicon, form } };
  }
  const reading = await put("parse", { text, ...inForm });
  const utterance = reading.body;
  if (reading.answer && !(saying && isFigures(reading))) {
    return { kind: "read", reply: reading, utterance: { ...utterance, form: reading.answer.form } };
  }
  if (saying) return { kind: "refused", reply: saying };
  if (reading.error.kind === "ambiguous") return { kind: "refused", reply: reading, utterance };

  const search = hasNumbers ? await put("find", { text }) : {};
  const spans = search.answer?.spans ?? [];
  if (search.answer && isProse(text, spans, reading.error)) return { kind: "found", reply: search };
  const isAttempted = reading.error.position !== null;
  const isNearMiss = reading.error.suggestion || reading.error.kind === "unfinished";
  return {
    kind: "refused",
    reply: reading,
    spans: isNearMiss ? [] : spans,
    utterance: isAttempted ? utterance : null,
  };
}

const isFigures = (reading) => reading.answer?.form.startsWith("figures");

/** Digits are read as the language writes them first, since 1.000 is a thousand in German. */
async function sayDigits(text, inForm, put, say) {
  if (INTEGER.test(text)) return say(text);
  const reading = await put("parse", { text });
  if (isFigures(reading)) {
    const isOrdinal = reading.answer.form.includes("ordinal");
    return say(reading.answer.digits, { ...(isOrdinal && { form: "ordinal" }), ...inForm });
  }
  return NUMBER.test(text) ? say(text) : null;
}

/** Whether the text is running text with numbers in it, and not one numeral gone wrong. */
function isProse(text, spans, error) {
  if (error.kind === "limit_exceeded") return true;
  if (error.suggestion) return false;
  const rest = Array.from(text);
  for (const { start, end } of spans) rest.fill(" ", start, end);
  // Where a script has no spaces, two letters count as a word.
  const words = rest.join("").match(/[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Thai}]{1,2}|[\p{L}\p{M}\p{Nd}]+/gu);
  const count = words?.length ?? 0;
  if (!spans.length) return error.kind === "unknown_word" && count >= PROSE_WITHOUT_NUMBERS;
  const beginsOutside = error.kind === "unknown_word" && error.position < spans[0].start;
  return count >= PROSE_WORDS || beginsOutside || text.trim().includes("\n");
}

/** The first accepted utterances of what was said or read, if there is such a list. */
export async function utterances({ kind, reply, utterance }, limit, signal) {
  const number = kind === "said" ? reply.body.number : reply.answer?.digits;
  if (!number) return null;
  const { lexicon, form } = utterance;
  return (await ask("say", { number, lexicon, form, all: true, limit }, signal)).answer;
}

/** The morphemes that can follow, and the `stem` of the text that they would follow. */
export async function continuations({ reply }, signal) {
  if (reply.route !== "parse") return { stem: "", words: [] };
  const { text } = reply.body;
  const { answer } = await ask("complete", reply.body, signal);
  if (answer) {
    const stem = text.slice(0, text.length - answer.partial.length);
    return { stem, words: answer.next, isInWord: answer.partial !== "" };
  }
  const { position, expected } = reply.error ?? {};
  const stem = Array.from(text).slice(0, position ?? 0).join("");
  return { stem, words: expected ?? [], isInWord: true, isInstead: true };
}
