// Findings: each in full beside its field, and all of them in a short list.

import { button, buttonRow, byId, el, fill, firstIn } from "../base/dom.js";
import { showDialog, showingErrors } from "../base/messages.js";
import { askAboutDraft } from "../base/server.js";
import { pack } from "../base/state.js";
import { shortName } from "../base/values.js";
import { say } from "../base/words.js";
import { idOf, titleAt } from "./form.js";
import { flagsAsTitles, focusSupply, suppliesNamedBy } from "./supplies.js";

/** @import { Content, Finding, Path, Verdict } from "../base/types.js" */

/** @type {Record<string, string | undefined>} */
const MARKS = { pass: "✓", fail: "✕", error: "✕", undecided: "?", warning: "!" };
const GRAVEST_FIRST = ["error", "undecided", "warning", "note", "waived"];

/**
 * A coloured word.
 * @param {string} status A severity, a verdict or "none".
 */
export function tag(status, word = pack().words[status]) {
  const mark = MARKS[status] && el("span", { "aria-hidden": "true" }, `${MARKS[status]} `);
  return el("span", { class: `tag is-${status}` }, mark, word);
}

/** @param {Verdict} verdict */
export const verdictWord = (verdict) => pack().words[`verdict-${verdict}`];

/** @param {Verdict} verdict */
export const verdictTag = (verdict) => tag(verdict, verdictWord(verdict));

/** @param {Finding[]} findings */
export function gravestFirst(findings) {
  return findings.toSorted((a, b) => GRAVEST_FIRST.indexOf(a.standing) - GRAVEST_FIRST.indexOf(b.standing));
}

/** Show how a rule or a label came out. With an empty name, show every rule. */
export const explain = showingErrors(async (/** @type {string} */ name) => {
  const { text } = await askAboutDraft("explain", { name });
  showDialog(say("explanation"), el("pre", {}, flagsAsTitles(text)));
});

/** @param {Finding} finding */
const isAboutFile = (finding) => finding.record_index === null;

/**
 * A path as the server's messages write it: `parts[1].height_m`.
 * @param {Path} path
 */
function keyOf(path) {
  const steps = path.map((step) => (typeof step === "number" ? `[${step + 1}]` : `.${step}`));
  return steps.join("").slice(1);
}

/**
 * The message in the page's terms: with titles in place of the command line's flags and the schema's keys.
 * @param {Finding} finding
 */
function wordingOf({ rule, path, message }) {
  const text = flagsAsTitles(message).replace(/--[\w-]+ \((\w+)\)/, (_, setting) => say("inSettings", setting));
  const key = keyOf(path);
  const isKeyQuoted = text.includes(`'${key}'`); // as an unknown key is, which has no title
  if (rule !== "schema" || !key || isKeyQuoted) return text;
  return text.replace(key, () => `“${titleAt(path)}”`);
}

/**
 * @param {string} label
 * @param {string} text
 */
const labelled = (label, text) => el("p", {}, el("b", {}, label), " ", text);

/**
 * @param {Finding} finding
 * @param {Content} besideHeading
 */
export function findingCard(finding, besideHeading) {
  const source = isAboutFile(finding) ? shortName(finding.place) : finding.clause;
  const isUnreadInput = finding.rule === "input" && finding.severity === "error";
  const supplyButtons = suppliesNamedBy(finding).map((supply) =>
    button(say("give", supply.title), () => focusSupply(supply)),
  );
  return el(
    "div",
    { class: `finding is-${finding.standing}`, "data-rule": finding.rule },
    el("p", {}, tag(finding.standing), " ", el("span", { class: "quiet" }, source), " ", besideHeading),
    el("p", {}, wordingOf(finding)),
    finding.measurement && labelled(say("measured"), finding.measurement),
    finding.remedy && labelled(say("toDo"), flagsAsTitles(finding.remedy)),
    isUnreadInput && labelled(say("toDo"), say("unread")),
    buttonRow(supplyButtons),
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
const unfoldAround = (element) => element.closest("details")?.setAttribute("open", "");

/** @param {Finding} finding */
function showBesideField(finding) {
  const canExplain = !isAboutFile(finding) && finding.rule !== "schema";
  const whyButton = canExplain && button(say("why"), () => explain(finding.rule), { class: "link why" });
  const card = findingCard(finding, whyButton);
  nearestElement(finding.path, "-findings").append(card);
  if (finding.severity === "error") {
    const control = document.getElementById(idOf(finding.path));
    if (control?.matches("input, select, textarea")) control.ariaInvalid = "true";
    unfoldAround(card);
  }
  return card;
}

/**
 * A line of the short list, which leads to the finding's card.
 * @param {Finding} finding
 * @param {HTMLElement} card
 */
function listItem(finding, card) {
  const goToCard = () => {
    if (document.body.classList.contains("large-map")) byId("enlarge").click();
    unfoldAround(card);
    nearestElement(finding.path).focus({ preventScroll: true });
    card.scrollIntoView({ block: "center" });
  };
  const file = isAboutFile(finding) && finding.place && `${shortName(finding.place)}: `;
  const text = el("span", {}, tag(finding.standing), " ", file, wordingOf(finding));
  return el("li", {}, button(text, goToCard, { class: "brief" }));
}

/**
 * @param {Finding[] | null} findings
 * @param {boolean} isHeldBack
 */
function replaceFindings(findings, isHeldBack) {
  for (const slot of byId("form").querySelectorAll(".findings")) fill(slot);
  for (const control of byId("form").querySelectorAll("[aria-invalid]")) control.ariaInvalid = null;
  if (!findings) {
    fill(byId("findings"));
    return;
  }
  const items = [];
  for (const finding of gravestFirst(findings)) {
    const card = showBesideField(finding);
    items.push(listItem(finding, card));
  }
  fill(
    byId("findings"),
    el("h2", {}, say("findings")),
    isHeldBack && el("p", {}, tag("undecided"), " ", say("heldBack")),
    items.length > 0 && el("ul", { class: "plain" }, items),
    !items.length && !isHeldBack && el("p", {}, say("noFindings")),
    button(say("allRules"), () => explain(""), { class: "link quiet" }),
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
