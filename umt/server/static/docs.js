// The OpenAPI document, as a card for each route.

import { byId, element } from "./dom.js";

const { paths, components } = await (await fetch("openapi.json")).json();
const resolved = (schema) => components.schemas[schema.$ref?.split("/").pop()] ?? schema;

function typeOf(given) {
  const schema = resolved(given);
  if (schema.anyOf) return schema.anyOf.map(typeOf).join(" or ");
  if (schema.enum) return schema.enum.map((value) => JSON.stringify(value)).join(" or ");
  return schema.items ? `list of ${typeOf(schema.items)}` : schema.type;
}

/** A row for each field, and for the fields within it. */
function rows(given, path = "") {
  const { items, properties = {} } = resolved(given);
  if (items) return rows(items, `${path}[]`);
  return Object.entries(properties).flatMap(([name, field]) => {
    const place = path ? `${path}.${name}` : name;
    const usual = "default" in field ? `, default ${JSON.stringify(field.default)}` : "";
    const cells = [place, typeOf(field) + usual, field.description ?? ""];
    return [element("tr", {}, ...cells.map((cell) => element("td", {}, cell))), ...rows(field, place)];
  });
}

function bodies(title, { content = {} } = {}) {
  return Object.entries(content).flatMap(([type, { schema }]) => [
    element("h3", {}, `${title} (${type})`),
    element("table", {}, ...rows(schema)),
  ]);
}

function card(title, ...content) {
  byId("routes").append(element("section", { className: "card" }, element("h2", {}, title), ...content));
}

for (const [path, methods] of Object.entries(paths)) {
  for (const [method, { description, requestBody, responses }] of Object.entries(methods)) {
    const parts = [...bodies("Request", requestBody), ...bodies("Answer", responses[200])];
    card(`${method.toUpperCase()} ${path}`, element("p", {}, description), ...parts);
  }
}
card("A refusal", element("table", {}, ...rows(components.schemas.Refusal)));
