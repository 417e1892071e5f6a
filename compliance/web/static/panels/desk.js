// The desk: what is overdue and due, the stations and the drafts, and the rest of the register's status.

import { linkTo } from "../base/address.js";
import { byId, el, fill, fillKeepingFocus, smallPrint } from "../base/dom.js";
import { messageOf, NoAnswer } from "../base/errors.js";
import { ask, isStopped } from "../base/server.js";
import { pack, state } from "../base/state.js";
import { sortableTable } from "../base/table.js";
import { say } from "../base/words.js";
import { tag, verdictTag } from "./findings.js";
import { packOffer } from "./packs.js";
import { flagsAsTitles } from "./supplies.js";

/** @import { Cell } from "../base/table.js" */
/** @import { Content, Desk, DeskRow, DeskStation, DeskTable, DraftRow, Overview } from "../base/types.js" */

const WORST_FIRST = ["fail", "undecided", "incomplete", "pass"];

/** @type {{ stations: DeskStation[], drafts: DraftRow[] }} */
const listed = { stations: [], drafts: [] };

/**
 * @param {{ file: string | null, line?: number }} place
 * @param {string} text
 */
const linked = ({ file, line }, text) => (file ? el("a", { href: linkTo({ file, line }) }, text) : text);

/**
 * @param {string | number | null | undefined} value
 * @returns {Cell}
 */
const plain = (value) => ({ content: flagsAsTitles(String(value ?? "")), order: value === "" ? null : value });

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

/** @param {DeskStation} station */
function stationRow({ row, channel, verdict, priority, days_left: daysLeft, state: course }) {
  const [id, name] = row.cells.map(String);
  const first = { content: [linked(row, id), ` ${name}`], order: id };
  return [first, plain(channel), verdictCell(verdict), plain(priority), daysCell(daysLeft), plain(course)];
}

/** @param {DraftRow} draft */
function draftRow({ file, name, channel, verdict, note }) {
  const first = { content: [linked({ file }, name), note && smallPrint(note)], order: name };
  const course = { content: el("i", {}, say("aDraft")), order: say("aDraft") };
  return [first, plain(channel), verdictCell(verdict), plain(null), plain(null), course];
}

function showStations() {
  const rows = [...listed.drafts.map(draftRow), ...listed.stations.map(stationRow)];
  const headings = /** @type {const} */ (["station", "channel", "verdict", "priority", "daysLeft", "course"]);
  const width = pack().has_desk ? headings.length : 3;
  const table = sortableTable(
    "stations",
    headings.slice(0, width).map((word) => say(word)),
    rows.map((cells) => cells.slice(0, width)),
  );
  const title = el("h2", {}, `${say(pack().has_desk ? "stationsAndDrafts" : "drafts")} (${rows.length})`);
  fillKeepingFocus(byId("desk-stations"), rows.length > 0 && [title, table]);
}

/** @param {DraftRow[]} drafts */
export function showDrafts(drafts) {
  listed.drafts = drafts;
  showStations();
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
  listed.stations = [];
  fill(byId("desk-tasks"), content);
  fill(byId("desk-more"));
  showStations();
}

/** @param {Exclude<Desk, Overview>} desk */
function showUnread({ unread, unread_count: count, fits }) {
  const faults = unread.map((row) => el("li", {}, linked(row, flagsAsTitles(String(row.cells[0])))));
  showOnly(
    el("p", { role: "alert" }, tag("none", say("notChecked")), " ", say("registerUnread")),
    fits && el("p", { class: "offer" }, packOffer(fits)),
    el("ul", { class: "faults" }, faults),
    count > faults.length && el("p", {}, say("more", count - faults.length)),
  );
}

/** @param {Overview} desk */
function showOverview({ summary, cautions, assumptions, tables, stations, passed_over: passedOver }) {
  const [title, ...counts] = summary;
  const tasks = tables.filter((table) => table.is_task);
  fill(
    byId("desk-tasks"),
    el("h2", { class: "title" }, title),
    counts.map(smallPrint),
    cautions.map((caution) => el("p", { class: "offer" }, flagsAsTitles(caution))),
    tasks.length ? tasks.map(section) : el("p", { class: "calm" }, say(stations.length ? "nothingDue" : "noStations")),
  );
  const assumed = assumptions.map((text) => smallPrint(flagsAsTitles(text)));
  fill(
    byId("desk-more"),
    tables.filter((table) => !table.is_task).map(section),
    passedOver.length > 0 &&
      el("details", {}, el("summary", {}, say("passedOver", passedOver.length)), smallPrint(passedOver.join(", "))),
    el("details", {}, el("summary", {}, say("deskAssumptions")), assumed),
  );
  listed.stations = stations;
  showStations();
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
