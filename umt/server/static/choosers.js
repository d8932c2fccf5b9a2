// The language and the form.

import { byId, element } from "./dom.js";
import { ask } from "./service.js";
import { state } from "./state.js";

let lexicons = [];

export async function loadChoosers() {
  lexicons = (await ask("lexicons")).answer?.lexicons ?? [];
  lexicons.sort((one, other) => one.title.localeCompare(other.title, "en"));
  showChoosers();
}

/** A name that is not listed is a language tag, or will be refused. */
export function about(name) {
  const listed = lexicons.find((lexicon) => lexicon.name === name);
  const hasNumbers = !listed || Object.values(listed.ranges).some(Boolean);
  return { forms: listed?.forms ?? [], hasNumbers };
}

export function showChoosers() {
  const named = lexicons.map(({ name, title }) => [name, title === name ? name : `${title} (${name})`]);
  fill(byId("lexicon"), named, state.lexicon);
  const forms = about(state.lexicon).forms.map((form) => [form, form]);
  fill(byId("form"), [["", "any"], ...forms], state.form);
}

/** The URL may name what is not listed, such as en-GB. It gets an option of its own. */
function fill(select, options, chosen) {
  const isListed = options.some(([value]) => value === chosen);
  const all = isListed ? options : [...options, [chosen, chosen]];
  select.replaceChildren(...all.map(([value, label]) => element("option", { value }, label)));
  select.value = chosen;
}
