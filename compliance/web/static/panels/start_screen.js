// The first screen: the pack's overview on the map, its audit, and the folder's files.

import { button, byId, el, fill } from "../base/dom.js";
import { card, gravestFirst, tag, verdictTag } from "./findings.js";
import { frame, showLayer } from "../drawing/map.js";
import { reporting } from "../base/messages.js";
import { openFile, start } from "./open_draft.js";
import { ask, cancel, isStopped } from "../base/server.js";
import { state } from "../base/state.js";
import { markWanted } from "./supplies.js";
import { say } from "../base/words.js";

const MOST_FINDINGS = 100;
let isFramed = false;
let shownStarts;

const showFiles = reporting(async () => {
  const { files } = await ask("files");
  byId("folder").textContent = state.pack.folder;
  const lines = files.map((file) => el("li", {}, button(file, () => openFile(file), { class: "link" })));
  fill(byId("files"), lines.length ? lines : el("li", {}, say("noFiles")));
});

function showStarts(features) {
  const starts = features.filter((feature) => feature.properties.start).sort((a, b) => a.label.localeCompare(b.label));
  const chosen = byId("starting-point")?.value; // the user may have chosen while the audit ran
  const options = starts.map(({ properties, label, legend, style }) =>
    el("option", { value: properties.start, selected: properties.start === chosen }, style === "subject" ? `${label} — ${legend}` : label));
  const shown = [state.pack.start_prompt, ...options.map((option) => option.text)].join();
  if (shown === shownStarts) return;
  shownStarts = shown;
  const choice = el("select", { id: "starting-point" }, options);
  fill(byId("starting-points"), starts.length > 0 && [el("label", { for: "starting-point" }, state.pack.start_prompt), choice,
    el("div", { class: "buttons" }, button(state.pack.start_button, () => start(choice.value), { class: "main", id: "start" }))]);
}

async function showAudit() {
  const show = (...content) => fill(byId("audit"), el("h2", {}, state.pack.audit_title), content);
  show(tag("none", say(isStopped ? "notChecked" : "checking")));
  if (isStopped) return;
  try {
    const audit = await ask("audit");
    const findings = gravestFirst(audit.findings);
    state.version = audit.version;
    show(verdictTag(audit.verdict), audit.altered && el("p", {}, el("b", {}, audit.altered)), audit.totals.map((line) => el("p", {}, line)),
      findings.length > 0 && el("details", { open: audit.verdict !== "pass" }, el("summary", {}, `${say("findings")} (${findings.length})`),
        findings.slice(0, MOST_FINDINGS).map((finding) => card(finding, el("b", {}, finding.record))),
        findings.length > MOST_FINDINGS && el("p", {}, say("more", findings.length - MOST_FINDINGS))));
    markWanted(findings);
    showStarts(audit.features);
    showLayer("overview", audit.features, start);
    if (!isFramed) frame("overview");
    isFramed = true;
  } catch (error) {
    if (!error.isSilent) show(tag("none", say("notChecked")), el("p", { role: "alert" }, error.message));
  }
}

export function showStartScreen() {
  document.body.classList.remove("stale");
  if (state.pack.has_audit) showAudit();
  if (!isStopped) showFiles();
}

export function leaveStartScreen() {
  cancel("audit");
  showLayer("overview", []);
  isFramed = false;
}
