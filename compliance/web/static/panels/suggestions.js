// Suggestions: asking, waiting, previewing and applying.

import { button, byId, el, fill } from "../base/dom.js";
import { verdictTag } from "./findings.js";
import { nameOf } from "./form.js";
import { map, showLayer } from "../drawing/map.js";
import { announce } from "../base/messages.js";
import { figure } from "../drawing/plots.js";
import { askOfDraft, cancel, pulse } from "../base/server.js";
import { edit, put, state, valueAt } from "../base/state.js";
import { inPageTerms } from "./supplies.js";
import { current } from "./verdict.js";
import { say } from "../base/words.js";

const PROGRESS_MS = 400;
let last = null;

export function closePreview() {
  cancel("suggest");
  last = null;
  byId("preview").hidden = true;
  showLayer("proposal", []);
}

function show(suggestion, closeWord, ...content) {
  const close = () => {
    closePreview();
    byId(`suggest-${suggestion.name}`).focus();
  };
  byId("preview").hidden = false;
  fill(byId("preview"), el("div", { class: "heading" },
    el("h2", {}, `${say("suggestion")}: ${suggestion.title}`), button(say(closeWord), close, { id: "close-preview" })), content);
}

/** A preview is for the record that it was made from. Applying it to another would undo the user's edits. */
export function outdatePreview() {
  if (!last) return;
  last.isOutdated = true;
  if (last.isDone) showOutdated(last);
}

function showOutdated({ suggestion, answers }) {
  showLayer("proposal", []);
  show(suggestion, "close", el("p", {}, say("outdated")), button(say("again"), () => search(suggestion, answers), { class: "main" }));
}

const leaves = (value, path = []) => (typeof value === "object" && value !== null
  ? Object.entries(value).flatMap(([key, item]) => leaves(item, [...path, Array.isArray(value) ? Number(key) : key]))
  : [path]);

const grid = (headings, rows) => el("table", { class: "figures" },
  el("tr", {}, headings.map((heading) => el("th", {}, heading))),
  rows.map((row) => el("tr", {}, row.map((cell) => el("td", {}, String(cell))))));

function proposalCard(proposal, before, index) {
  const paths = new Map([...leaves(before), ...leaves(proposal.record)].map((path) => [String(path), path]));
  const rows = [...paths.values()]
    .map((path) => [nameOf(path), valueAt(path, before) ?? "—", valueAt(path, proposal.record) ?? "—"])
    .filter(([, now, after]) => now !== after);
  const apply = () => {
    closePreview();
    edit(() => put([], proposal.record), "structure");
    announce(say("applied", proposal.title));
    byId("undo").focus();
  };
  return el("div", { class: "proposal" },
    el("div", { class: "heading" }, el("span", {}, el("b", {}, proposal.title), " → ", verdictTag(proposal.verdict)),
      rows.length > 0 && button(say("apply"), apply, { class: "main apply", "aria-label": `${say("apply")}: ${proposal.title}` })),
    proposal.obstacle && el("p", { class: "quiet" }, inPageTerms(proposal.obstacle)),
    el("details", { open: index === 0 && rows.length < 7 }, el("summary", {}, say("changes", rows.length)),
      grid([say("field"), say("now"), say("after")], rows)));
}

function showAdvice(suggestion, advice) {
  const text = advice.text.map((part) => (typeof part === "string"
    ? el("p", {}, part)
    : el("details", {}, el("summary", {}, part.title), grid(part.headings, part.rows))));
  show(suggestion, "close", text.shift(),
    advice.proposals.map((proposal, index) => proposalCard(proposal, advice.before, index)),
    !advice.proposals.length && el("p", {}, el("b", {}, say("noChange"))), text,
    el("div", { class: "plots" }, advice.plots.map(figure)), advice.assumptions.map((one) => el("p", { class: "quiet" }, one)));
  const moves = advice.proposals.filter(({ site }) => site && String(site) !== String(current?.site));
  showLayer("proposal", moves.map(({ site }) => ({
    geometry: { type: "Point", coordinates: site.toReversed() }, style: "pass", label: say("proposed"), in_view: true, properties: {},
  })));
  map.invalidateSize({ animate: false });
  const sites = [current?.site, ...moves.map(({ site }) => site)].filter(Boolean);
  if (moves.length) map.fitBounds(sites, { padding: [70, 70], maxZoom: 11, animate: false });
  else if (sites.length) map.panInside(sites[0], { padding: [40, 40], animate: false });
}

async function search(suggestion, answers) {
  const run = (last = { suggestion, answers });
  const ticket = crypto.randomUUID();
  const bar = el("progress", { "aria-label": say("searching") });
  const doing = el("p", {}, say("searching"));
  showLayer("proposal", []);
  show(suggestion, "cancel", doing, bar);
  byId("preview").focus();
  const poll = setInterval(async () => {
    const { progress } = await pulse(ticket).catch(() => ({}));
    if (!progress) return;
    const [words, done, total] = progress;
    doing.textContent = `${words}… ${done + 1} / ${total}`;
    if (done) bar.value = done / total;
  }, PROGRESS_MS);
  try {
    const advice = await askOfDraft("suggest", { name: suggestion.name, answers, ticket });
    if (last !== run) return;
    if (run.isOutdated) showOutdated(run);
    else showAdvice(suggestion, advice);
  } catch (error) {
    const controls = suggestion.questions.map(({ name, title }) => ({ option: name, title }));
    const why = error.isSilent ? say("stopped") : inPageTerms(error.reason ?? error.message, controls);
    if (last === run) show(suggestion, "close", el("p", { role: "alert" }, why));
  } finally {
    run.isDone = true;
    clearInterval(poll);
  }
}

function begin(suggestion) {
  closePreview();
  if (!suggestion.questions.length) return search(suggestion, {});
  const lines = suggestion.questions.map(({ name, title, choices }) => {
    const id = `question-${name}`;
    const options = Object.entries(choices).map(([value, word]) => el("option", { value }, word));
    return el("div", { class: "field" }, el("label", { for: id }, title),
      options.length ? el("select", { id, name }, options) : el("input", { id, name, type: "text", placeholder: say("optional") }));
  });
  const onsubmit = (event) => {
    event.preventDefault();
    search(suggestion, Object.fromEntries(new FormData(event.target)));
  };
  show(suggestion, "close", el("form", { onsubmit }, lines, el("button", { class: "main", id: "search" }, say("search"))));
  byId("preview").querySelector("select, input").focus();
}

export function showSuggestions() {
  const buttons = state.pack.suggestions.map((one) => button(one.title, () => begin(one), { id: `suggest-${one.name}` }));
  fill(byId("suggestions"), buttons.length > 0 && [el("h2", {}, say("suggestions")), el("div", { class: "buttons" }, buttons)]);
}
