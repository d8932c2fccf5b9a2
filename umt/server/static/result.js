// The answer or the refusal, and the lists below it.

import { written } from "./answering.js";
import { kindClass } from "./choosers.js";
import { byId, element, marked } from "./dom.js";
import { about, languageOf } from "./lexicons.js";
import { linkTo, state } from "./state.js";

const LISTED_PLACES = 200;
const paragraph = (className, ...content) => element("p", { className }, ...content);
const caption = (text) => element("span", { className: "caption" }, text);
export const isolated = (text) => element("bdi", { lang: languageOf(state.lexicon) }, text);

/** `change` changes the page's state, as the buttons of a refusal do. */
export function showResult(outcome, change) {
  const parts = outcome ? VIEWS[outcome.view](outcome.reply, change) : [];
  if (outcome?.broken?.length) parts.push(brokenValues(outcome.broken, change));
  byId("result").replaceChildren(...parts);
  byId("result").className = outcome?.reply.error?.kind ?? "";
  const { spans, changes } = outcome?.reply.answer ?? {};
  const places = spans ?? changes ?? [];
  const cut = places.length > LISTED_PLACES ? `: the first ${LISTED_PLACES}` : "";
  const rows = places.slice(0, LISTED_PLACES).map(spans ? spanRow : changeRow);
  byId("listing").replaceChildren(...list(`${spans ? "Values in the text" : "Digits in the text"}${cut}`, rows, "places"));
}

export const changeClass = ({ kind, words, guessed }) => (words === null ? "stays" : guessed ? "broken" : kindClass(kind));

function spanRow(span) {
  const form = span.form.startsWith("figures") || span.kind === "sequence" ? "" : span.form;
  const href = linkTo({ text: span.text, mode: "parse", form, index: 0, step: 0 });
  const words = span.kind === "sequence" ? isolated(span.text) : element("a", { href }, isolated(span.text));
  const value = [words, " → ", ...valueOf(span), ...(span.repair ? [" ", mend(span.repair)] : [])];
  return [element("mark", { className: kindClass(span.kind) }, span.kind), element("span", {}, ...value)];
}

function changeRow(change) {
  const { text, words, kind, guessed, reason } = change;
  const label = element("mark", { className: changeClass(change) }, words === null ? "stays" : guessed ? "guess" : kind);
  const said = words === null ? [] : [" → ", isolated(words)];
  return [label, element("span", {}, isolated(text), ...said, reason ? element("small", {}, reason) : "")];
}

/** A time is its first period, with what was said and the other periods below. */
function valueOf(value) {
  if (!value.periods) return [element("b", {}, isolated(written(value)))];
  const [first = "no date fits", ...others] = value.periods.map(periodText);
  const more = others.length ? `; or ${others.join("; or ")}` : "";
  return [element("b", {}, first), element("small", {}, value.digits + more)];
}

/** A period on the clock of its own zone: "Fri, 12 Mar 2027, 18:30". */
function periodText({ start, end, grain, is_interval: isInterval }) {
  const hasClock = ["second", "minute", "hour"].includes(grain);
  const clock = hasClock && { hour: "2-digit", minute: "2-digit", second: grain === "second" ? "2-digit" : undefined };
  const style = { weekday: "short", day: "numeric", month: "short", year: "numeric", timeZone: "UTC", ...clock };
  const shown = (moment) => new Date(`${moment.slice(0, 19)}Z`).toLocaleString("en-GB", style);
  if (!start || !end) return start ? `from ${shown(start)}` : `before ${shown(end)}`;
  return !isInterval && (hasClock || grain === "day") ? shown(start) : `from ${shown(start)} to before ${shown(end)}`;
}

function mend({ typed, read }) {
  const parts = [element("del", {}, isolated(typed)), " ", element("ins", {}, isolated(read))];
  return element("span", { className: "change" }, ...parts);
}

function brokenValues(broken, change) {
  const items = broken.slice(0, LISTED_PLACES).map((span) =>
    element("span", { className: "mend" }, isolated(span.text), " → ", isolated(written(span)), " ", mend(span.repair)),
  );
  const button = element("button", { className: "chip", onclick: () => change({ repair: true }) }, "Repair");
  return element("p", { className: "row", id: "broken" }, caption("Broken, so not read"), ...items, button);
}

function list(title, items, className = "") {
  const made = element("ul", { tabIndex: 0, ariaLabel: title, className });
  made.append(...items.map((content) => element("li", {}, ...content)));
  return items.length ? [element("h2", { className: "caption" }, title), made] : [];
}

/** What is said for a number in each form. The wordings that are only read wait behind `showAll`. */
export function showWordings(wordings, showAll) {
  const items = wordings.map(({ text, forms }) => [isolated(text), " ", element("small", {}, forms[0] ?? "")]);
  const button = element("button", { className: "chip", onclick: showAll }, "List every accepted wording");
  byId("listing").replaceChildren(...list("Usual wordings", items), paragraph("row", button));
}

/** If the list is cut and there is a `showMore`, a button calls it. */
export function showUtterances({ utterances, truncated }, showMore) {
  const count = utterances.length.toLocaleString("en");
  const title = truncated ? `The first ${count} accepted utterances` : `Every accepted utterance (${count})`;
  const hadFocus = byId("listing").contains(document.activeElement);
  byId("listing").replaceChildren(...list(title, utterances.map((utterance) => [isolated(utterance)])));
  const more = element("button", { className: "chip", onclick: showMore }, "List more");
  if (truncated && showMore) byId("listing").append(paragraph("row", more));
  if (hadFocus) byId("listing").querySelector("ul").focus();
}

function headline(className, ...content) {
  return element("p", { className, id: "answer", dir: "auto", lang: languageOf(state.lexicon) }, ...content);
}

/** The marks of the places in a rewritten text. The server may put a space between two of them. */
function marksIn(rewritten, original, places) {
  const [letters, source] = [Array.from(rewritten), Array.from(original)];
  let [done, at] = [0, 0];
  return places.flatMap(({ start, end, words, className }) => {
    const length = Array.from(words).length;
    const expected = at + source.slice(done, start).length;
    const found = [0, 1, 2, -1].map((slip) => expected + slip).find((own) => letters.slice(own, own + length).join("") === words);
    [done, at] = [end, (found ?? expected) + length];
    return found === undefined ? [] : [{ start: found, end: at, className }];
  });
}

function rewritten(text, original, places, nothing) {
  const shown = headline("answer long", marked(text, marksIn(text, original, places)));
  return places.length ? [shown] : [shown, paragraph("note", nothing)];
}

const VIEWS = {
  found: ({ body, answer: { replaced, spans } }) => {
    const places = spans.map((span) => ({ ...span, words: span.replacement, className: kindClass(span.kind) }));
    return rewritten(replaced, body.text, places, "No value was read in this text.");
  },
  verbalized: ({ body, answer: { text, changes } }) => {
    const places = changes.map((own) => ({ ...own, words: own.words ?? own.text, className: changeClass(own) }));
    return rewritten(text, body.text, places, "This text has no digits to speak.");
  },
  said: ({ body, answer }) => [
    headline("answer", answer.text),
    paragraph("note", isolated(body.number), body.form ? ` as ${body.form}` : " in words"),
  ],
  parsed: ({ answer }) => [
    headline("answer", written(answer) ?? "accepted"),
    paragraph(
      "note",
      answer.form === "default" ? "" : `read as ${answer.form}`,
      answer.periods ? `: ${answer.periods.map(periodText).join("; or ") || "no date fits"}` : "",
      ...(answer.repair ? [" after a repair: ", mend(answer.repair)] : []),
    ),
  ],
  refused: ({ route, error }, change) => {
    const lines = error.message.split("\n");
    // The box and the buttons already show the caret, the expectations and the suggestion.
    const caret = lines.findIndex((line) => line.trim() === "^");
    const causes = lines.slice(0, Math.max(caret - 1, 1));
    const more = lines.slice(Math.max(caret + 1, 1)).filter((line) => !/^(expected|did you mean) /.test(line));
    const parts = causes.map((cause) => paragraph("cause", ...withQuotesIsolated(cause)));
    if (more.length) parts.push(element("pre", { className: "explanation" }, more.join("\n")));
    const offer = (title, label, changes) =>
      paragraph("row", caption(title), element("button", { className: "chip", onclick: () => change(changes) }, label));
    if (error.suggestion) parts.push(offer("Did you mean", error.suggestion, { text: error.suggestion }));
    else if (route === "parse" && error.kind === "unknown_word" && /\S\s+\S/.test(state.text) && about(state.lexicon).hasNumbers) {
      parts.push(offer("Is this a sentence?", "Read it as a text", { mode: "read" }));
    }
    return parts;
  },
};

/** Right-to-left words must not reorder the English sentence that quotes them. */
function withQuotesIsolated(message) {
  return message.split(/(?<=")([^"\s][^"]*)(?=")/).map((part, place) => (place % 2 ? isolated(part) : part));
}
