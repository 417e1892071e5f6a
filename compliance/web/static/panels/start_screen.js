// The first screen: the pack's overview on the map, its audit, and the folder's files.

import { button, buttonRow, byId, el, fill } from "../base/dom.js";
import { messageOf, NoAnswer } from "../base/errors.js";
import { showingErrors } from "../base/messages.js";
import { ask, cancel, isStopped } from "../base/server.js";
import { pack, state } from "../base/state.js";
import { say } from "../base/words.js";
import { clearLayer, showLayer, zoomToLayer } from "../drawing/map.js";
import { findingCard, gravestFirst, tag, verdictTag } from "./findings.js";
import { openFile, startDraft } from "./open_draft.js";
import { markWanted } from "./supplies.js";

/** @import { Audit, Content, Feature } from "../base/types.js" */

const MOST_FINDINGS = 100;
let hasZoomed = false;

/** The text of the list of starting points. The list is rebuilt only if this changes, as the user may have it open. */
let shownList = "";

const showFiles = showingErrors(async () => {
  const { files } = await ask("files");
  byId("folder").textContent = pack().folder;
  const links = files.map((file) => button(file, () => openFile(file), { class: "link" }));
  const items = links.map((link) => el("li", {}, link));
  fill(byId("files"), items.length ? items : el("li", {}, say("noFiles")));
});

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

/** @param {Content[]} content */
const fillAudit = (...content) => fill(byId("audit"), el("h2", {}, pack().audit_title), content);

/** @param {Audit} audit */
function findingList({ findings, verdict }) {
  const shown = gravestFirst(findings).slice(0, MOST_FINDINGS);
  const leftOut = findings.length - shown.length;
  return el(
    "details",
    { open: verdict !== "pass" },
    el("summary", {}, `${say("findings")} (${findings.length})`),
    shown.map((finding) => findingCard(finding, el("b", {}, finding.record))),
    leftOut > 0 && el("p", {}, say("more", leftOut)),
  );
}

/** @param {Audit} audit */
function showAudit(audit) {
  fillAudit(
    verdictTag(audit.verdict),
    audit.altered && el("p", {}, el("b", {}, audit.altered)),
    audit.totals.map((line) => el("p", {}, line)),
    audit.findings.length > 0 && findingList(audit),
  );
  markWanted(audit.findings);
  showStartingPoints(audit.features);
  showLayer("overview", audit.features, startDraft);
  if (!hasZoomed) zoomToLayer("overview");
  hasZoomed = true;
}

async function runAudit() {
  fillAudit(tag("none", say(isStopped ? "notChecked" : "checking")));
  if (isStopped) return;
  try {
    const audit = await ask("audit");
    state.version = audit.version;
    showAudit(audit);
  } catch (error) {
    if (error instanceof NoAnswer) return;
    fillAudit(tag("none", say("notChecked")), el("p", { role: "alert" }, messageOf(error)));
  }
}

export function showStartScreen() {
  document.body.classList.remove("stale");
  if (pack().has_audit) runAudit();
  if (!isStopped) showFiles();
}

export function leaveStartScreen() {
  cancel("audit");
  clearLayer("overview");
  hasZoomed = false;
}
