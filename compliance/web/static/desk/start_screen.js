// The first page: the desk or the pack's audit, the map, the drafts and the folder's files.

import { linkTo } from "../base/address.js";
import { button, buttonRow, byId, el, fill, fillKeepingFocus } from "../base/dom.js";
import { messageOf, NoAnswer } from "../base/errors.js";
import { closeDialog, showDialog, showingErrors } from "../base/messages.js";
import { inPageWords } from "../base/prose.js";
import { ask, cancel, isStopped } from "../base/server.js";
import { pack, state } from "../base/state.js";
import { forget, unsavedWork } from "../base/storage.js";
import { shortName, valueAt } from "../base/values.js";
import { say } from "../base/words.js";
import { clearLayer, showLayer, zoomToLayer } from "../drawing/map.js";
import { findingCard, gravestFirst, tag, verdictTag } from "../panels/findings.js";
import { markWanted, registerLine } from "../panels/supplies.js";
import { openFile, openWork, startDraft } from "../work/open_draft.js";
import { canSave } from "../work/saving.js";
import { runDesk, showDrafts } from "./desk.js";
import { leaveOpenings, showOpenings } from "./openings.js";

/** @import { Audit, Content, DeskEntry, Feature, Finding, Work } from "../base/types.js" */

const MOST_FINDINGS = 100;
let hasZoomed = false;

/** The text of the list of starting points. The list is rebuilt only if this changes, as the user may have it open. */
let shownList = "";

const showFiles = showingErrors(async () => {
  const { files } = await ask("files");
  const items = files.map((file) => el("li", {}, el("a", { href: linkTo({ file }) }, file)));
  fill(byId("files"), items.length ? items : el("li", {}, say("noFiles")));
});

const listDrafts = showingErrors(async () => showDrafts(isStopped ? [] : (await ask("drafts")).drafts));

/** @param {Work} work */
function unsavedItem(work) {
  const { records, index, file, key } = work.draft;
  const id = valueAt(records, [index, pack().id_field]);
  const name = [id, file && `(${shortName(file)})`].filter(Boolean).join(" ") || say("aDraft");
  const discard = () => {
    forget(pack(), key);
    closeDialog();
    showUnsaved();
  };
  const askToDiscard = () => {
    const confirm = button(say("discard"), discard, { class: "main", id: "confirm" });
    showDialog(say("discard"), el("p", {}, say("discardForGood", name)), buttonRow(confirm));
  };
  const open = showingErrors(() => openWork(work));
  const openButton = button(say(canSave() ? "openAndSave" : "openIt"), open, { class: "main" });
  return el("li", {}, el("b", {}, name), buttonRow(openButton, button(`${say("discard")}…`, askToDiscard)));
}

function showUnsaved() {
  const items = unsavedWork(pack()).map(unsavedItem);
  byId("unsaved").hidden = !items.length;
  fill(byId("unsaved"), el("p", {}, say("heldByBrowser")), el("ul", { class: "plain" }, items));
}

/** @param {Feature[]} features */
function showStartingPoints(features) {
  const points = features.filter((feature) => feature.properties.start).sort((a, b) => a.label.localeCompare(b.label));
  const chosen = byId("starting-points").querySelector("select")?.value; // the user may choose while the audit runs
  const options = points.map(({ properties, label, legend, style }) => {
    const text = style === "subject" ? `${label} — ${legend}` : label;
    return el("option", { value: properties.start, selected: properties.start === chosen }, text);
  });
  const listText = [pack().start_prompt, ...options.map((option) => option.text)].join();
  if (listText === shownList) return;
  shownList = listText;
  const list = el("select", { id: "starting-point" }, options);
  const label = el("label", { for: list.id }, pack().start_prompt);
  const startButton = button(pack().start_button, () => startDraft(list.value), { class: "main", id: "start" });
  fill(byId("starting-points"), points.length > 0 && [label, list, buttonRow(startButton)]);
}

/**
 * @param {Feature[]} features
 * @param {DeskEntry[]} entries
 */
function showOverview(features, entries = []) {
  const follow = showingErrors(async (/** @type {Feature} */ { properties: { start, entry } }) => {
    const row = entry == null ? null : entries[entry].row;
    if (start) await startDraft(start);
    else if (row?.file) await openFile(row.file, { line: row.line });
  });
  showStartingPoints(features);
  showLayer("overview", features, follow);
  if (!hasZoomed && features.length) zoomToLayer("overview");
  hasZoomed ||= features.length > 0;
}

/** @param {Content[]} content */
const fillAudit = (...content) => fill(byId("audit"), el("h2", {}, pack().audit_title), content);

/** @param {Finding} finding */
function auditCard(finding) {
  const { record, opens } = finding;
  return findingCard(finding, opens ? el("a", { href: linkTo(opens) }, record || opens.file) : el("b", {}, record));
}

/** @param {Audit} audit */
function findingList({ findings, verdict }) {
  const shown = gravestFirst(findings).slice(0, MOST_FINDINGS);
  const leftOut = findings.length - shown.length;
  return el(
    "details",
    { open: verdict !== "pass" },
    el("summary", {}, `${say("findings")} (${findings.length})`),
    shown.map(auditCard),
    leftOut > 0 && el("p", {}, say("more", leftOut)),
  );
}

async function runAudit() {
  fillAudit(tag("none", say(isStopped ? "notChecked" : "checking")));
  if (isStopped) return;
  try {
    const audit = await ask("audit");
    state.version = audit.version;
    fillAudit(
      verdictTag(audit.verdict),
      audit.altered && el("p", {}, el("b", {}, inPageWords(audit.altered))),
      audit.totals.map((line) => el("p", {}, line)),
      audit.findings.length > 0 && findingList(audit),
    );
    markWanted(audit.findings);
    showOverview(audit.features);
  } catch (error) {
    if (error instanceof NoAnswer) return;
    fillAudit(tag("none", say("notChecked")), el("p", { role: "alert" }, messageOf(error)));
  }
}

const showDesk = showingErrors(async () => {
  markWanted([]);
  const desk = await runDesk();
  showOverview(desk?.features ?? [], desk?.entries);
  if (desk) showOpenings();
  else clearLayer("area");
});

export function showStartScreen() {
  document.body.classList.remove("stale");
  byId("folder").textContent = pack().folder;
  byId("desk-tools").hidden = !pack().has_desk;
  fillKeepingFocus(byId("register-line"), registerLine());
  fill(byId("audit"));
  showUnsaved();
  if (pack().has_desk) showDesk();
  else if (pack().has_audit) runAudit();
  else showStartingPoints([]);
  listDrafts();
  if (!isStopped) showFiles();
}

export function leaveStartScreen() {
  cancel("audit", "desk", "drafts");
  leaveOpenings();
  clearLayer("overview");
  hasZoomed = false;
}
