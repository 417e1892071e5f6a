// The bar over the verdict: where the draft is kept, and what can be done with it.

import { isInFolder, linkTo } from "../base/address.js";
import { button, buttonRow, byId, el, fill, fillKeepingFocus } from "../base/dom.js";
import { closeDialog, notifyBriefly, showDialog, showingErrors } from "../base/messages.js";
import { askAboutDraft, isStopped, send } from "../base/server.js";
import { draft, pack, state } from "../base/state.js";
import { shortName } from "../base/values.js";
import { say } from "../base/words.js";
import { askToFile, askForAnswer } from "./filing.js";
import { askForLetter } from "./letter.js";
import { goToDesk, openDraft } from "./open_draft.js";
import { afterSaving, askAboutConflict, canSave, noteDraft, trouble } from "./saving.js";

/** @import { Check } from "../base/types.js" */

/** Whether the draft comes from a file of the register, as the last check found. */
let isRegistered = false;

/** What the buttons were built for. They are left alone while the user types, or a click could be lost. */
let shownButtons = "";

/** @param {Check} check */
export function showStanding({ is_registered: isOfRegister, copy }) {
  isRegistered = isOfRegister;
  const link = copy && el("a", { href: linkTo(copy) }, say("openIt"));
  fill(byId("copy"), copy && el("p", { class: "offer" }, say("hasCopy", copy.file), " ", link));
  showWorkBar();
}

/** @returns {[kind: string, text: string]} */
function savingState() {
  const { file, saved_as: savedAs, unsaved } = draft();
  if (trouble.hasConflict) return ["conflict", say("notSavedConflict", shortName(savedAs))];
  if (unsaved && (trouble.refusal || !canSave() || isStopped)) {
    return ["unsaved", `${say(trouble.isOnlyInTab ? "unsaved" : "onlyInBrowser")} ${trouble.refusal}`];
  }
  if (unsaved) return ["saving", say("saving")];
  if (savedAs) return ["saved", say("savedAs", savedAs)];
  if (isInFolder(file)) return ["unchanged", say(isRegistered ? "ofRegister" : "ofFolder", file)];
  return ["unchanged", say(canSave() ? "savedOnEdit" : "inNoFile")];
}

function askForName() {
  const value = shortName(draft().saved_as).replace(/\.\w+$/, "");
  const input = el("input", { id: "draft-name", type: "text", value, autocomplete: "off" });
  const rename = showingErrors(async () => {
    closeDialog();
    await afterSaving(async () => Object.assign(draft(), await send("rename", { draft: draft(), name: input.value })));
    noteDraft();
  });
  input.addEventListener("keydown", (event) => {
    if (event.key !== "Enter") return;
    event.preventDefault();
    rename();
  });
  const field = el("div", { class: "field" }, el("label", { for: input.id }, say("draftName")), input);
  showDialog(say("rename"), field, buttonRow(button(say("rename"), rename, { class: "main", id: "confirm" })));
  input.select();
}

function askToDiscard() {
  const discard = showingErrors(async () => {
    closeDialog();
    const name = shortName(draft().saved_as);
    await afterSaving(() => send("discard", { name: draft().saved_as }));
    Object.assign(draft(), { unsaved: 0, isGone: true });
    await goToDesk();
    notifyBriefly(say("discarded", name));
  });
  const question = el("p", {}, say("discardWhy", shortName(draft().saved_as)));
  showDialog(say("discard"), question, buttonRow(button(say("discard"), discard, { class: "main", id: "confirm" })));
}

const startModification = showingErrors(async () => {
  await openDraft((await askAboutDraft("follow")).draft);
});

function buttons() {
  const { file, saved_as: savedAs, isEdited } = draft();
  const { has_desk: hasDesk, has_register: hasRegister } = pack();
  const canFile = canSave() && (isEdited || !isInFolder(file) || (hasRegister && !isRegistered));
  const wordIfNew = hasRegister ? "addToRegister" : "saveAsFile";
  const fileWord = isRegistered ? "updateRegister" : wordIfNew;
  return [
    trouble.hasConflict && button(say("resolve"), askAboutConflict, { id: "resolve" }),
    savedAs && canSave() && button(`${say("rename")}…`, askForName, { id: "rename" }),
    savedAs && canSave() && button(`${say("discard")}…`, askToDiscard, { id: "discard" }),
    hasDesk && isRegistered && button(say("modify"), startModification, { id: "modify" }),
    hasDesk && button(`${say("letter")}…`, askForLetter, { id: "letter" }),
    hasDesk && button(`${say("recordAnswer")}…`, () => askForAnswer(isRegistered), { id: "answer" }),
    canFile && button(`${say(fileWord)}…`, () => askToFile(fileWord), { id: "file", class: "main" }),
  ].filter((one) => one instanceof HTMLElement);
}

export function showWorkBar() {
  if (!state.draft) return;
  const [kind, text] = savingState();
  Object.assign(byId("saving"), { textContent: text, title: text });
  byId("saving").dataset.state = kind;
  const built = buttons();
  const builtFor = built.map((one) => one.textContent).join();
  if (builtFor !== shownButtons) fillKeepingFocus(byId("work-buttons"), built);
  shownButtons = builtFor;
}
