// Findings: each in full beside its field, and all of them in a short list.

import { button, byId, el, fill } from "../base/dom.js";
import { idOf, nameOf } from "./form.js";
import { reporting, showDialog } from "../base/messages.js";
import { askOfDraft } from "../base/server.js";
import { shortName, state } from "../base/state.js";
import { focusSupply, inPageTerms, suppliesNamedBy } from "./supplies.js";
import { say } from "../base/words.js";

const MARKS = { pass: "✓", fail: "✕", error: "✕", undecided: "?", warning: "!" };
const GRAVEST_FIRST = ["error", "undecided", "warning", "note", "waived"];

export const tag = (standing, word = state.pack.words[standing]) =>
  el("span", { class: `tag is-${standing}` }, MARKS[standing] && el("span", { "aria-hidden": "true" }, `${MARKS[standing]} `), word);

export const verdictTag = (verdict) => tag(verdict, state.pack.words[`verdict-${verdict}`]);

export const gravestFirst = (findings) =>
  findings.toSorted((a, b) => GRAVEST_FIRST.indexOf(a.standing) - GRAVEST_FIRST.indexOf(b.standing));

export const explain = reporting(async (name) => {
  const { text } = await askOfDraft("explain", { name });
  showDialog(say("explanation"), el("pre", {}, inPageTerms(text)));
});

/** A fault of the schema names its field by its key. The form knows it by its title. */
function messageOf({ rule, path, message }) {
  const key = path.map((step) => (typeof step === "number" ? `[${step + 1}]` : `.${step}`)).join("").slice(1);
  const told = inPageTerms(message).replace(/--[\w-]+ \((\w+)\)/, (_, setting) => say("inSettings", setting));
  return rule === "schema" && key && !told.includes(`'${key}'`) ? told.replace(key, () => `“${nameOf(path)}”`) : told;
}

export function card(finding, ...more) {
  const isOfFile = finding.record_index === null;
  return el("div", { class: `finding is-${finding.standing}`, "data-rule": finding.rule },
    el("p", {}, tag(finding.standing), " ", el("span", { class: "quiet" }, isOfFile ? shortName(finding.place) : finding.clause), " ", more),
    el("p", {}, messageOf(finding)),
    finding.measurement && el("p", {}, el("b", {}, say("measured")), " ", finding.measurement),
    finding.remedy && el("p", {}, el("b", {}, say("toDo")), " ", inPageTerms(finding.remedy)),
    finding.rule === "input" && finding.severity === "error" && el("p", {}, el("b", {}, say("toDo")), " ", say("unread")),
    el("div", { class: "buttons" },
      suppliesNamedBy(finding).map((supply) => button(say("give", supply.title), () => focusSupply(supply)))));
}

/** The element of a path's field or, if the form has none, of the nearest thing that holds it. */
function nearest(path, suffix) {
  return byId(idOf(path) + suffix) ?? nearest(path.slice(0, -1), suffix);
}

function place(finding) {
  const canExplain = finding.record_index !== null && finding.rule !== "schema";
  const node = card(finding, canExplain && button(say("why"), () => explain(finding.rule), { class: "link why" }));
  const slot = nearest(finding.path, "-findings");
  slot.append(node);
  const control = byId(idOf(finding.path));
  if (finding.severity === "error" && control?.matches("input, select, textarea")) control.ariaInvalid = "true";
  if (finding.severity === "error") slot.closest("details")?.setAttribute("open", "");
  const go = () => {
    if (document.body.classList.contains("large-map")) byId("enlarge").click();
    slot.closest("details")?.setAttribute("open", "");
    nearest(finding.path, "").focus({ preventScroll: true });
    node.scrollIntoView({ block: "center" });
  };
  const file = finding.record_index === null && finding.place && `${shortName(finding.place)}: `;
  return el("li", {}, button(el("span", {}, tag(finding.standing), " ", file, messageOf(finding)), go, { class: "brief" }));
}

/** With null, there is no verdict and so there are no findings. The field being typed in stays where it is. */
export function showFindings(findings, isHeldBack = false) {
  const typedIn = byId("form").querySelector(":focus");
  const top = typedIn?.getBoundingClientRect().top;
  replaceFindings(findings, isHeldBack);
  if (typedIn) byId("left").scrollTop += typedIn.getBoundingClientRect().top - top;
}

function replaceFindings(findings, isHeldBack) {
  for (const slot of byId("form").querySelectorAll(".findings")) fill(slot);
  for (const control of byId("form").querySelectorAll("[aria-invalid]")) control.ariaInvalid = null;
  if (!findings) return fill(byId("findings"));
  const lines = gravestFirst(findings).map(place);
  fill(byId("findings"), el("h2", {}, say("findings")),
    isHeldBack && el("p", {}, tag("undecided"), " ", say("heldBack")),
    lines.length ? el("ul", { class: "plain" }, lines) : !isHeldBack && el("p", {}, say("noFindings")),
    button(say("allRules"), () => explain(""), { class: "link quiet" }));
}
