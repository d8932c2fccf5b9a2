export const byId = (id) => document.getElementById(id);

/** Strings among the children become text, never markup. */
export function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/** Unlike `disabled`, this leaves the keyboard's focus where it is. */
export function allow(button, allowed) {
  button.ariaDisabled = String(!allowed);
}

export const isAllowed = (button) => button.ariaDisabled !== "true";
