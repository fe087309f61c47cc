// Reading the OpenAPI document, so that an option added to the API appears in the forms by itself.
import { openapi } from "../common/api.js";

const resolve = (document, schema) =>
  schema.$ref
    ? { ...document.components.schemas[schema.$ref.split("/").at(-1)], ...schema, $ref: null }
    : schema;

/** The alternatives that a schema allows, without null. */
function alternatives(document, schema) {
  const found = resolve(document, schema);
  const options = found.anyOf ?? found.oneOf;
  if (!options) return found.type === "null" ? [] : [found];
  return options.flatMap((each) => alternatives(document, each));
}

/** An object's properties as `{name, type, choices, list, fields, default, required, ...}`. */
function fieldsOf(document, schema) {
  return Object.entries(schema.properties).map(([name, property]) => {
    const options = alternatives(document, property);
    const list = options.find((option) => option.type === "array");
    const [one] = list ? alternatives(document, list.items) : options;
    const isFile = one.format === "binary" || one.contentMediaType;
    return {
      ...resolve(document, property),
      name,
      type: isFile ? "file" : one.type,
      choices: one.enum,
      list: Boolean(list),
      single: options.some((option) => option !== list),
      fields: one.properties && fieldsOf(document, one),
      required: schema.required?.includes(name),
    };
  });
}

async function bodies(route) {
  const document = await openapi();
  const [{ schema }] = Object.values(document.paths[`/api/v1${route}`].post.requestBody.content);
  return alternatives(document, schema).map((body) => ({ body, fields: fieldsOf(document, body) }));
}

/** The fields of the body that `POST route` takes. */
export const bodyFields = async (route) => (await bodies(route))[0].fields;

/** Every kind of analysis, as `{kind, summary, fields}`. */
export const analysisKinds = async () =>
  (await bodies("/analyses")).map(({ body, fields }) => ({
    kind: body.properties.kind.const,
    summary: body.description,
    fields: fields.filter(({ name }) => !["kind", "network", "version"].includes(name)),
  }));

/** The values that a query parameter of `GET route` may have. */
export async function parameterChoices(route, name) {
  const document = await openapi();
  const { parameters } = document.paths[`/api/v1${route}`].get;
  const [schema] = alternatives(document, parameters.find((each) => each.name === name).schema);
  return schema.enum ?? [schema.default];
}
