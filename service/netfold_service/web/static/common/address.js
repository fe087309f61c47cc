// A view's state lives in the URL's fragment: #/path?name=value.

export function address() {
  const [, path, query] = location.hash.match(/^#?([^?]*)\??(.*)$/s);
  return { path: path || "/", query: new URLSearchParams(query) };
}

/** A query string. A list repeats its name, and an absent value is left out. */
export function queryOf(values) {
  const pairs = Object.entries(values).flatMap(([name, value]) =>
    [value ?? []].flat().map((each) => [name, each]),
  );
  return pairs.length ? `?${new URLSearchParams(pairs)}` : "";
}

export const link = (path, values = {}) => `#${path}${queryOf(values)}`;

/** The present address with some values changed. */
export function changed(values) {
  const { path, query } = address();
  const kept = Object.fromEntries([...query.keys()].map((name) => [name, query.getAll(name)]));
  return link(path, { ...kept, ...values });
}

/** Record a change that is already on the screen. */
export function remember(values) {
  try {
    history.replaceState(null, "", changed(values));
  } catch {
    // A sandboxed frame, as in a mail program or a notebook, has no address to change.
  }
}
