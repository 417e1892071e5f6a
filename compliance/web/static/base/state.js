// The draft, its history and the supplied data. Every change to them is announced through `changed`.

import { clearNotice } from "./messages.js";
import { valueAt, withValue } from "./values.js";

/** @import { Change, Path, State, Step, Work } from "./types.js" */

const MOST_UNDONE = 50;

/** @type {((change: Change) => void)[]} */
const listeners = [];

/** @type {string | undefined} */
let lastEditName;

/** @type {State} */
export const state = {
  draft: null,
  supplied: {},
  view: "start",
  past: [],
  future: [],
  pack: null,
  chosenPack: "",
  leavesFolderOut: false,
  hasToken: false,
  version: null,
};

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

/** @param {(change: Change) => void} listener */
export function onChange(listener) {
  listeners.push(listener);
}

/** @param {Change} change */
export function changed(change) {
  for (const listener of listeners) listener(change);
}

/** @returns {Step} */
const step = () => structuredClone({ records: draft().records, index: draft().index });

function countEdit() {
  draft().isEdited = true;
  draft().unsaved = (draft().unsaved ?? 0) + 1;
}

/**
 * Change the draft in a way that can be undone.
 * @param {() => void} apply
 * @param {"value" | "structure"} change
 * @param {string} [editName] Successive edits with one name, such as keystrokes in a field, are undone together.
 */
export function edit(apply, change, editName) {
  if (!editName || editName !== lastEditName) state.past = [...state.past, step()].slice(-MOST_UNDONE);
  state.future = [];
  lastEditName = editName;
  apply();
  countEdit();
  changed(change);
}

/** @param {Work | null} work With none, the first page is shown. */
export function setWork(work) {
  state.draft = work?.draft ?? null;
  state.past = work?.past ?? [];
  state.future = [];
  state.view = work ? "record" : "start";
  lastEditName = undefined;
}

/**
 * @param {Step[]} from
 * @param {Step[]} to
 */
function moveInHistory(from, to) {
  const next = from.pop();
  if (!next) return;
  const isSameRecord = draft().index === next.index;
  to.push(step());
  Object.assign(draft(), next);
  lastEditName = undefined;
  countEdit();
  clearNotice();
  changed(isSameRecord ? "structure" : "record");
}

export const undo = () => moveInHistory(state.past, state.future);
export const redo = () => moveInHistory(state.future, state.past);

/** Announce values that were set as a result of the last edit. They are undone with it. */
export function amended() {
  countEdit();
  changed("value");
}
