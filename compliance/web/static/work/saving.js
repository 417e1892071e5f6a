// Saving the draft in its file as the user types, and what to do when that file has changed on disk.

import { writeAddress } from "../base/address.js";
import { button, buttonRow, el } from "../base/dom.js";
import { messageOf, NoAnswer } from "../base/errors.js";
import { closeDialog, showDialog, showingErrors } from "../base/messages.js";
import { ask, send } from "../base/server.js";
import { draft, edit, pack, state } from "../base/state.js";
import { keep } from "../base/storage.js";
import { shortName } from "../base/values.js";
import { say } from "../base/words.js";
import { showWorkBar } from "./work_bar.js";

const SAVE_DELAY_MS = 300;
let timer = 0;

/** One save at a time, since each needs the digest that the last one brought. */
let queue = Promise.resolve();

/** Why the draft on show is not being saved, if it is not. */
export const trouble = { refusal: "", hasConflict: false, isOnlyInTab: false };

export const canSave = () => pack().can_write && state.hasToken;

export function clearTrouble() {
  Object.assign(trouble, { refusal: "", hasConflict: false, isOnlyInTab: false });
}

/** Keep the browser's copy, the address and the bar in step with the draft. */
export function noteDraft() {
  if (!state.draft) return;
  trouble.isOnlyInTab = !keep(pack(), { draft: state.draft, past: state.past, supplied: state.supplied });
  writeAddress("replaceState");
  showWorkBar();
}

async function keepBoth() {
  Object.assign(draft(), { saved_as: "", saved_digest: "", unsaved: 1 });
  clearTrouble();
  closeDialog();
  await saveNow();
}

/** This is an edit like any other, so Undo brings the page's version back. */
async function takeTheFiles() {
  const answer = await ask("open", { name: draft().saved_as });
  if (!("draft" in answer)) return;
  edit(() => Object.assign(draft(), answer.draft), "structure");
  draft().unsaved = 0;
  clearTrouble();
  closeDialog();
  noteDraft();
}

export function askAboutConflict() {
  showDialog(
    say("conflict"),
    el("p", {}, say("conflictWhy", shortName(draft().saved_as))),
    buttonRow(
      button(say("keepBoth"), showingErrors(keepBoth), { class: "main", id: "keep-both" }),
      button(say("takeTheFiles"), showingErrors(takeTheFiles), { id: "take-theirs" }),
    ),
  );
}

export function reportConflict() {
  if (trouble.hasConflict) return;
  trouble.hasConflict = true;
  draft().unsaved ||= 1; // what the page shows is no longer in any file
  noteDraft();
  askAboutConflict();
}

async function saveOnce() {
  const saved = state.draft;
  if (!saved?.unsaved || !canSave() || trouble.hasConflict) return;
  const edits = saved.unsaved;
  try {
    const answer = await send("save", { draft: saved });
    trouble.refusal = "";
    if ("conflict" in answer) reportConflict();
    else Object.assign(saved, answer, { unsaved: saved.unsaved - edits });
  } catch (error) {
    if (!(error instanceof NoAnswer)) trouble.refusal = messageOf(error);
  }
  noteDraft();
}

export function saveNow() {
  clearTimeout(timer);
  timer = 0;
  queue = queue.then(saveOnce);
  return queue;
}

/** The delay runs from the first edit, so that steady typing does not put the save off. */
export function saveSoon() {
  if (state.draft?.unsaved) timer ||= setTimeout(saveNow, SAVE_DELAY_MS);
}

/**
 * Do something to the draft's file, with no save going on meanwhile.
 * @template T
 * @param {() => Promise<T>} action
 */
export function afterSaving(action) {
  const done = saveNow().then(action);
  queue = done.then(
    () => {},
    () => {},
  );
  return done;
}
