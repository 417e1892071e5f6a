// Checking the draft after each edit: the verdict first, then the map and the plots.
// A verdict is taken off the page as soon as its record changes.

import { button, byId, el, fill, fillKeepingFocus, smallPrint } from "../base/dom.js";
import { messageOf, NoAnswer } from "../base/errors.js";
import { helpLink } from "../base/manual.js";
import { showingErrors } from "../base/messages.js";
import { inPageWords } from "../base/prose.js";
import { askAboutDraft, cancel, isStopped } from "../base/server.js";
import { changed, draft, getValue, pack, state } from "../base/state.js";
import { shortName, valueAt } from "../base/values.js";
import { say } from "../base/words.js";
import { clearLayer, showCredit, showLayer, zoomToLayer } from "../drawing/map.js";
import { figure } from "../drawing/plots.js";
import { showSite } from "../drawing/site.js";
import { openFile } from "../work/open_draft.js";
import { showStanding } from "../work/work_bar.js";
import { followComputed, showComputed } from "./computed.js";
import { explain, focusFindings, isWrongValue, showFindings, tag, verdictTag, verdictWord } from "./findings.js";
import { clearFlags, markWanted, suppliedInWords } from "./supplies.js";

/** @import { Check, Content, Finding, Verdict } from "../base/types.js" */

const CHECK_DELAY_MS = 60;
const DRAWING_DELAY_MS = 200;
let timer = 0;
let needsZoom = false;

/** How many features the map was last fitted to. More of them fit it again, until the user moves it. */
let fittedCount = 0;

/** All that the area on the map was drawn from, as JSON. */
let areaInputs = "";

/**
 * The server's answer for the draft as it stands, or null while there is none.
 * @type {Check | null}
 */
export let currentCheck = null;

/**
 * @param {Verdict | "incomplete" | "pending" | "none"} verdict
 * @param {Content[]} content
 */
function fillBar(verdict, ...content) {
  const bar = byId("verdict");
  bar.className = `in-record is-${verdict}`;
  bar.dataset.verdict = verdict;
  fill(bar, content);
}

/**
 * @param {number} index
 * @param {Check | null} check
 */
function recordOption(index, check) {
  const id = valueAt(draft().records, [index, pack().id_field]) ?? "?";
  const verdict = check?.records.find((record) => record.line === index + 1)?.verdict;
  const verdictText = verdict ? ` — ${verdictWord(verdict)}` : "";
  return el("option", { value: index, selected: index === draft().index }, `${index + 1}. ${id}${verdictText}`);
}

/**
 * The list from which the user picks one of a file's records.
 * @param {Check | null} check
 */
function showRecordList(check) {
  const options = draft().records.map((_, index) => recordOption(index, check));
  const list = el("select", { id: "which" }, options);
  list.addEventListener("change", () => {
    draft().index = Number(list.value);
    clearFlags();
    changed("record");
  });
  const label = el("label", { for: list.id }, say("record", options.length));
  fillKeepingFocus(byId("records"), options.length > 1 && el("div", { class: "field" }, label, list));
}

/**
 * The verdict is the draft's. This names its file, and says when the two differ.
 * @param {Check} check
 */
function fileNote(check) {
  const { file, isEdited } = draft();
  const name = shortName(file);
  if (check.has_changed) {
    const reopen = showingErrors(() => openFile(file, { index: draft().index }));
    return [el("b", {}, say("fileChanged", name)), button(say("reopen"), reopen, { id: "reopen" })];
  }
  return el("span", { class: "quiet" }, file && isEdited ? say("edited", name) : name);
}

/**
 * Whether a record that is being typed fails only for its blanks. A file as it was opened has its plain verdict.
 * @param {Finding[]} findings
 */
function isIncomplete(findings) {
  const errors = findings.filter((finding) => finding.severity === "error");
  const isBeingTyped = !draft().file || Boolean(draft().isEdited);
  return isBeingTyped && errors.length > 0 && errors.every((finding) => finding.to_fill);
}

/**
 * @param {Check} check
 * @param {Finding[]} findings
 */
function showVerdict(check, findings) {
  const id = check.index === null ? "" : check.records[check.index].id;
  const blanks = findings.filter((finding) => finding.to_fill).length;
  const others = findings.length - blanks;
  const othersNotPassing = check.records.filter((record, index) => index !== check.index && record.verdict !== "pass");
  const supplied = suppliedInWords();
  fillBar(
    isIncomplete(findings) ? "incomplete" : check.verdict,
    isIncomplete(findings) ? tag("incomplete", say("unfinished")) : verdictTag(check.verdict),
    id !== "?" && el("b", {}, id),
    check.labels.map(([name, word]) => button(word, () => explain(name), { class: "link", title: say("why") })),
    others > 0 && button(say("findingCount", others), focusFindings, { class: "link", title: say("toFindings") }),
    findings.some(isWrongValue) && el("span", {}, say("incomplete")),
    blanks > 0 && button(say("leftCount", blanks), focusFindings, { class: "link", title: say("toFindings") }),
    isIncomplete(findings) && el("span", {}, say("notUntilComplete")),
    check.verdict === "undecided" && helpLink("undecided"),
    check.reservation && el("span", {}, check.reservation),
    othersNotPassing.length > 0 && el("span", {}, say("othersOpen", othersNotPassing.length)),
    check.caveat && el("span", { class: "quiet" }, inPageWords(check.caveat)),
    check.altered && el("b", {}, inPageWords(check.altered)),
    fileNote(check),
    supplied && el("span", { class: "quiet given" }, say("restsOn", supplied)),
  );
}

/** @param {Check} check */
function showCheck(check) {
  const findings = check.findings
    .filter((finding) => finding.record_index === null || finding.record_index === check.index)
    .filter((finding) => finding.severity !== "skipped");
  const hasOwnObstacle = findings.some(({ severity }) => severity === "error" || severity === "undecided");
  showVerdict(check, findings);
  showStanding(check);
  showRecordList(check);
  showFindings(findings, check.verdict !== "pass" && !hasOwnObstacle);
  showComputed(check.computed);
  markWanted(findings);
  showSite(check.site);
  const summary = el("summary", {}, say("assumptions"));
  fill(
    byId("assumptions"),
    el(
      "details",
      {},
      summary,
      check.assumptions.map((text) => smallPrint(inPageWords(text))),
    ),
  );
}

/** Once the user has moved or touched the map, drawings that come late must not move it. */
export function keepMapView() {
  fittedCount = Infinity;
  needsZoom = false;
}

/** @param {boolean} isStale */
function fadeDrawings(isStale) {
  for (const id of ["plots", "map"]) byId(id).classList.toggle("stale", isStale);
}

function clearDrawings() {
  cancel("area");
  areaInputs = "";
  clearLayer("exhibits");
  clearLayer("area");
  showCredit("");
  fill(byId("plots"));
}

/** Make the map and the plots ready for another record. */
export function resetDrawings() {
  clearDrawings();
  showSite(null);
  fadeDrawings(false);
  needsZoom = true;
  fittedCount = 0;
}

/** @param {string} why */
function showNoVerdict(why) {
  fillBar("none", tag("none", say("notChecked")), el("span", {}, why));
  showFindings(null);
  clearDrawings();
  fill(byId("assumptions"));
}

const drawExhibits = showingErrors(async () => {
  const { features, plots, credit } = await askAboutDraft("exhibits");
  if (!features.length && !plots.length) return; // the record is half typed: the last drawings stay, faded
  showLayer("exhibits", features);
  showCredit(credit);
  fill(byId("plots"), plots.map(figure));
  fadeDrawings(false);
  const count = features.filter((feature) => feature.in_view).length;
  if (needsZoom || count > fittedCount) zoomToLayer("exhibits");
  fittedCount = Math.max(fittedCount, count);
  needsZoom = false;
});

/** The area depends on few fields, so other edits, such as dragging the site, do not draw it again. */
const drawArea = showingErrors(async () => {
  const keys = pack().area_fields;
  if (!keys) return;
  const inputs = JSON.stringify([keys.map((key) => getValue([key])), state.supplied, state.version]);
  if (inputs === areaInputs) return;
  areaInputs = inputs;
  clearLayer("area");
  const { features } = await askAboutDraft("area");
  showLayer("area", features);
});

async function runCheck() {
  try {
    currentCheck = await askAboutDraft("check");
  } catch (error) {
    if (!(error instanceof NoAnswer)) showNoVerdict(messageOf(error));
    return;
  }
  state.version = currentCheck.version;
  if (followComputed(currentCheck.computed)) return; // that verdict was for figures that are now out of date
  document.body.classList.remove("stale");
  showCheck(currentCheck);
  if (currentCheck.labels.length) drawArea(); // a record has labels only if the rules ran on it
  timer = setTimeout(drawExhibits, needsZoom ? 0 : DRAWING_DELAY_MS);
}

export function cancelCheck() {
  currentCheck = null;
  clearTimeout(timer);
  cancel("check", "exhibits", "explain");
}

/** Take the verdict off the page now, and ask for a new one when the user pauses in typing. */
export function checkSoon() {
  cancelCheck();
  showRecordList(null);
  if (isStopped) {
    showNoVerdict("");
    return;
  }
  fillBar("pending", tag("none", say("checking")));
  document.body.classList.add("stale");
  fadeDrawings(true);
  timer = setTimeout(runCheck, CHECK_DELAY_MS);
}
