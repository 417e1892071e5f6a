// How the rules came out, in a dialog: in words first, with each rule's source folded away.

import { button, el, fill, smallPrint, tableOf } from "../base/dom.js";
import { showDialog, showingErrors } from "../base/messages.js";
import { inPageWords } from "../base/prose.js";
import { askAboutDraft } from "../base/server.js";
import { say } from "../base/words.js";
import { tag } from "./tags.js";

/** @import { ExplainedRule, Explanation, Margins } from "../base/types.js" */

const GROUPS = /** @type {const} */ ([
  ["rulesOpen", ["error", "undecided", "warning", "note", "waived"]],
  ["rulesSkipped", ["skipped"]],
  ["rulesPassed", ["pass"]],
  ["rulesNotApplied", ["not-applicable"]],
]);

/** @param {ExplainedRule} rule */
const statusTag = ({ status }) => (status === "not-applicable" ? tag("none", say("notApplied")) : tag(status));

/** @param {Margins} margins */
function marginTable({ title, note, headings, rows }) {
  const cells = rows.map((row) => [
    tag(row.standing),
    [row.title, row.remark && smallPrint(row.remark)],
    ...[row.other, row.period, row.figure, row.limit, row.margin, row.clause],
  ]);
  const table = tableOf(Object.values(headings), cells, "figures margins");
  return [
    el("h3", {}, title),
    smallPrint(note),
    rows.length > 0 && el("div", { class: "scroll", tabindex: 0, role: "region", "aria-label": title }, table),
  ];
}

/** @param {string} text */
const sourceText = (text) => el("pre", {}, text);

/**
 * A rule in the list. Its source is asked for only when it is unfolded.
 * @param {ExplainedRule} rule
 */
function ruleLine(rule) {
  const source = el("div");
  const showSource = showingErrors(async () => {
    if (!source.hasChildNodes()) fill(source, sourceText((await askAboutDraft("explain", { name: rule.id })).text));
  });
  const summary = el(
    "summary",
    { title: say("source") },
    el("span", {}, rule.title, rule.reason && el("span", { class: "reason" }, rule.reason)),
    el("span", { class: "quiet" }, rule.clause),
    rule.status !== "not-applicable" && statusTag(rule),
  );
  return el("details", { class: "rule", ontoggle: showSource }, summary, purposeOf(rule), source);
}

/** @param {ExplainedRule} rule */
const purposeOf = ({ why }) => why && el("p", {}, inPageWords(why));

/** @param {Explanation} explanation */
function showEveryRule({ margins, rules }) {
  const groups = GROUPS.map(([word, statuses]) => {
    const members = statuses.flatMap((status) => rules.filter((rule) => rule.status === status));
    return members.length > 0 && [el("h3", {}, `${say(word)} (${members.length})`), members.map(ruleLine)];
  });
  showDialog(say("everyRule"), marginTable(margins), groups);
}

/** @param {Explanation} explanation */
function showOne({ label, margins, rules, text }) {
  const source = el("details", { class: "source" }, el("summary", {}, say("source")), sourceText(text));
  const toAll = el("p", {}, button(say("allRules"), explainAll, { class: "link" }));
  if (label) {
    const title = `${label.title[0].toUpperCase()}${label.title.slice(1)}: ${label.word}`;
    showDialog(title, el("p", {}, label.meaning ?? say("labelByRules")), smallPrint(label.clause), source, toAll);
    return;
  }
  const [rule] = rules;
  if (!rule) {
    showDialog(say("explanation"), source, toAll);
    return;
  }
  showDialog(
    rule.title,
    el("p", {}, statusTag(rule), " ", el("span", { class: "quiet" }, rule.clause)),
    [rule.reason, ...rule.messages].map((words) => words && el("p", {}, inPageWords(words))),
    rule.why && [el("h3", {}, say("purpose")), purposeOf(rule)],
    margins.rows.length > 0 && marginTable(margins),
    source,
    toAll,
  );
}

/** Show how a rule or a label came out. With an empty name, show every rule. */
export const explain = showingErrors(async (/** @type {string} */ name) => {
  const explanation = await askAboutDraft("explain", { name });
  if (name) showOne(explanation);
  else showEveryRule(explanation);
});

export const explainAll = () => explain("");
