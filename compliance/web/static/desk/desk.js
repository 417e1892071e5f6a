// The desk: what is overdue and due, the entries and the drafts, and the rest of the register's status.

import { linkTo } from "../base/address.js";
import { byId, el, fill, fillKeepingFocus, smallPrint } from "../base/dom.js";
import { messageOf, NoAnswer } from "../base/errors.js";
import { inPageWords } from "../base/prose.js";
import { ask, isStopped } from "../base/server.js";
import { pack, state } from "../base/state.js";
import { sortableTable } from "../base/table.js";
import { say } from "../base/words.js";
import { tag, verdictTag } from "../panels/tags.js";
import { packOffer } from "../work/packs.js";

/** @import { Cell } from "../base/table.js" */
/** @import { Content, Desk, DeskRow, DeskEntry, DeskTable, DraftRow, Overview } from "../base/types.js" */

const WORST_FIRST = ["fail", "undecided", "incomplete", "pass"];

/** @type {{ entries: DeskEntry[], drafts: DraftRow[] }} */
const listed = { entries: [], drafts: [] };

/**
 * @param {{ file: string | null, line?: number }} place
 * @param {string} text
 */
const linked = ({ file, line }, text) => (file ? el("a", { href: linkTo({ file, line }) }, text) : text);

/**
 * @param {string | number | null | undefined} value
 * @returns {Cell}
 */
function plain(value) {
  const text = String(value ?? "");
  return { content: text.includes(" ") ? inPageWords(text) : text, order: value === "" ? null : value };
}

/**
 * @param {DraftRow["verdict"]} verdict
 * @returns {Cell}
 */
function verdictCell(verdict) {
  if (!verdict) return { content: tag("none", say("notChecked")) };
  const content = verdict === "incomplete" ? tag("none", say("unfinished")) : verdictTag(verdict);
  return { content, order: WORST_FIRST.indexOf(verdict) };
}

/** @param {number | null} days */
function daysCell(days) {
  if (days === null) return plain(null);
  return { content: days < 0 ? el("b", { class: "late" }, say("daysLate", -days)) : String(days), order: days };
}

/** @param {DeskEntry} entry */
function entryRow({ row, channel, verdict, priority, days_left: daysLeft, state: course }) {
  const [id, name] = row.cells.map(String);
  const first = { content: [linked(row, id), ` ${name}`], order: id };
  return [first, plain(channel), verdictCell(verdict), plain(priority), daysCell(daysLeft), plain(course)];
}

/** @param {DraftRow} draft */
function draftRow({ file, name, channel, verdict, note, corrects }) {
  const first = { content: [linked({ file }, name), note && smallPrint(inPageWords(note))], order: name };
  const course = { content: el("i", {}, corrects ? say("corrects", corrects) : say("aDraft")), order: say("aDraft") };
  return [first, plain(channel), verdictCell(verdict), plain(null), plain(null), course];
}

function showEntries() {
  const rows = [...listed.drafts.map(draftRow), ...listed.entries.map(entryRow)];
  const { entry = say("name"), entries = say("drafts") } = pack().desk_words;
  const headings = [entry, say("channel"), say("verdict"), say("priority"), say("daysLeft"), say("course")];
  const width = pack().has_desk ? headings.length : 3;
  const table = sortableTable(
    "entries",
    headings.slice(0, width),
    rows.map((cells) => cells.slice(0, width)),
  );
  const title = el("h2", {}, `${entries} (${rows.length})`);
  fillKeepingFocus(byId("desk-entries"), rows.length > 0 && [title, table]);
}

/** @param {DraftRow[]} drafts */
export function showDrafts(drafts) {
  listed.drafts = drafts;
  showEntries();
}

/**
 * @param {DeskRow} row
 * @param {number} linkColumn
 */
function cellsOf(row, linkColumn) {
  const cells = row.cells.map(plain);
  return cells.with(linkColumn, { ...cells[linkColumn], content: linked(row, String(row.cells[linkColumn])) });
}

/** @param {DeskTable} table */
function section({ title, headings, rows, is_urgent: isUrgent, is_task: isTask, link_column: linkColumn }) {
  const table = sortableTable(
    `table-${title.replaceAll(" ", "-")}`,
    headings,
    rows.map((row) => cellsOf(row, linkColumn)),
  );
  const heading = `${title} (${rows.length})`;
  if (!isTask) return el("details", {}, el("summary", {}, heading), table);
  return el("section", { class: isUrgent ? "tasks urgent" : "tasks" }, el("h2", {}, heading), table);
}

/** @param {Content[]} content */
function showOnly(...content) {
  listed.entries = [];
  fill(byId("desk-tasks"), content);
  fill(byId("desk-more"));
  showEntries();
}

/** @param {Exclude<Desk, Overview>} desk */
function showUnread({ unread, unread_count: count, fits }) {
  const faults = unread.map((row) => el("li", {}, linked(row, inPageWords(String(row.cells[0])))));
  showOnly(
    el("p", { role: "alert" }, tag("none", say("notChecked")), " ", say("registerUnread")),
    fits && el("p", { class: "offer" }, packOffer(fits)),
    el("ul", { class: "faults" }, faults),
    count > faults.length && el("p", {}, say("more", count - faults.length)),
  );
}

/** @param {Overview} desk */
function showOverview({ summary, cautions, assumptions, tables, entries, passed_over: passedOver }) {
  const [title, ...counts] = summary;
  const tasks = tables.filter((table) => table.is_task);
  fill(
    byId("desk-tasks"),
    el("h2", { class: "title" }, title),
    counts.map(smallPrint),
    cautions.map((caution) => el("p", { class: "offer" }, inPageWords(caution))),
    tasks.length
      ? tasks.map(section)
      : el("p", { class: "calm" }, entries.length ? say("nothingDue") : pack().desk_words.empty),
  );
  const assumed = assumptions.map((text) => smallPrint(inPageWords(text)));
  fill(
    byId("desk-more"),
    tables.filter((table) => !table.is_task).map(section),
    passedOver.length > 0 &&
      el("details", {}, el("summary", {}, say("passedOver", passedOver.length)), smallPrint(passedOver.join(", "))),
    el("details", {}, el("summary", {}, say("deskAssumptions")), assumed),
  );
  listed.entries = entries;
  showEntries();
}

/**
 * The tables of before stay, faded, until the new ones come.
 * @returns {Promise<Overview | null>} Null if there are no tables.
 */
export async function runDesk() {
  byId("desk").ariaBusy = "true";
  try {
    if (isStopped) throw new Error(say("notChecked"));
    if (!byId("desk-tasks").hasChildNodes()) showOnly(el("p", {}, tag("none", say("checking"))));
    const desk = await ask("desk");
    state.version = desk.version;
    byId("desk").ariaBusy = "false";
    if ("unread" in desk) showUnread(desk);
    else showOverview(desk);
    return "unread" in desk ? null : desk;
  } catch (error) {
    if (error instanceof NoAnswer) throw error;
    byId("desk").ariaBusy = "false";
    showOnly(el("p", { role: "alert" }, tag("none", say("notChecked")), " ", !isStopped && messageOf(error)));
    return null;
  }
}

export function clearDesk() {
  listed.drafts = [];
  showOnly();
  byId("desk").ariaBusy = "false";
}
