// Opening a draft: from a dropped or chosen file, from a file in the folder, or from the pack's starter.

import { byId, byIdAs } from "../base/dom.js";
import { messageOf, NoAnswer } from "../base/errors.js";
import { showingErrors } from "../base/messages.js";
import { ask, upload } from "../base/server.js";
import { replaceDraft, state } from "../base/state.js";
import { shortName } from "../base/values.js";
import { say } from "../base/words.js";
import { clearFlags, supplyFile, supplyUploads } from "./supplies.js";

/** @import { Draft } from "../base/types.js" */

/** @param {Draft} draft */
function openDraft(draft) {
  if (state.draft) clearFlags();
  replaceDraft(draft);
}

export const startDraft = showingErrors(async (/** @type {string} */ name) => {
  const { draft } = await ask("start", { name });
  openDraft(draft);
});

/**
 * If a request fails, say that its file was not opened. The earlier draft and its verdict stay on the page, and must
 * not be taken for that file's.
 * @template T
 * @param {string} name
 * @param {Promise<T>} request
 */
async function orNotOpened(name, request) {
  try {
    return await request;
  } catch (error) {
    if (error instanceof NoAnswer) throw error;
    throw new Error(say("notOpened", shortName(name), messageOf(error)), { cause: error });
  }
}

export const openFile = showingErrors(async (/** @type {string} */ name) => {
  const answer = await orNotOpened(name, ask("open", { name }));
  if ("supply" in answer) supplyFile(answer.supply, name);
  else openDraft(answer.draft);
});

const openUpload = showingErrors(async (/** @type {File[]} */ files) => {
  if (files.length > 1) throw new Error(say("oneFile"));
  if (!files.length) return;
  const name = await orNotOpened(files[0].name, upload(files[0]));
  await openFile(name);
});

/** @param {DragEvent} event */
function onDragOver(event) {
  if (!event.dataTransfer?.types.includes("Files")) return;
  event.preventDefault();
  document.body.classList.add("dropping");
}

/**
 * A file that is dropped on a supply's box is for that option. Any other is opened.
 * @param {DragEvent} event
 */
function onDrop(event) {
  const files = [...(event.dataTransfer?.files ?? [])];
  if (!files.length) return;
  event.preventDefault();
  document.body.classList.remove("dropping");
  const box = event.target instanceof Element ? event.target.closest("[data-option]") : null;
  const option = box?.getAttribute("data-option");
  if (option) supplyUploads(option, files);
  else openUpload(files);
}

export function acceptFiles() {
  const chooser = byIdAs("chooser", HTMLInputElement);
  for (const id of ["open", "drop"]) byId(id).addEventListener("click", () => chooser.click());
  chooser.addEventListener("change", () => {
    openUpload([...(chooser.files ?? [])]);
    chooser.value = ""; // so that the same file can be chosen again
  });
  document.addEventListener("dragover", onDragOver);
  document.addEventListener("dragleave", () => document.body.classList.remove("dropping"));
  document.addEventListener("drop", onDrop);
}
