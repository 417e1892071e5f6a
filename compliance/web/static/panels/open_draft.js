// The ways to a draft: a dropped or chosen file, a file in the folder, or a fresh start.

import { byId } from "../base/dom.js";
import { reporting } from "../base/messages.js";
import { ask, upload } from "../base/server.js";
import { openDraft, shortName, state } from "../base/state.js";
import { supplyFile, supplyUploads, withdrawStatements } from "./supplies.js";
import { say } from "../base/words.js";

function begin(draft) {
  if (state.draft) withdrawStatements();
  openDraft(draft);
}

export const start = reporting(async (name) => begin((await ask("start", { name })).draft));

/** The earlier draft and its verdict stay on the page, and must not be taken for this file's. */
const refusal = (name) => (error) => {
  throw error.isSilent ? error : new Error(say("notOpened", shortName(name), error.message));
};

export const openFile = reporting(async (name) => {
  const { draft, supply } = await ask("open", { name }).catch(refusal(name));
  if (supply) supplyFile(supply, name);
  else begin(draft);
});

const openUpload = reporting(async (files) => {
  if (files.length > 1) throw new Error(say("oneFile"));
  if (files.length) await openFile(await upload(files[0]).catch(refusal(files[0].name)));
});

export function acceptFiles() {
  const chooser = byId("chooser");
  for (const id of ["open", "drop"]) byId(id).addEventListener("click", () => chooser.click());
  chooser.addEventListener("change", () => {
    openUpload([...chooser.files]);
    chooser.value = "";
  });
  document.addEventListener("dragover", (event) => {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    document.body.classList.add("dropping");
  });
  document.addEventListener("dragleave", () => document.body.classList.remove("dropping"));
  document.addEventListener("drop", (event) => {
    const files = [...event.dataTransfer.files];
    if (!files.length) return;
    event.preventDefault();
    document.body.classList.remove("dropping");
    const option = event.target.closest("[data-option]")?.dataset.option;
    if (option) supplyUploads(option, files);
    else openUpload(files);
  });
}
