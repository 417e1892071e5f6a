// The draft, its history and the data supplied. The browser keeps them across reloads.

import { announce, notify } from "./messages.js";
import { say } from "./words.js";

const MOST_UNDONE = 50;
const listeners = [];
let storageKey;
let lastEdited;
let lastStored;

/** `pack` is the server's description of the pack, and `version` its stamp of the files behind a verdict. */
export const state = { draft: null, supplied: {}, view: "start", past: [], future: [], pack: null, version: null };

export const onChange = (listener) => listeners.push(listener);
export const record = () => state.draft.records[state.draft.index];
export const isGroup = (value) => typeof value === "object" && value !== null && !Array.isArray(value);
export const valueAt = (path, root = record()) => path.reduce((value, step) => value?.[step], root);
export const shortName = (file) => String(file).split(/[\\/]/).pop();

export function restore() {
  storageKey = `${state.pack.pack} ${state.pack.folder}`;
  // Each tab has its own draft, and a new tab starts from the latest.
  try {
    Object.assign(state, JSON.parse(sessionStorage.getItem(storageKey) ?? localStorage.getItem(storageKey)));
    if (state.view !== "record") state.view = "start"; // a stored draft may have an earlier name for the first screen
    lastStored = JSON.stringify(state.draft);
  } catch {
    notify(say("unsaved"));
  }
}

/** Storing would write over what another tab has edited since, so that goes into the history. */
function keepOtherTabsDraft() {
  let other;
  try {
    other = JSON.parse(localStorage.getItem(storageKey))?.draft;
  } catch {
    return; // there is nothing readable to keep
  }
  if (!other?.isEdited || [lastStored, JSON.stringify(state.draft)].includes(JSON.stringify(other))) return;
  state.past.push(other);
  lastStored = JSON.stringify(other);
  notify(say("otherTab"));
}

function store() {
  keepOtherTabsDraft();
  const { draft, supplied, view } = state;
  for (const kept of [Infinity, 1, 0]) {
    try {
      const text = JSON.stringify({ draft, supplied, view, past: kept ? state.past.slice(-kept) : [] });
      sessionStorage.setItem(storageKey, text);
      localStorage.setItem(storageKey, text);
      lastStored = JSON.stringify(draft);
      return;
    } catch {
      // There is no room: try with less history.
    }
  }
  notify(say("unsaved"));
}

/** `kind` is "value", "structure" (the form must be rebuilt), "record" (it is another one), "data" or "view". */
export function changed(kind) {
  store();
  for (const listener of listeners) listener(kind);
}

/** Successive edits under one name, such as keystrokes in a field, are undone together. */
function remember(name) {
  if (state.draft && (!name || name !== lastEdited)) {
    state.past = [...state.past.slice(1 - MOST_UNDONE), structuredClone(state.draft)];
  }
  state.future = [];
  lastEdited = name;
}

export function edit(change, kind, name) {
  remember(name);
  change();
  if (kind !== "record") state.draft.isEdited = true;
  changed(kind);
}

/** Set a value or, with undefined, remove it and any group that this leaves empty. */
export function put(path, value) {
  const steps = [state.draft.index, ...path];
  let holder = state.draft.records;
  steps.slice(0, -1).forEach((step, depth) => {
    const needsList = typeof steps[depth + 1] === "number";
    if (!(needsList ? Array.isArray(holder[step]) : isGroup(holder[step]))) holder[step] = needsList ? [] : {};
    holder = holder[step];
  });
  if (value !== undefined || Array.isArray(holder)) {
    holder[steps.at(-1)] = value ?? null;
    return;
  }
  delete holder[steps.at(-1)];
  if (!Object.keys(holder).length && typeof path.at(-2) === "string") put(path.slice(0, -1), undefined);
}

export function openDraft(draft) {
  announce(state.draft ? say("replaced") : "");
  edit(() => Object.assign(state, { draft, view: "record" }), "record");
}

export function travel(from, to) {
  if (!state[from].length) return;
  const left = state.draft;
  state[to].push(left);
  state.draft = state[from].pop();
  lastEdited = null;
  notify("");
  changed(left.file === state.draft.file && left.index === state.draft.index ? "structure" : "record");
}
