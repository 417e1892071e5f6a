// Findings, each in full once. A value that cannot be read has its finding beside it, and every other is in the panel.
// What is only blank is no finding here: it is listed as left to fill in.

import { button, buttonRow, byId, el, fill, firstIn } from "../base/dom.js";
import { fieldAt, idOf, titleAt } from "../base/fields.js";
import { inPageWords } from "../base/prose.js";
import { pack } from "../base/state.js";
import { shortName } from "../base/values.js";
import { say } from "../base/words.js";
import { explain, explainAll } from "./explanations.js";
import { focusSupply, suppliesNamedBy } from "./supplies.js";
import { tag } from "./tags.js";

export { explain };
export { tag, verdictTag, verdictWord } from "./tags.js";

/** @import { Content, Finding, Path } from "../base/types.js" */

const GRAVEST_FIRST = ["error", "undecided", "warning", "note", "waived"];
const MOST_NOTES_UNFOLDED = 2;
const CONTROLS = "input, select, textarea";

/** @param {Finding[]} findings */
export function gravestFirst(findings) {
  return findings.toSorted((a, b) => GRAVEST_FIRST.indexOf(a.standing) - GRAVEST_FIRST.indexOf(b.standing));
}

/** @param {Finding} finding */
const isAboutFile = (finding) => finding.record_index === null;

/** @param {Finding} finding */
export const isWrongValue = (finding) => finding.rule === "schema" && !isAboutFile(finding) && !finding.to_fill;

/**
 * A message from the schema starts with its field's key, which may be a plain word too.
 * @param {Finding} finding
 */
function wordingOf({ rule, path, message }) {
  const start = new RegExp(`^((?:Falta )?)(${String(path[0]).replace(/\\W/g, "")})(?= )`);
  return inPageWords(rule === "schema" && path.length === 1 ? message.replace(start, "$1`$2`") : message, path);
}

/**
 * @param {string} label
 * @param {string} text
 */
const labelled = (label, text) => el("p", {}, el("b", {}, label), " ", text);

/** @param {Finding} finding */
function ruleLine({ rule }) {
  const titles = pack().rule_titles;
  return Object.hasOwn(titles, rule) && el("p", { class: "quiet" }, say("ruleTitled", titles[rule]));
}

/**
 * @param {Finding} finding
 * @param {Content} besideHeading
 * @param {Content} links
 */
export function findingCard(finding, besideHeading, links = null) {
  const source = isAboutFile(finding) ? shortName(finding.place) : finding.clause;
  const isUnreadInput = finding.rule === "input" && finding.severity === "error";
  const supplyButtons = suppliesNamedBy(finding).map((supply) =>
    button(say("give", supply.title), () => focusSupply(supply), { class: "link" }),
  );
  return el(
    "div",
    { class: `finding is-${finding.standing}`, "data-rule": finding.rule, tabindex: -1 },
    el("p", {}, tag(finding.standing), " ", el("span", { class: "quiet" }, source), " ", besideHeading),
    !isAboutFile(finding) && finding.rule !== "schema" && ruleLine(finding),
    el("p", {}, wordingOf(finding)),
    finding.measurement && labelled(say("measured"), finding.measurement),
    finding.remedy && labelled(say("toDo"), inPageWords(finding.remedy, finding.path)),
    isUnreadInput && labelled(say("toDo"), say("unread")),
    buttonRow(links, supplyButtons),
  );
}

/**
 * The element of the field at a path or, if the form has none, of the nearest group that holds the field.
 * @param {Path} path
 * @returns {HTMLElement}
 */
function nearestElement(path, idSuffix = "") {
  const id = idOf(path) + idSuffix;
  if (!path.length) return byId(id);
  return document.getElementById(id) ?? nearestElement(path.slice(0, -1), idSuffix);
}

/** @param {HTMLElement} element */
function unfoldAround(element) {
  for (let fold = element.closest("details"); fold; fold = fold.parentElement?.closest("details") ?? null) {
    fold.open = true;
  }
}

/** @param {Path} path */
function goToField(path) {
  if (document.body.classList.contains("large-map")) byId("enlarge").click();
  const element = nearestElement(path);
  const isWholeForm = element.id === idOf([]);
  const target = element.matches(CONTROLS) || isWholeForm ? element : firstIn(element, `${CONTROLS}, button`);
  unfoldAround(target ?? element);
  target?.focus({ preventScroll: true });
  (target ?? element).scrollIntoView({ block: "center" });
}

/** @param {Finding} finding */
function markInvalid({ path, severity, standing }) {
  const control = document.getElementById(idOf(path));
  if (severity !== "error" || standing === "waived" || !control?.matches(CONTROLS)) return;
  control.ariaInvalid = "true";
  unfoldAround(control);
}

/**
 * @param {Path} path
 * @param {Content[]} content
 */
const fieldLink = (path, ...content) => button(content, () => goToField(path), { class: "brief" });

/** @param {Finding} finding */
function wrongValueItem(finding) {
  const { path, rule } = finding;
  const card = el("p", { class: "finding is-error", "data-rule": rule }, wordingOf(finding));
  nearestElement(path, "-findings").append(card);
  unfoldAround(card);
  return fieldLink(path, tag("error"), " ", titleAt(path) || say("toField"));
}

/** @param {Finding} finding */
function cardItem(finding) {
  const { path, rule, standing } = finding;
  const isOfField = !isAboutFile(finding) && path.length > 0;
  const card = findingCard(finding, null, [
    isOfField && button(say("toField"), () => goToField(path), { class: "link", title: titleAt(path) }),
    !isAboutFile(finding) && button(say("why"), () => explain(rule), { class: "link why" }),
  ]);
  const slot = isOfField && standing !== "note" && nearestElement(path, "-findings");
  if (slot && !firstIn(slot, `.is-${standing}`)) {
    slot.append(button([tag(standing), " ", say("seeFinding")], () => card.focus(), { class: "marker" }));
  }
  return card;
}

/** @param {Finding[]} findings */
function findingList(findings) {
  const items = findings.map((finding) => el("li", {}, (isWrongValue(finding) ? wrongValueItem : cardItem)(finding)));
  return items.length > 0 && el("ul", { class: "plain" }, items);
}

/**
 * Many notes are folded away, so that they do not push the rest of the panel out of sight.
 * @param {Finding[]} notes
 */
function noteList(notes) {
  if (notes.length <= MOST_NOTES_UNFOLDED) return findingList(notes);
  const open = document.getElementById("notes")?.hasAttribute("open");
  return el("details", { id: "notes", open }, el("summary", {}, say("notes", notes.length)), findingList(notes));
}

/**
 * The blanks of one group go on one line, in the form's order.
 * @param {Finding[]} blanks
 */
function leftToFill(blanks) {
  const placed = blanks.map((blank) => ({ blank, path: blank.to_fill ?? [] }));
  const elements = [...byId("form").querySelectorAll("[id]")];
  placed.sort((a, b) => elements.indexOf(nearestElement(a.path)) - elements.indexOf(nearestElement(b.path)));
  /** @type {Map<string, HTMLElement[]>} */
  const groups = new Map();
  for (const { blank, path } of placed) {
    document.getElementById(idOf(path))?.classList.add("blank");
    const isOneField = String(path) === String(blank.path) && typeof path.at(-1) === "string";
    const group = isOneField ? titleAt(path.slice(0, -1)) : "";
    const link = fieldLink(path, isOneField ? fieldAt(path)?.title : wordingOf(blank));
    groups.set(group, [...(groups.get(group) ?? []), link]);
  }
  const items = [...groups].map(([title, links]) =>
    el("li", {}, title && el("p", { class: "quiet" }, title), buttonRow(links)),
  );
  return [el("h2", {}, `${say("left")} (${blanks.length})`), el("ul", { class: "plain", id: "left-to-fill" }, items)];
}

/**
 * @param {Finding[] | null} findings
 * @param {boolean} isHeldBack
 */
function replaceFindings(findings, isHeldBack) {
  for (const slot of byId("form").querySelectorAll(".findings")) fill(slot);
  for (const control of byId("form").querySelectorAll("[aria-invalid]")) control.ariaInvalid = null;
  for (const control of byId("form").querySelectorAll(".blank")) control.classList.remove("blank");
  if (!findings) {
    fill(byId("findings"));
    return;
  }
  const blanks = findings.filter((finding) => finding.to_fill);
  const others = gravestFirst(findings.filter((finding) => !finding.to_fill));
  for (const finding of others) if (!isAboutFile(finding)) markInvalid(finding);
  const notes = others.filter((finding) => finding.standing === "note");
  const allRules = button(say("allRules"), explainAll, { class: "link", id: "all-rules" });
  fill(
    byId("findings"),
    (others.length > 0 || !blanks.length) && el("div", { class: "heading" }, el("h2", {}, say("findings")), allRules),
    isHeldBack && el("p", {}, tag("undecided"), " ", say("heldBack")),
    findingList(others.filter((finding) => !notes.includes(finding))),
    findings.length === notes.length && !isHeldBack && el("p", {}, say("noFindings")),
    noteList(notes),
    blanks.length > 0 && leftToFill(blanks),
  );
}

/**
 * The form is scrolled so that the field being typed in stays where it is.
 * @param {Finding[] | null} findings Null while there is no verdict.
 * @param {boolean} isHeldBack Whether the record does not pass only because of other records in its file.
 */
export function showFindings(findings, isHeldBack = false) {
  const focused = firstIn(byId("form"), ":focus");
  const topOfFocused = () => focused?.getBoundingClientRect().top ?? 0;
  const topBefore = topOfFocused();
  replaceFindings(findings, isHeldBack);
  if (focused) byId("left").scrollTop += topOfFocused() - topBefore;
}

export function focusFindings() {
  byId("findings").focus({ preventScroll: true });
  byId("findings").scrollIntoView({ block: "start" });
}

byId("skip").addEventListener("click", focusFindings);
document.addEventListener("keydown", (event) => {
  if (event.key !== "F8" || document.body.dataset.view !== "record") return;
  event.preventDefault();
  focusFindings();
});
