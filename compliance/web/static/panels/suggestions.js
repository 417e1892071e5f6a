// Suggestions: asking their questions, waiting for the search, and previewing and applying what it found.

import { button, buttonRow, byId, el, fill, firstIn, smallPrint, tableOf } from "../base/dom.js";
import { messageOf, NoAnswer, Refusal } from "../base/errors.js";
import { titleAt } from "../base/fields.js";
import { notifyBriefly } from "../base/messages.js";
import { inPageWords } from "../base/prose.js";
import { askAboutDraft, cancel, pulse } from "../base/server.js";
import { edit, pack, setValue } from "../base/state.js";
import { leafPaths, valueAt } from "../base/values.js";
import { say } from "../base/words.js";
import { clearLayer, map, showLayer } from "../drawing/map.js";
import { figure } from "../drawing/plots.js";
import { verdictTag } from "./findings.js";
import { currentCheck } from "./verdict.js";

/** @import { Advice, Content, Feature, Proposal, Question, Site, Suggestion } from "../base/types.js" */

/**
 * @typedef {object} Search
 * @property {Suggestion} suggestion
 * @property {Record<string, unknown>} answers
 * @property {boolean} isDone
 * @property {boolean} isOutdated Whether the record or its data have changed since the search began.
 */

const PROGRESS_INTERVAL_MS = 400;
const MOST_CHANGES_UNFOLDED = 6;

/** @type {Search | null} */
let currentSearch = null;

export function closePreview() {
  cancel("suggest");
  currentSearch = null;
  byId("preview").hidden = true;
  clearLayer("proposal");
}

/**
 * @param {Suggestion} suggestion
 * @param {"close" | "cancel"} closeWord
 * @param {Content[]} content
 */
function showPreview(suggestion, closeWord, ...content) {
  const close = () => {
    closePreview();
    byId(`suggest-${suggestion.name}`).focus();
  };
  const title = el("h2", {}, `${say("suggestion")}: ${suggestion.title}`);
  const closeButton = button(say(closeWord), close, { id: "close-preview" });
  byId("preview").hidden = false;
  fill(byId("preview"), el("div", { class: "heading" }, title, closeButton), content);
}

/** A preview is for the record that it was made from. Applying it to an edited one would undo the user's edits. */
export function outdatePreview() {
  if (!currentSearch) return;
  currentSearch.isOutdated = true;
  if (currentSearch.isDone) showOutdated(currentSearch);
}

/** @param {Search} search */
function showOutdated({ suggestion, answers }) {
  const againButton = button(say("again"), () => runSearch(suggestion, answers), { class: "main" });
  clearLayer("proposal");
  showPreview(suggestion, "close", el("p", {}, say("outdated")), againButton);
}

/**
 * @param {string[]} headings
 * @param {unknown[][]} rows
 */
function table(headings, rows) {
  const cells = rows.map((row) => row.map((cell) => inPageWords(String(cell))));
  return tableOf(headings, cells, "figures");
}

/**
 * For each value that differs between two records: the field's title, the old value and the new.
 * @param {unknown} before
 * @param {unknown} after
 */
function differences(before, after) {
  const allPaths = [...leafPaths(before), ...leafPaths(after)];
  const distinctPaths = new Map(allPaths.map((path) => [String(path), path]));
  return [...distinctPaths.values()]
    .map((path) => [titleAt(path), valueAt(before, path) ?? "—", valueAt(after, path) ?? "—"])
    .filter(([, oldValue, newValue]) => oldValue !== newValue);
}

/** @param {Proposal} proposal */
function applyButton(proposal) {
  const apply = () => {
    closePreview();
    edit(() => setValue([], proposal.record), "structure");
    notifyBriefly(say("applied", proposal.title.replace(/\.$/, "")));
    byId("undo").focus();
  };
  return button(say("apply"), apply, { class: "main apply", "aria-label": `${say("apply")}: ${proposal.title}` });
}

/**
 * @param {Proposal} proposal
 * @param {unknown} before
 * @param {boolean} isFirst
 */
function proposalCard(proposal, before, isFirst) {
  const rows = differences(before, proposal.record);
  const title = el("span", {}, el("b", {}, proposal.title), " → ", verdictTag(proposal.verdict));
  const changes = el(
    "details",
    { open: isFirst && rows.length <= MOST_CHANGES_UNFOLDED },
    el("summary", {}, say("changes", rows.length)),
    table([say("field"), say("now"), say("after")], rows),
  );
  return el(
    "div",
    { class: "proposal" },
    el("div", { class: "heading" }, title, rows.length > 0 && applyButton(proposal)),
    proposal.obstacle && smallPrint(inPageWords(proposal.obstacle)),
    changes,
  );
}

/**
 * @param {Site} site
 * @returns {Feature}
 */
function proposedSiteFeature([latitude, longitude]) {
  return {
    layer: "proposal",
    legend: "",
    style: "pass",
    geometry: { type: "Point", coordinates: [longitude, latitude] },
    label: say("proposed"),
    in_view: true,
    properties: {},
  };
}

/** @param {Proposal[]} proposals */
function showProposedSites(proposals) {
  const ownSite = currentCheck?.site;
  const newSites = [];
  for (const { site } of proposals) {
    if (site && String(site) !== String(ownSite)) newSites.push(site);
  }
  showLayer("proposal", newSites.map(proposedSiteFeature));
  map.invalidateSize({ animate: false });
  if (newSites.length) {
    map.fitBounds(ownSite ? [ownSite, ...newSites] : newSites, { padding: [70, 70], maxZoom: 11, animate: false });
  } else if (ownSite) {
    map.panInside(ownSite, { padding: [40, 40], animate: false });
  }
}

/** @param {Advice["text"][number]} part */
function paragraphOrTable(part) {
  if (typeof part === "string") return el("p", {}, inPageWords(part));
  return el("details", {}, el("summary", {}, inPageWords(part.title)), table(part.headings, part.rows));
}

/**
 * @param {Suggestion} suggestion
 * @param {Advice} advice
 */
function showAdvice(suggestion, advice) {
  const [firstPart, ...otherParts] = advice.text.map(paragraphOrTable);
  showPreview(
    suggestion,
    "close",
    firstPart,
    advice.proposals.map((proposal, index) => proposalCard(proposal, advice.before, index === 0)),
    !advice.proposals.length && el("p", {}, el("b", {}, say("noChange"))),
    otherParts,
    el("div", { class: "plots" }, advice.plots.map(figure)),
    advice.assumptions.map((text) => smallPrint(inPageWords(text))),
  );
  showProposedSites(advice.proposals);
}

/**
 * Show a progress bar, and return the id of the timer that keeps it up to date.
 * @param {Suggestion} suggestion
 * @param {string} ticket
 */
function showProgress(suggestion, ticket) {
  const bar = el("progress", { "aria-label": say("searching") });
  const status = el("p", {}, say("searching"));
  showPreview(suggestion, "cancel", status, bar);
  byId("preview").focus();
  return setInterval(async () => {
    const answer = await pulse(ticket).catch(() => null);
    if (!answer?.progress) return;
    const [doing, done, total] = answer.progress;
    status.textContent = `${doing}… ${done + 1} / ${total}`;
    if (done) bar.value = done / total;
  }, PROGRESS_INTERVAL_MS);
}

/** @param {unknown} error */
function whyItFailed(error) {
  if (error instanceof NoAnswer) return say("stopped");
  return inPageWords(error instanceof Refusal ? error.reason : messageOf(error));
}

/**
 * @param {Suggestion} suggestion
 * @param {Search["answers"]} answers
 */
async function runSearch(suggestion, answers) {
  const search = { suggestion, answers, isDone: false, isOutdated: false };
  currentSearch = search;
  clearLayer("proposal");
  const ticket = crypto.randomUUID();
  const progressTimer = showProgress(suggestion, ticket);
  try {
    const advice = await askAboutDraft("suggest", { name: suggestion.name, answers, ticket });
    if (currentSearch !== search) return;
    if (search.isOutdated) showOutdated(search);
    else showAdvice(suggestion, advice);
  } catch (error) {
    if (currentSearch !== search) return;
    showPreview(suggestion, "close", el("p", { role: "alert" }, whyItFailed(error)));
  } finally {
    search.isDone = true;
    clearInterval(progressTimer);
  }
}

/** @param {Question} question */
function questionControl({ name, title, choices }) {
  const id = `question-${name}`;
  const options = Object.entries(choices).map(([value, word]) => el("option", { value }, word));
  const control = options.length
    ? el("select", { id, name }, options)
    : el("input", { id, name, type: "text", placeholder: say("optional") });
  return el("div", { class: "field" }, el("label", { for: id }, title), control);
}

/** @param {Suggestion} suggestion */
function askQuestions(suggestion) {
  const searchButton = el("button", { class: "main", id: "search" }, say("search"));
  const form = el("form", {}, suggestion.questions.map(questionControl), searchButton);
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    runSearch(suggestion, Object.fromEntries(new FormData(form)));
  });
  showPreview(suggestion, "close", form);
  firstIn(form, "select, input")?.focus();
}

/** @param {Suggestion} suggestion */
function suggestionButton(suggestion) {
  const begin = () => {
    closePreview();
    if (suggestion.questions.length) askQuestions(suggestion);
    else runSearch(suggestion, {});
  };
  return button(suggestion.title, begin, { id: `suggest-${suggestion.name}` });
}

export function showSuggestions() {
  const buttons = pack().suggestions.map(suggestionButton);
  fill(byId("suggestions"), buttons.length > 0 && [el("h2", {}, say("suggestions")), buttonRow(buttons)]);
}
