// The text box: the marks under its text, and the suggestions below it.

import { kindClass } from "./choosers.js";
import { byId, element, marked } from "./dom.js";
import { changeClass } from "./result.js";

const LONG_TEXT = 80;
const LISTED = 20;
const NEEDS_NO_SPACE = /(^|[\s\p{Pd}\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Thai}\p{sc=Laoo}\p{sc=Khmr}\p{sc=Mymr}])$/u;
const ARROWS = { ArrowRight: 1, ArrowDown: 1, ArrowLeft: -1, ArrowUp: -1 };

export function showMarks(text, marks = []) {
  byId("marks").replaceChildren(marked(text, marks));
  byId("marks").parentElement.classList.toggle("long", text.length > LONG_TEXT);
  byId("text").ariaInvalid = String(marks.some((mark) => mark.className === "fault"));
}

export function marksOf({ view, reply, broken = [] }) {
  const { spans, changes, repair } = reply.answer ?? {};
  const classOf = (span) => (span.repair ? "broken" : kindClass(span.kind));
  if (view === "found") return [...broken, ...spans].map((span) => ({ ...span, className: classOf(span) }));
  if (view === "verbalized") return changes.map((change) => ({ ...change, className: changeClass(change) }));
  if (repair) return [{ ...repair, className: "broken" }];
  const faulty = (reply.error?.faults ?? []).flatMap((fault) => fault.spans).filter(([start, end]) => start < end);
  if (faulty.length) return faulty.map(([start, end]) => ({ start, end, className: "fault" }));
  const start = reply.route === "parse" ? (reply.error?.position ?? null) : null;
  if (start === null) return [];
  const [word] = Array.from(reply.body.text).slice(start).join("").match(/^\S*/u);
  return [{ start, end: start + Array.from(word).length, className: word ? "fault" : "gap" }];
}

export function showSuggestions({ stem, words, isInWord, isInstead }, choose, most = LISTED) {
  const gap = isInWord || NEEDS_NO_SPACE.test(stem) ? "" : " ";
  const chip = (label, onclick) => element("button", { className: "chip", tabIndex: -1, onclick }, label);
  const chips = words.slice(0, most).map((word) => chip(word, () => choose(stem + gap + word)));
  if (words.length > most) {
    const showAll = () => {
      showSuggestions({ stem, words, isInWord, isInstead }, choose, words.length);
      focusChip(most);
    };
    chips.push(chip(`${words.length - most} more…`, showAll));
  }
  if (chips.length) chips[0].tabIndex = 0;
  byId("suggestions").replaceChildren(...chips);
  byId("following-caption").textContent = isInstead ? "Expected there" : "Can follow";
  Object.assign(byId("following"), { hidden: !chips.length, inert: false });
}

/** The suggestions are one stop for Tab, and the arrow keys move among them. */
function focusChip(place) {
  const chips = [...byId("suggestions").children];
  const chosen = chips.at(place % chips.length);
  for (const chip of chips) chip.tabIndex = chip === chosen ? 0 : -1;
  chosen.focus();
}

byId("suggestions").addEventListener("keydown", (event) => {
  if (event.key === "Escape") byId("text").focus();
  if (!(event.key in ARROWS)) return;
  event.preventDefault();
  focusChip([...event.currentTarget.children].indexOf(event.target) + ARROWS[event.key]);
});
