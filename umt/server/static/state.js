// The state is in the URL's fragment, which has room for a paragraph and is sent to no server.

const DEFAULTS = {
  text: "",
  lexicon: "",
  mode: "",
  form: "",
  without: "",
  now: "",
  tz: "",
  listen: "",
  repair: false,
  lone: false,
  formatted: false,
  guess: false,
  entries: false,
  derived: false,
  full: false,
  large: false,
  index: 0,
  step: 0,
};
// Safari refuses more than 100 changes of the URL in 30 seconds.
const SAVING_PAUSE = 350;

export const state = { ...DEFAULTS };
let pause = null;

/** `first` is the lexicon for a URL that names none. */
export function loadState(first) {
  const given = new URLSearchParams(location.hash.slice(1) || location.search);
  for (const [name, usual] of Object.entries(DEFAULTS)) {
    const text = given.get(name);
    if (text === null) state[name] = usual;
    else if (typeof usual === "number") state[name] = Math.max(0, parseInt(text, 10) || 0);
    else state[name] = typeof usual === "boolean" ? text === "true" : text;
  }
  state.lexicon ||= first;
}

export function changeState(changes) {
  Object.assign(state, changes);
  if (!pause) save();
}

/** The fragment of the URL for the present state, with these changes. */
export function linkTo(changes = {}) {
  const changed = Object.entries({ ...state, ...changes }).filter(([name, value]) => value !== DEFAULTS[name]);
  return `#${new URLSearchParams(changed)}`;
}

function save() {
  const isSaved = linkTo() === location.hash && !location.search;
  if (!isSaved) history.replaceState(null, "", location.pathname + linkTo());
  pause = isSaved ? null : setTimeout(save, SAVING_PAUSE);
}
