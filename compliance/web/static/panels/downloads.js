// Downloads: the form, the report and the record.

import { button, buttonRow, byId, el, fill } from "../base/dom.js";
import { closeDialog, showDialog, showingErrors } from "../base/messages.js";
import { askAboutDraft } from "../base/server.js";
import { draft, getValue, pack } from "../base/state.js";
import { shortName } from "../base/values.js";
import { say } from "../base/words.js";
import { currentCheck } from "./verdict.js";

/** @typedef {{ name: "form" | "report" | "xlsx" | "yaml", title: string }} Download */

const KEEP_BLOB_MS = 60000;

/** @param {string} text */
const safeForFileName = (text) => text.replace(/[^\p{L}\p{N}_-]+/gu, "-");

/**
 * @param {Blob} content
 * @param {string} stem
 * @param {string} suffix
 */
export function saveToDisk(content, stem, suffix) {
  const href = URL.createObjectURL(content);
  el("a", { href, download: `${safeForFileName(stem)}.${suffix}` }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_BLOB_MS);
}

/**
 * @param {Download} download
 * @param {boolean} force Whether the user has seen the warning, and wants the file anyway.
 */
async function save({ name, title }, force) {
  const content = await askAboutDraft("download", { name, force });
  const id = String(getValue([pack().id_field]) ?? "record");
  if (name === "form" || name === "report") saveToDisk(content, `${id} ${title}`, "html");
  else saveToDisk(content, shortName(draft().file).replace(/\.\w+$/, "") || id, name);
}

/** @param {Download} download */
function warningFor({ name }) {
  if (name === "report") return "";
  if (name === "form") return currentCheck?.verdict === "pass" ? "" : say("notPassed");
  const isPartlyRead = draft().unread.some(({ weight }) => weight === "problems");
  return isPartlyRead ? say("partly") : "";
}

/** @param {Download} download */
async function saveOrWarn(download) {
  const warning = warningFor(download);
  if (!warning) {
    await save(download, false);
    return;
  }
  const saveAnyway = showingErrors(async () => {
    closeDialog();
    await save(download, true);
  });
  showDialog(download.title, el("p", {}, warning), button(say("anyway"), saveAnyway, { id: "anyway" }));
}

/** @param {Download} download */
function downloadButton(download) {
  const onclick = showingErrors(() => saveOrWarn(download));
  return button(download.title, onclick, { id: `download-${download.name}` });
}

export function showDownloads() {
  const formTitle = pack().form_title;
  const buttons = buttonRow(
    formTitle && downloadButton({ name: "form", title: formTitle }),
    downloadButton({ name: "report", title: say("report") }),
    downloadButton({ name: "xlsx", title: say("xlsx") }),
    downloadButton({ name: "yaml", title: say("yaml") }),
  );
  fill(byId("downloads"), el("h2", {}, say("downloads")), buttons);
}
