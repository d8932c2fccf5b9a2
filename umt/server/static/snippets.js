// The request behind a result, as a line of shell and as a Python program.

import { byId } from "./dom.js";
import { about } from "./lexicons.js";

const COPIED_FOR = 1500;
const forShell = (text) => `'${text.replaceAll("'", "'\\''")}'`;
// A string or a list of strings in JSON is one in Python too.
const forPython = (value) => (value === true ? "True" : JSON.stringify(value));

export function showSnippets(reply) {
  byId("code-card").hidden = !reply;
  if (!reply) return;
  const { route, body } = reply;
  const url = new URL(`v1/${route}`, location.href).href;
  byId("curl").textContent =
    `curl ${forShell(url)} -H 'Content-Type: application/json' -d ${forShell(JSON.stringify(body))}`;
  byId("python").textContent = program(reply).join("\n");
}

/** The lines of a program that prints what the page shows. */
function program({ route, body, error }) {
  const keywords = (...names) => names.filter((name) => body[name]).map((name) => `, ${name}=${forPython(body[name])}`).join("");
  const search = ["kinds", "lone", "repair"];
  const parse = `t.parse(text${keywords("form", "repair")})`;
  const number = /^-?(0|[1-9][0-9]*)$/.test(body.number) ? body.number : forPython(body.number);
  const resolved = (value) => `print(next(${value}.periods(now), None))`;
  const calls = {
    say: [`print(t.say(${number}${keywords("form")}))`],
    parse:
      body.entries && error?.faults
        ? ["try:", `    ${parse}`, "except umt.NoParse as error:", "    print(error.with_entries())"]
        : [`value = ${parse}`, "print(value)", ...(body.now ? [resolved("value")] : [])],
    find: [
      `print(t.replace(text${keywords(...search, "formatted")}))`,
      `for span in t.find(text${keywords(...search, "digits")}):`,
      "    print(span.kind, span.text, span.value)",
      ...(body.now ? ['    if span.kind == "time":', `        ${resolved("span.value")}`] : []),
    ],
    verbalize: [
      `print(t.verbalize(text${keywords("guess")}))`,
      `for change in t.changes(text${keywords("guess")}):`,
      "    print(change.text, change.words, change.reason)",
    ],
    complete: ["print(t.complete(text))"],
  };
  const now = `now = datetime.fromisoformat(${forPython(body.now)}).replace(tzinfo=ZoneInfo(${forPython(body.tz)}))`;
  return [
    ...(body.now ? ["from datetime import datetime", "from zoneinfo import ZoneInfo"] : []),
    "import umt",
    `t = umt.load(${about(body.lexicon).load.map(forPython).join(", ")})`,
    ...(route === "say" ? [] : [`text = ${forPython(body.text)}`]),
    ...(body.now ? [now] : []),
    ...calls[route],
  ];
}

async function copy(button) {
  const code = byId(button.dataset.copies);
  try {
    await navigator.clipboard.writeText(code.textContent);
    button.textContent = "Copied";
  } catch {
    // A page that is not served from localhost or over HTTPS has no clipboard.
    getSelection().selectAllChildren(code);
    button.textContent = "Selected";
  }
  setTimeout(() => (button.textContent = "Copy"), COPIED_FOR);
}

for (const button of document.querySelectorAll("[data-copies]")) {
  button.addEventListener("click", () => copy(button));
}
