// Tables of the first page, which a click on a heading sorts.

import { button, el, fill } from "./dom.js";
import { language } from "./words.js";

/** @import { Content } from "./types.js" */
/** @typedef {{ content: Content, order?: string | number | null }} Cell */

/**
 * By a table's id, the column that the user sorted it by.
 * @type {Map<string, { column: number, sign: number }>}
 */
const orders = new Map();

/**
 * A cell with no value comes last, whichever way the column is sorted.
 * @param {Cell["order"]} a
 * @param {Cell["order"]} b
 * @param {number} sign
 */
function compare(a, b, sign) {
  if (a == null || b == null) return Number(a == null) - Number(b == null);
  if (typeof a === "number" && typeof b === "number") return sign * (a - b);
  return sign * String(a).localeCompare(String(b), language, { numeric: true });
}

/** @param {Content} content A date or a number is not broken across lines. */
const isShort = (content) => typeof content === "string" && !content.includes(" ");

/** @param {Cell[]} cells A click anywhere on the row follows its link. */
function row(cells) {
  const element = el(
    "tr",
    {},
    cells.map(({ content }) => el("td", { class: isShort(content) && "short" }, content)),
  );
  const link = element.querySelector("a");
  element.classList.toggle("leads", Boolean(link));
  element.addEventListener("click", ({ target }) => {
    const isOnControl = target instanceof Element && target.closest("a, button");
    if (!isOnControl && !getSelection()?.toString()) link?.click();
  });
  return element;
}

/**
 * @param {string} id
 * @param {string[]} headings
 * @param {Cell[][]} rows
 */
export function sortableTable(id, headings, rows) {
  const body = el("tbody");
  const built = rows.map((cells) => ({ cells, element: row(cells) }));
  const headingCells = headings.map((heading, column) => {
    const sort = () => {
      const last = orders.get(id);
      orders.set(id, { column, sign: last?.column === column ? -last.sign : 1 });
      arrange();
    };
    return el("th", { scope: "col" }, button(heading, sort));
  });

  function arrange() {
    const order = orders.get(id);
    const direction = order?.sign === 1 ? "ascending" : "descending";
    for (const [column, cell] of headingCells.entries()) {
      cell.ariaSort = column === order?.column ? direction : null;
    }
    if (order) built.sort((a, b) => compare(a.cells[order.column].order, b.cells[order.column].order, order.sign));
    fill(
      body,
      built.map(({ element }) => element),
    );
  }

  arrange();
  return el("table", { id, class: "listing" }, el("thead", {}, el("tr", {}, headingCells)), body);
}
