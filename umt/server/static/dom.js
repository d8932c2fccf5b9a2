export const byId = (id) => document.getElementById(id);

/** Strings among the children become text, never markup. */
export function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/** The text with its marks. Each has a `className`, and a `start` and `end` in code points. */
export function marked(text, marks) {
  const letters = Array.from(text);
  const pieces = document.createDocumentFragment();
  let done = 0;
  for (const { start, end, className } of marks.toSorted((one, other) => one.start - other.start)) {
    if (start < done) continue;
    pieces.append(letters.slice(done, start).join(""), element("mark", { className }, letters.slice(start, end).join("")));
    done = end;
  }
  pieces.append(letters.slice(done).join(""));
  return pieces;
}

/** Unlike `disabled`, this leaves the keyboard's focus where it is. */
export function allow(button, allowed) {
  button.ariaDisabled = String(!allowed);
}

export const isAllowed = (button) => button.ariaDisabled !== "true";
