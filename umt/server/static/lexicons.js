// The lexicons that the server offers, and the box in which one is looked for by any of its names.

import { byId, element } from "./dom.js";
import { state } from "./state.js";

const GROUPS = { file: "your file", language: "", demo: "demonstration" };
const box = byId("lexicon");
const list = byId("lexicons");
const folded = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
let lexicons = [];
let matches = [];
let active = 0;

/** Resolves to the name of the lexicon that the page opens on. */
export async function loadLexicons() {
  const setup = await fetch("playground.json").then((response) => response.json()).catch(() => ({}));
  const rank = ({ group }) => Object.keys(GROUPS).indexOf(group);
  lexicons = (setup.lexicons ?? []).sort((a, b) => rank(a) - rank(b) || a.title.localeCompare(b.title, "en"));
  return setup.first ?? "de";
}

/** What is known of a lexicon. A name that is not listed, such as en-AU, is like its language. */
export function about(name) {
  const named = (wanted) => lexicons.find((lexicon) => lexicon.name === wanted);
  const like = named(name.split(/[-_]/)[0]) ?? { forms: [], kinds: [], hasNumbers: true };
  return named(name) ?? { ...like, name, title: name, names: [], group: "language", load: [name] };
}

/** The tag for HTML's `lang`, which is empty for a file or a demonstration. */
export function languageOf(name) {
  const { group, load } = about(name);
  return group === "language" ? load[0].replaceAll("_", "-") : "";
}

export function showLexicon() {
  if (list.hidden) box.value = about(state.lexicon).title;
}

/** The lexicons with a name that holds the query: first those that it is, then those it begins. */
function search(query) {
  const wanted = folded(query.trim());
  const rank = ({ name, title, names }) => {
    const all = [name, title, ...names].map(folded);
    const tests = [(own) => own === wanted, (own) => own.startsWith(wanted), (own) => own.includes(wanted)];
    return tests.findIndex((test) => all.some(test));
  };
  return lexicons.filter((lexicon) => rank(lexicon) >= 0).sort((a, b) => rank(a) - rank(b));
}

function open(query) {
  matches = search(query);
  const options = matches.map(({ name, title, names, group, load }, place) => {
    const notes = [...names.filter((own) => own !== title), GROUPS[group], load[0]].filter(Boolean);
    const note = element("small", {}, ...notes.flatMap((own) => [" · ", element("bdi", {}, own)]));
    return element("li", { id: `lexicon-${place}`, role: "option", onclick: () => pick(name) }, title, note);
  });
  const none = element("li", { role: "option", ariaDisabled: "true" }, "No language has this name");
  list.replaceChildren(...(options.length ? options : [none]));
  list.hidden = false;
  box.ariaExpanded = "true";
  activate(query ? 0 : Math.max(0, matches.findIndex(({ name }) => name === state.lexicon)));
}

function activate(place) {
  if (!matches.length) return box.removeAttribute("aria-activedescendant");
  active = (place + matches.length) % matches.length;
  for (const [own, option] of [...list.children].entries()) option.ariaSelected = String(own === active);
  box.setAttribute("aria-activedescendant", `lexicon-${active}`);
  list.children[active].scrollIntoView({ block: "nearest" });
}

function close() {
  list.hidden = true;
  box.ariaExpanded = "false";
  box.removeAttribute("aria-activedescendant");
  showLexicon();
}

function pick(name) {
  box.dispatchEvent(new CustomEvent("pick", { detail: name }));
  close();
  byId("text").focus();
}

box.addEventListener("focus", () => box.select());
box.addEventListener("click", () => list.hidden && (box.select(), open("")));
box.addEventListener("input", () => open(box.value));
box.addEventListener("blur", close);
box.addEventListener("keydown", (event) => {
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  const picks = event.key === "Enter" && !event.isComposing && !list.hidden && matches.length;
  if (step || picks) event.preventDefault();
  if (step) list.hidden ? open("") : activate(active + step);
  else if (picks) pick(matches[active].name);
  else if (event.key === "Escape") close();
});
// The box keeps the focus, or the list would close before the click.
list.addEventListener("mousedown", (event) => event.preventDefault());
