// The task, the form and the options. An option is sent exactly when it is shown.

import { byId, element } from "./dom.js";
import { about, languageOf, showLexicon } from "./lexicons.js";
import { state } from "./state.js";

export const SWITCHES = ["repair", "lone", "formatted", "guess", "entries"];
const KINDS = { amount: "$12.50, 5 km", range: "three to five", time: "Friday at six", sequence: "a phone number" };
const OPENED = new Date();
const option = (value, label = value) => element("option", { value }, label);

/** The kinds that can be looked for in a text. */
const kindsOf = ({ kinds, hasNumbers }) => (hasNumbers ? [...kinds, "sequence"] : kinds);
const chosenKinds = () => kindsOf(about(state.lexicon)).filter((kind) => !state.without.split(",").includes(kind));

/** The names of the options that a task has, in the chosen lexicon and form. */
function optionsOf(mode) {
  const { hasNumbers, group } = about(state.lexicon);
  const hasTimes = mode === "read" ? chosenKinds().includes("time") : mode === "parse" && state.form === "time";
  const names = {
    read: ["kinds", "repair", "lone", "formatted"],
    speak: ["guess"],
    parse: [hasNumbers && "repair", group !== "language" && "entries"],
  };
  return [...names[mode].filter(Boolean), ...(hasTimes ? ["now", "tz"] : [])];
}

/** The moment that times are resolved from: the chosen one, or else when the page was opened. */
function moment() {
  const local = Intl.DateTimeFormat().resolvedOptions().timeZone;
  const clock = (timeZone) => OPENED.toLocaleString("sv", { timeZone }).replace(" ", "T").slice(0, 16);
  try {
    return { now: state.now || clock(state.tz || local), tz: state.tz || local };
  } catch {
    return { now: clock(local), tz: state.tz }; // The server says what is wrong with the zone.
  }
}

/** The options of a task that are on, as fields of its request. */
export function chosenOptions(mode) {
  const kinds = chosenKinds();
  const values = { ...state, ...moment(), kinds: state.without ? ["number", ...kinds] : "all" };
  return Object.fromEntries(optionsOf(mode).filter((name) => values[name]).map((name) => [name, values[name]]));
}

export function showChoosers(mode) {
  const lexicon = about(state.lexicon);
  showLexicon();
  byId(`mode-${mode}`).checked = true;
  byId("guessed").hidden = state.mode !== "";
  byId("guess-again").hidden = state.mode === "";
  fill(byId("form"), "any", [...lexicon.kinds, ...lexicon.forms], state.form);
  byId("form").parentElement.hidden = mode === "read";
  fill(byId("listen"), "what was found last", ["number", ...kindsOf(lexicon)], state.listen);
  for (const name of SWITCHES) byId(name).checked = state[name];
  for (const [name, value] of Object.entries(moment())) {
    if (document.activeElement !== byId(name)) byId(name).value = value;
  }
  showKinds(kindsOf(lexicon));
  const shown = optionsOf(mode);
  for (const part of byId("options").children) part.hidden = !shown.includes(part.dataset.option);
  // The language decides the shapes of Han characters, and how a screen reader speaks.
  for (const id of ["text", "marks"]) byId(id).lang = languageOf(state.lexicon);
}

function showKinds(kinds) {
  const boxes = () => [...byId("kinds").querySelectorAll("input")];
  if (boxes().map(({ value }) => value).join() !== kinds.join()) {
    const labels = kinds.map((value) => {
      const name = element("mark", { className: kindClass(value) }, value);
      const example = element("small", {}, KINDS[value] ?? "your own kind");
      return element("label", {}, element("input", { type: "checkbox", value }), element("span", {}, name, example));
    });
    byId("kinds").replaceChildren(...labels);
  }
  for (const box of boxes()) box.checked = chosenKinds().includes(box.value);
}

/** The class that gives a kind its colour. Ordinals and Roman numerals are numbers. */
export function kindClass(kind) {
  if (kind in KINDS) return `kind ${kind}`;
  return about(state.lexicon).kinds.includes(kind) ? "kind own" : "kind number";
}

/** The URL may name what is not listed, such as the alias "ordinal". It gets an option of its own. */
function fill(select, unset, names, chosen) {
  const values = [...new Set(["", ...names, chosen])];
  if ([...select.options].map(({ value }) => value).join() !== values.join()) {
    select.replaceChildren(...values.map((value) => option(value, value || unset)));
  }
  select.value = chosen;
}
