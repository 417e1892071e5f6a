// A block of cells from a spreadsheet, as rows for one of the form's tables. The server reads the cells, as if typed.

import { say } from "./words.js";

/** @import { Field } from "./types.js" */

const MOST_ROWS = 2000;

/** A cell and what ends it. A spreadsheet puts quotes around a cell that has a tab, a quote or a line break. */
const CELL = /(?:"((?:[^"]|"")*)"(?=[\t\r\n]|$)|([^\t\r\n]*))(\t|\r\n|\r|\n|$)/gy;
const BRACKETED = /\s*[([]([^)\]]*)[)\]]\s*$/;
const DEGREES = /^(?:º|deg|degrees|grados)$/i;

/**
 * The rows that are not blank.
 * @param {string} text
 */
export function cellsOf(text) {
  /** @type {string[][]} */
  const rows = [[]];
  for (const [, quoted, plain, end] of text.matchAll(CELL)) {
    rows[rows.length - 1].push((quoted?.replaceAll('""', '"') ?? plain).trim());
    if (end !== "\t") rows.push([]);
  }
  return rows.filter((row) => row.some(Boolean));
}

/** @param {string} text */
function folded(text) {
  return text
    .normalize("NFD")
    .toLowerCase()
    .replace(/[^a-z0-9]/g, "");
}

/**
 * @param {string} heading
 * @param {Field[]} columns
 */
function columnHeaded(heading, columns) {
  const names = [heading, heading.replace(BRACKETED, "")].map(folded).filter(Boolean);
  return columns.find(({ headings, item }) =>
    headings.some((name) => names.includes(folded(name)) || names.includes(folded(item + name))),
  );
}

/**
 * A unit in the heading that is not the column's goes with each figure, for the server to convert or refuse.
 * @param {string} cell
 * @param {string | undefined} heading
 * @param {Field} column
 */
function withHeadedUnit(cell, heading, column) {
  const unit = heading?.match(BRACKETED)?.[1].trim().replace(DEGREES, "°");
  const isOtherUnit = unit && column.unit && unit !== column.unit.replace(DEGREES, "°");
  return isOtherUnit && /\d$/.test(cell) ? `${cell} ${unit}` : cell;
}

/**
 * A row of words above a column of figures is one of headings, even if they are not this table's.
 * @param {string[][]} block
 * @param {Field[]} columns
 */
function hasHeadings([first, ...others], columns) {
  const cells = first.filter(Boolean);
  if (cells.filter((cell) => columnHeaded(cell, columns)).length * 2 > cells.length) return true;
  return others.length > 0 && !cells.some((cell) => /^[^\p{L}]*\d/u.test(cell)) && others[0].some(isFigure);
}

/** @param {string} cell */
const isFigure = (cell) => /^[-+−]?[\d.,]+$/.test(cell);

/**
 * By their headings if all are known, and otherwise in the table's order, which no known heading may contradict.
 * @param {string[]} headings
 * @param {Field[]} columns
 * @param {Field[]} inOrder
 */
function columnsFor(headings, columns, inOrder) {
  const named = headings.map((heading) => columnHeaded(heading, columns));
  const unclear = named.findIndex((column, n) => !column || named.indexOf(column) < n);
  if (headings.length && unclear < 0) return { targets: /** @type {Field[]} */ (named), isGuessed: false };
  if (named.some((column, n) => column && column !== inOrder[n])) {
    throw new Error(say("pasteUnknown", headings[unclear]));
  }
  return { targets: inOrder, isGuessed: headings.length > 0 };
}

/**
 * Each row's values by key. A blank cell is undefined. Throws if any cell would be lost.
 * @param {string[][]} block
 * @param {Field[]} columns Those on show, and then the hidden ones.
 * @param {number} firstColumn
 */
export function rowsOf(block, columns, firstColumn) {
  const headings = hasHeadings(block, columns) ? block[0] : [];
  const rows = headings.length ? block.slice(1) : block;
  if (rows.length > MOST_ROWS) throw new Error(say("pasteTooLong", MOST_ROWS));
  const width = Math.max(...block.map((row) => row.findLastIndex(Boolean) + 1));
  const { targets, isGuessed } = columnsFor(headings.slice(0, width), columns, columns.slice(firstColumn));
  if (width > targets.length) throw new Error(say("pasteTooWide", width, targets.length));
  const values = rows.map((row) =>
    targets.slice(0, width).map((column, n) => ({
      key: column.key,
      value: row[n] ? withHeadedUnit(row[n], headings[n], column) : undefined,
    })),
  );
  return { rows: values, isGuessed };
}
