// The draft, its history and the supplied data. Every change to them is announced through `changed`.

import { clearNotice, notifyBriefly } from "./messages.js";
import { load, save } from "./storage.js";
import { valueAt, withValue } from "./values.js";
import { say } from "./words.js";

/** @import { Change, Draft, Path, State } from "./types.js" */

const MOST_UNDONE = 50;

/** @type {((change: Change) => void)[]} */
const listeners = [];

/** @type {string | undefined} */
let lastEditName;

/** @type {State} */
export const state = { draft: null, supplied: {}, view: "start", past: [], future: [], pack: null, version: null };

/** The server's description of the pack. */
export function pack() {
  if (!state.pack) throw new Error("The pack has not been described yet.");
  return state.pack;
}

export function draft() {
  if (!state.draft) throw new Error("No draft is open.");
  return state.draft;
}

/**
 * A value of the record on show.
 * @param {Path} path
 */
export const getValue = (path) => valueAt(draft().records, [draft().index, ...path]);

/**
 * Set a value of the record on show or, with undefined, remove it. Call this inside `edit`.
 * @param {Path} path
 * @param {unknown} value
 */
export function setValue(path, value) {
  const { records, index } = draft();
  records[index] = withValue(records[index], path, value);
}

export function restore() {
  load(state, `${pack().pack} ${pack().folder}`);
}

/** @param {(change: Change) => void} listener */
export function onChange(listener) {
  listeners.push(listener);
}

/** @param {Change} change */
export function changed(change) {
  save(state);
  for (const listener of listeners) listener(change);
}

/** @param {string} [editName] */
function addToHistory(editName) {
  const continuesLastEdit = editName && editName === lastEditName;
  if (state.draft && !continuesLastEdit) {
    state.past = [...state.past, structuredClone(state.draft)].slice(-MOST_UNDONE);
  }
  state.future = [];
  lastEditName = editName;
}

/**
 * Change the draft in a way that can be undone.
 * @param {() => void} apply
 * @param {"value" | "structure"} change
 * @param {string} [editName] Successive edits with one name, such as keystrokes in a field, are undone together.
 */
export function edit(apply, change, editName) {
  addToHistory(editName);
  apply();
  draft().isEdited = true;
  changed(change);
}

/** @param {Draft} opened */
export function replaceDraft(opened) {
  notifyBriefly(state.draft ? say("replaced") : "");
  addToHistory();
  state.draft = opened;
  state.view = "record";
  changed("record");
}

/**
 * @param {Draft[]} from
 * @param {Draft[]} to
 */
function moveInHistory(from, to) {
  const next = from.pop();
  if (!next) return;
  const previous = draft();
  to.push(previous);
  state.draft = next;
  lastEditName = undefined;
  clearNotice();
  const isSameRecord = previous.file === next.file && previous.index === next.index;
  changed(isSameRecord ? "structure" : "record");
}

export const undo = () => moveInHistory(state.past, state.future);
export const redo = () => moveInHistory(state.future, state.past);

/** Announce values that were set as a result of the last edit. They are undone with it. */
export function amended() {
  changed("value");
}
