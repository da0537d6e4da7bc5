// Work is kept in the browser, so that a reload or a restart of the server loses nothing.
// An entry is { work, name, text, own }, where `text` is pckp/1. These keys and fields are a
// saved format: later releases must go on reading them.

const CURRENT = "pckp-lab/1/current";
const STEP = "pckp-lab/1/step";
const RECENT = "pckp-lab/1/recent";
const MOST_RECENT = 5;

function read(storage, key) {
  try {
    return JSON.parse(window[storage].getItem(key));
  } catch {
    return null;
  }
}

function write(storage, key, value) {
  try {
    window[storage].setItem(key, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}

/** The user's own graphs, from any tab, newest first. */
export function recent() {
  const entries = read("localStorage", RECENT);
  return Array.isArray(entries) ? entries.filter((entry) => typeof entry?.text === "string") : [];
}

/** What this tab showed last or, in a new tab, the newest own graph. */
export function saved() {
  const entry = read("sessionStorage", CURRENT) ?? recent()[0];
  return entry?.text ? { ...entry, step: read("sessionStorage", STEP) ?? 0 } : null;
}

/** Returns whether the browser had room. */
export function keep(entry) {
  const kept = write("sessionStorage", CURRENT, entry);
  if (!kept) write("sessionStorage", CURRENT, { text: null });
  if (!entry.own || !entry.text) return kept;
  const others = recent().filter(({ work, text }) => work !== entry.work && text !== entry.text);
  // An older drawing is never given up just to make room for a large upload.
  return write("localStorage", RECENT, [entry, ...others].slice(0, MOST_RECENT)) && kept;
}

/** Apart from the entry, which may be megabytes long. */
export function keepStep(step) {
  write("sessionStorage", STEP, step);
}
