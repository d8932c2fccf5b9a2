// The tree, and the trace that steps through it.

import { written } from "./answering.js";
import { allow, byId, element, isAllowed } from "./dom.js";
import { ask, newestOnly } from "./service.js";
import { changeState, state } from "./state.js";

let utterance = null;
let steps = [];

export function showDerivation(request) {
  utterance = request;
  return redraw();
}

const redraw = newestOnly(async (signal) => {
  const request = { ...utterance, index: state.index, compact: !state.full };
  const view = { derived: state.derived };
  const [tree, trace] = utterance
    ? await Promise.all([ask("tree", { ...request, ...view }, signal), ask("trace", request, signal)])
    : [];
  if (tree?.error?.kind === "bad_input" && state.index) return change({ index: 0 });
  showTree(tree);
  showTrace(trace?.answer);
});

export const cancelDerivation = redraw.cancel;

function change(changes) {
  changeState(changes);
  return redraw();
}

function showTree(reply) {
  const isUndrawn = reply?.isFailure || reply?.error?.kind === "limit_exceeded";
  byId("tree-card").hidden = !(reply?.answer || isUndrawn);
  byId("derived").checked = state.derived;
  byId("full").checked = state.full;
  showSize();
  const { tree, digits, more } = reply?.answer ?? {};
  byId("pager").hidden = !(more || state.index);
  byId("which").textContent = `derivation ${state.index + 1}${digits ? `: ${written(reply.answer)}` : ""}`;
  allow(byId("earlier"), state.index > 0);
  allow(byId("later"), more);
  if (!tree) {
    const note = isUndrawn ? [element("p", { className: "note" }, reply.error.message)] : [];
    return byId("tree").replaceChildren(...note);
  }
  const picture = new DOMParser().parseFromString(tree, "image/svg+xml").documentElement;
  byId("tree").replaceChildren(picture);
  reveal(picture.querySelector(".node"));
}

/** The tree is scaled to be seen whole, unless it is wanted at its own size. */
function showSize() {
  byId("large").checked = state.large;
  byId("tree").classList.toggle("large", state.large);
}

function reveal(node) {
  const [box, frame] = [node.getBoundingClientRect(), byId("tree").getBoundingClientRect()];
  const isHidden = (low, high) => box[low] < frame[low] || box[high] > frame[high];
  const offset = (low, high) =>
    isHidden(low, high) ? (box[low] + box[high] - frame[low] - frame[high]) / 2 : 0;
  byId("tree").scrollBy(offset("left", "right"), offset("top", "bottom"));
}

function showTrace(trace) {
  byId("trace-card").hidden = !trace;
  steps = trace?.steps ?? [];
  if (!trace) return;
  byId("trace-title").textContent = trace.accepted ? "Trace" : "Furthest attempt";
  byId("step").max = steps.length - 1;
  byId("term").hidden = !trace.term;
  byId("term").replaceChildren(trace.term, " ⇒ ", element("b", {}, trace.reduced));
  // An attempt is shown where it fails, unless the URL names a step.
  showStep(Math.min(state.step || (trace.accepted ? 0 : Infinity), steps.length - 1));
}

function showStep(number) {
  const { action, detail, input, queue, stack, phrase } = steps[number];
  const place = `${number} of ${steps.length - 1}`;
  byId("step").value = number;
  byId("step").ariaValueText = `${place}: ${action} ${detail}`;
  allow(byId("back"), number > 0);
  allow(byId("forward"), number < steps.length - 1);
  byId("action").className = action;
  const said = element("b", {}, `${action} `, element("bdi", {}, detail));
  byId("action").replaceChildren(element("span", {}, place), " ", said);
  byId("input").textContent = input || "ε";
  for (const [id, items] of Object.entries({ queue, stack })) {
    byId(id).replaceChildren(...(items.length ? items : ["ε"]).map((item) => element("li", {}, item)));
  }
  byId("tree").querySelector(".current")?.classList.remove("current");
  const node = byId("tree").querySelector(`[data-phrase="${phrase}"]`);
  node?.classList.add("current");
  if (node) reveal(node);
}

function goTo(step) {
  changeState({ step });
  showStep(step);
}

function onPress(id, act) {
  byId(id).addEventListener("click", () => isAllowed(byId(id)) && act());
}

onPress("back", () => goTo(byId("step").valueAsNumber - 1));
onPress("forward", () => goTo(byId("step").valueAsNumber + 1));
onPress("earlier", () => change({ index: Math.max(0, state.index - 1), step: 0 }));
onPress("later", () => change({ index: state.index + 1, step: 0 }));
byId("step").addEventListener("input", (event) => goTo(event.target.valueAsNumber));
byId("derived").addEventListener("change", (event) => change({ derived: event.target.checked }));
byId("large").addEventListener("change", (event) => {
  changeState({ large: event.target.checked });
  showSize();
});
byId("full").addEventListener("change", (event) => change({ full: event.target.checked, step: 0 }));
