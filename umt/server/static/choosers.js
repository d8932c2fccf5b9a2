// The language and the form.

import { byId, element } from "./dom.js";
import { ask } from "./service.js";
import { state } from "./state.js";

const GROUPS = ["Files", "Languages", "Demonstrations"];
const option = (value, label = value) => element("option", { value }, label);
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
  const groups = GROUPS.map((label) => {
    const members = lexicons.filter((lexicon) => groupOf(lexicon) === label);
    const named = members.map(({ name, title }) => option(name, title === name ? name : `${title} (${name})`));
    return element("optgroup", { label }, ...named);
  });
  fill(byId("lexicon"), groups.filter((group) => group.children.length), state.lexicon);
  const forms = about(state.lexicon).forms.map((form) => option(form));
  fill(byId("form"), [option("", "any"), ...forms], state.form);
}

/** A file has no title but its name. */
function groupOf({ name, title }) {
  const [files, languages, demos] = GROUPS;
  if (name.startsWith("demo-")) return demos;
  return title === name ? files : languages;
}

/** The URL may name what is not listed, such as en-GB. It gets an option of its own. */
function fill(select, options, chosen) {
  select.replaceChildren(...options);
  if (![...select.options].some(({ value }) => value === chosen)) select.append(option(chosen));
  select.value = chosen;
}
