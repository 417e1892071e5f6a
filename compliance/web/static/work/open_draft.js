// What is on show: the first page, or a draft from a file, from the pack's starter or from the browser's storage.

import { currentAddress, linkTo, writeAddress } from "../base/address.js";
import { button, byId, byIdAs, el, fill } from "../base/dom.js";
import { messageOf, NoAnswer } from "../base/errors.js";
import { clearNotice, closeDialog, showDialog, showingErrors } from "../base/messages.js";
import { ask, cancel, isStopped, upload } from "../base/server.js";
import { changed, pack, setWork, state } from "../base/state.js";
import { keep, recall, unsavedWork } from "../base/storage.js";
import { shortName } from "../base/values.js";
import { say } from "../base/words.js";
import { clearFlags, supplyFile, supplyUploads } from "../panels/supplies.js";
import { packOffer } from "./packs.js";
import { canSave, clearTrouble, saveNow } from "./saving.js";

/** @import { Draft, Work } from "../base/types.js" */
/** @typedef {"pushState" | "replaceState"} How */

/** @type {(name: string) => Promise<void>} Show the first page of a pack. main.js sets it. */
export let usePack = async () => {};

/** @param {typeof usePack} action */
export function onPackChange(action) {
  usePack = action;
}

/** Edits that cannot be saved stay in the browser, and the first page offers them. */
async function leaveDraft() {
  await saveNow();
  if (state.draft) keep(pack(), { draft: state.draft, past: state.past, supplied: state.supplied });
  if (state.draft && canSave()) state.supplied = {};
  if (state.draft) clearFlags();
  cancel("open", "start");
  clearTrouble();
  clearNotice();
  closeDialog();
  for (const id of ["offers", "copy"]) fill(byId(id));
  setWork(null);
}

/** @param {How} how */
export async function goToDesk(how = "pushState") {
  await leaveDraft();
  writeAddress(how);
  changed("view");
}

/**
 * @param {Work} work
 * @param {How} how
 */
export async function openWork(work, how = "pushState") {
  await leaveDraft();
  setWork(work);
  state.supplied = { ...state.supplied, ...work.supplied };
  writeAddress(how);
  changed("record");
}

/**
 * @param {Omit<Draft, "key">} draft
 * @param {How} how
 */
export function openDraft(draft, how = "pushState") {
  return openWork({ draft: { ...draft, key: crypto.randomUUID() }, past: [], supplied: {} }, how);
}

export const startDraft = showingErrors(async (/** @type {string} */ name) => {
  await openDraft((await ask("start", { name })).draft);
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

/**
 * @param {string} name
 * @param {{ line?: number, index?: number, how?: How, earlier?: Work | null }} [options] `earlier` is what this tab
 * remembers of the file. If the file is as it was, Undo can go on from there.
 */
export async function openFile(name, { line, index, how, earlier } = {}) {
  const answer = await orNotOpened(name, ask("open", { name, line }));
  if ("supply" in answer) {
    if (!state.draft) await goToDesk("replaceState");
    await supplyFile(answer.supply, name);
    return;
  }
  const { draft, fits, other_draft: otherDraft } = answer;
  if (index && index < draft.records.length) draft.index = index;
  const show = async () => {
    if (earlier && draft.saved_digest && draft.saved_digest === earlier.draft.saved_digest)
      await openWork(earlier, how);
    else await openDraft(draft, how);
    const link = otherDraft && el("a", { href: linkTo({ file: otherDraft }) }, say("openIt"));
    fill(byId("offers"), link && el("p", { class: "offer" }, say("hasDraft", otherDraft), " ", link));
  };
  if (!fits) {
    await show();
    return;
  }
  if (how) await goToDesk(how);
  const anyway = button(say("openAnyway"), showingErrors(show), { id: "anyway" });
  showDialog(shortName(name), el("p", {}, packOffer(fits, name), " ", anyway));
}

/** Show what the address names: after a link, Back, Forward or a reload. */
export const followAddress = showingErrors(async () => {
  const { pack: packName, file, line, index, key } = currentAddress();
  await saveNow();
  if (packName !== state.chosenPack) {
    await goToDesk("replaceState");
    await usePack(packName);
  }
  const remembered = key ? recall(pack(), key) : null;
  const earlier = remembered?.draft.isGone ? null : remembered;
  const unsaved = unsavedWork(pack()).find(({ draft }) => draft.key === key);
  const kept = unsaved ?? (file ? null : earlier);
  try {
    if (kept) await openWork(kept, "replaceState");
    else if (file) await openFile(file, { line, index, how: "replaceState", earlier });
    else await goToDesk("replaceState");
  } catch (error) {
    if (!(error instanceof NoAnswer) || isStopped) await goToDesk("replaceState");
    throw error;
  }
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
