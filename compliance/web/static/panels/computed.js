// Fields that follow the others until the user types a figure of their own. The server works the figures out.
//
// A field follows only if it was blank, or was seen to agree with its computed figure. So a wrong figure in an opened
// file is never rewritten.

import { button, byId, fill } from "../base/dom.js";
import { idOf } from "../base/fields.js";
import { amended, changed, draft, edit, getValue, setValue } from "../base/state.js";
import { say } from "../base/words.js";
import { showValue } from "./form.js";

/** @import { Computed } from "../base/types.js" */
/** @typedef {Map<string, { text: string, figure: number }>} Followers What each held, when it last agreed. */

/** @type {WeakMap<unknown[], Followers>} */
const followersByFile = new WeakMap();

/** @param {Computed} computed */
const nameOf = ({ path }) => String([draft().index, ...path]);

/** @param {Computed} computed */
const textOf = ({ path }) => String(getValue(path) ?? "");

function followers() {
  const known = followersByFile.get(draft().records) ?? new Map();
  followersByFile.set(draft().records, known);
  return known;
}

/** @param {Computed} computed */
const follows = (computed) => followers().get(nameOf(computed))?.text === textOf(computed);

/**
 * @param {Computed} computed
 * @param {number} figure
 */
function write(computed, figure) {
  setValue(computed.path, figure);
  showValue(computed.path, String(figure));
  followers().set(nameOf(computed), { text: String(figure), figure });
}

/** @param {Computed} computed */
function isToBeFilled(computed) {
  const isBeingTyped = document.activeElement?.id === idOf(computed.path);
  return !textOf(computed) && Boolean(draft().isEdited) && !isBeingTyped;
}

/**
 * Bring the followers up to date, as part of the edit that moved them. Returns whether the record changed.
 * @param {Computed[]} fields
 */
export function followComputed(fields) {
  let hasWritten = false;
  for (const computed of fields) {
    const { value, agrees } = computed;
    if (!follows(computed)) followers().delete(nameOf(computed));
    if (value === null) continue;
    const last = followers().get(nameOf(computed));
    if (isToBeFilled(computed) || (last && last.figure !== value)) {
      write(computed, value);
      hasWritten = true;
    } else if (agrees) {
      followers().set(nameOf(computed), { text: textOf(computed), figure: value });
    }
  }
  if (hasWritten) amended();
  return hasWritten;
}

/**
 * Say under each field that it follows, or offer its computed figure.
 * @param {Computed[]} fields
 */
export function showComputed(fields) {
  for (const note of byId("form").querySelectorAll(".note")) fill(note);
  for (const computed of fields) {
    const { path, value } = computed;
    const note = document.getElementById(`${idOf(path)}-note`);
    if (note && follows(computed)) fill(note, say("computed"));
    else if (note && value !== null) {
      const use = () => {
        edit(() => write(computed, value), "value");
        byId(idOf(path)).focus();
      };
      fill(note, button(say("useComputed", value), use, { class: "link" }));
      byId(idOf(path)).onblur = () => isToBeFilled(computed) && changed("value");
    }
  }
}
