// Keeping the draft, its history and the supplied data in the browser, across reloads.
// Each tab has its own draft, in sessionStorage. A new tab starts from the latest, in localStorage.

import { notify } from "./messages.js";
import { say } from "./words.js";

/** @import { State } from "./types.js" */

let storageKey = "";

/** The draft that this tab last saw in storage, as JSON. */
let lastStored = "";

/**
 * @param {State} state
 * @param {string} key
 */
export function load(state, key) {
  storageKey = key;
  try {
    const stored = sessionStorage.getItem(key) ?? localStorage.getItem(key);
    if (stored) Object.assign(state, JSON.parse(stored));
    if (state.view !== "record") state.view = "start"; // an earlier release had another name for the first screen
    lastStored = JSON.stringify(state.draft);
  } catch {
    notify(say("unsaved"));
  }
}

/**
 * Saving would write over a draft that another tab has edited since, so that draft goes into this tab's history.
 * @param {State} state
 */
function keepOtherTabsDraft(state) {
  let other;
  try {
    other = JSON.parse(localStorage.getItem(storageKey) ?? "{}").draft;
  } catch {
    return; // there is nothing readable to keep
  }
  if (!other?.isEdited) return;
  const otherText = JSON.stringify(other);
  if (otherText === lastStored || otherText === JSON.stringify(state.draft)) return;
  state.past.push(other);
  lastStored = otherText;
  notify(say("otherTab"));
}

/** @param {State} state */
export function save(state) {
  keepOtherTabsDraft(state);
  const { draft, supplied, view } = state;
  for (const past of [state.past, state.past.slice(-1), []]) {
    try {
      const text = JSON.stringify({ draft, supplied, view, past });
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
