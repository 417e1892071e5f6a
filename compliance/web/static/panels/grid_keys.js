// Moving through a table of the form by the arrows and Enter, as in a spreadsheet.

import { firstIn } from "../base/dom.js";

const CONTROLS = "input, select, textarea";

/**
 * The rows and columns by which a key moves. In a text, left and right move the caret until it is at an end.
 * @param {KeyboardEvent} event
 * @param {HTMLInputElement | HTMLSelectElement} control
 */
function stepOf({ key, shiftKey }, control) {
  if (key === "Enter") return [shiftKey ? -1 : 1, 0];
  if (shiftKey) return null;
  const isText = control instanceof HTMLInputElement;
  if (key === "ArrowLeft" && (!isText || control.selectionStart === 0)) return [0, -1];
  if (key === "ArrowRight" && (!isText || control.selectionEnd === control.value.length)) return [0, 1];
  if (key === "ArrowUp") return [-1, 0];
  return key === "ArrowDown" ? [1, 0] : null;
}

/**
 * @param {KeyboardEvent} event
 * @param {() => void} onLeave Called for Enter in the last row.
 */
export function moveInGrid(event, onLeave) {
  const control = event.target;
  if (!(control instanceof HTMLInputElement || control instanceof HTMLSelectElement)) return;
  const [cell, row] = [control.closest("td"), control.closest("tr")];
  const step = stepOf(event, control);
  if (!step || !cell || !row || event.altKey || event.ctrlKey || event.metaKey || event.isComposing) return;
  event.preventDefault();
  const nextCell = row.closest("table")?.rows[row.rowIndex + step[0]]?.cells[cell.cellIndex + step[1]];
  const next = nextCell && firstIn(nextCell, CONTROLS);
  next?.focus();
  if (next instanceof HTMLInputElement) next.select();
  if (!next && event.key === "Enter" && !event.shiftKey) onLeave();
}
