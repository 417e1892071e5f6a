// Following each edit: the verdict first, then the map and the plots. No verdict outlives its record.

import { button, byId, el, fill, keepingFocus } from "../base/dom.js";
import { explain, showFindings, tag, verdictTag } from "./findings.js";
import { frame, showLayer } from "../drawing/map.js";
import { reporting } from "../base/messages.js";
import { openFile } from "./open_draft.js";
import { figure } from "../drawing/plots.js";
import { askOfDraft, cancel, isStopped } from "../base/server.js";
import { showSite } from "../drawing/site.js";
import { changed, record, shortName, state } from "../base/state.js";
import { markWanted, suppliedInWords, withdrawStatements } from "./supplies.js";
import { say } from "../base/words.js";

const TYPING_MS = 60;
const DRAWING_MS = 200;
let timer;
let areaKey;
let needsFraming;

/** The server's answer for the draft as it stands, or null while there is none. */
export let current = null;

function showBar(verdict, ...content) {
  const bar = byId("verdict");
  bar.className = `in-record is-${verdict}`;
  bar.dataset.verdict = verdict;
  fill(bar, content);
}

function showRecords(answer) {
  const { records, index } = state.draft;
  const word = (number) => state.pack.words[`verdict-${answer?.records.find((one) => one.line === number + 1)?.verdict}`];
  const options = records.map((one, number) => el("option", { value: number, selected: number === index },
    [`${number + 1}. ${one?.[state.pack.id_field] ?? "?"}`, word(number)].filter(Boolean).join(" — ")));
  const onchange = ({ target }) => {
    state.draft.index = Number(target.value);
    withdrawStatements();
    changed("record");
  };
  keepingFocus(() => fill(byId("records"), records.length > 1 && el("div", { class: "field" },
    el("label", { for: "which" }, say("record", records.length)), el("select", { id: "which", onchange }, options))));
}

/** The verdict is the draft's, which need not be the file's. */
function source(answer) {
  const { file, isEdited } = state.draft;
  const name = shortName(file);
  if (answer.has_changed) return [el("b", {}, say("fileChanged", name)), button(say("reopen"), () => openFile(file), { id: "reopen" })];
  return el("span", { class: "quiet" }, file && isEdited ? say("edited", name) : name);
}

function showAnswer(answer) {
  const isOwn = (finding) => finding.record_index === null || finding.record_index === answer.index;
  const findings = answer.findings.filter((finding) => isOwn(finding) && finding.severity !== "skipped");
  const othersOpen = answer.records.filter((one, index) => index !== answer.index && one.verdict !== "pass").length;
  showBar(answer.verdict, verdictTag(answer.verdict), el("b", {}, answer.records[answer.index]?.id),
    answer.labels.map(([name, word]) => button(word, () => explain(name), { class: "link", title: say("why") })),
    findings.some((finding) => finding.rule === "schema" && finding.record_index !== null) && el("span", {}, say("incomplete")),
    answer.reservation && el("span", {}, answer.reservation),
    othersOpen > 0 && el("span", {}, say("othersOpen", othersOpen)),
    answer.caveat && el("span", { class: "quiet" }, answer.caveat),
    answer.altered && el("b", {}, answer.altered),
    source(answer),
    suppliedInWords() && el("span", { class: "quiet given" }, say("restsOn", suppliedInWords())));
  showRecords(answer);
  showFindings(findings, answer.verdict !== "pass" && !findings.some(({ severity }) => ["error", "undecided"].includes(severity)));
  markWanted(findings);
  showSite(answer.site);
  fill(byId("assumptions"), el("details", {}, el("summary", {}, say("assumptions")),
    answer.assumptions.map((text) => el("p", { class: "quiet" }, text))));
}

/** Once the user has taken hold of the map, drawings that come late must not move it. */
export function keepView() {
  needsFraming = false;
}

export function clearDrawings() {
  cancel("area");
  for (const name of ["exhibits", "area"]) showLayer(name, []);
  fill(byId("plots"));
  showSite(null);
  for (const id of ["plots", "map"]) byId(id).classList.remove("stale");
  areaKey = null;
  needsFraming = true;
}

function showNoVerdict(why) {
  showBar("none", tag("none", say("notChecked")), el("span", {}, why));
  showFindings(null);
  cancel("area");
  areaKey = null;
  for (const name of ["exhibits", "area"]) showLayer(name, []);
  fill(byId("plots"));
  fill(byId("assumptions"));
}

const draw = reporting(async () => {
  const { features, plots, credit } = await askOfDraft("exhibits");
  if (!features.length && !plots.length) return; // half-typed: the last drawings stay, faded
  const isSite = (feature) => state.pack.site && feature.style === "subject";
  showLayer("exhibits", features.filter((feature) => !isSite(feature)));
  byId("legend").title = credit;
  fill(byId("plots"), plots.map(figure));
  for (const id of ["plots", "map"]) byId(id).classList.remove("stale");
  if (needsFraming) frame("exhibits");
  needsFraming = false;
});

/** The area depends on few fields, so other edits, such as dragging the site, leave it alone. */
const drawArea = reporting(async () => {
  const key = JSON.stringify([state.pack.area_fields.map((name) => record()[name]), state.supplied, state.version]);
  if (key === areaKey) return;
  areaKey = key;
  showLayer("area", []);
  showLayer("area", (await askOfDraft("area")).features);
});

async function check() {
  try {
    current = await askOfDraft("check");
  } catch (error) {
    if (!error.isSilent) showNoVerdict(error.message);
    return;
  }
  state.version = current.version;
  document.body.classList.remove("stale");
  showAnswer(current);
  if (state.pack.area_fields && current.labels.length) drawArea();
  timer = setTimeout(draw, needsFraming ? 0 : DRAWING_MS);
}

export function stopFollowing() {
  current = null;
  clearTimeout(timer);
  cancel("check", "exhibits", "explain");
}

export function follow() {
  stopFollowing();
  showRecords(null);
  if (isStopped) return showNoVerdict("");
  showBar("pending", tag("none", say("checking")));
  document.body.classList.add("stale");
  for (const id of ["plots", "map"]) byId(id).classList.add("stale");
  timer = setTimeout(check, TYPING_MS);
}
