// Severities and verdicts as coloured words, each with a mark for those who cannot tell the colours apart.

import { el } from "../base/dom.js";
import { pack } from "../base/state.js";

/** @import { Verdict } from "../base/types.js" */

/** @type {Record<string, string | undefined>} */
const MARKS = { pass: "✓", fail: "✕", error: "✕", undecided: "?", warning: "!" };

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
