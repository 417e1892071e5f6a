// Telling the user something: in a notice over the page, or in a dialog.

import { button, byId, byIdAs, el, fill } from "./dom.js";
import { messageOf, NoAnswer } from "./errors.js";
import { say } from "./words.js";

/** @import { Content } from "./types.js" */

const BRIEF_NOTICE_MS = 8000;
let timer = 0;

/**
 * Show a notice until the user closes it. An empty text removes the notice.
 * @param {string} text
 */
export function notify(text) {
  clearTimeout(timer);
  byId("notice").hidden = !text;
  fill(byId("notice"), text && [el("span", {}, text), button(say("close"), clearNotice)]);
}

export const clearNotice = () => notify("");

/**
 * Show a notice that goes away by itself, for something that went well.
 * @param {string} text
 */
export function notifyBriefly(text) {
  notify(text);
  timer = setTimeout(clearNotice, BRIEF_NOTICE_MS);
}

/**
 * Wrap an event handler, so that an error in it is shown as a notice.
 * @template {unknown[]} Values
 * @param {(...values: Values) => unknown} action
 * @returns {(...values: Values) => Promise<void>}
 */
export function showingErrors(action) {
  return async (...values) => {
    try {
      await action(...values);
    } catch (error) {
      if (!(error instanceof NoAnswer)) notify(messageOf(error));
    }
  };
}

export const closeDialog = () => byIdAs("dialog", HTMLDialogElement).close();

/**
 * @param {string} title
 * @param {Content[]} content
 */
export function showDialog(title, ...content) {
  const dialog = byIdAs("dialog", HTMLDialogElement);
  const heading = el("h2", { id: "dialog-title" }, title);
  fill(dialog, el("div", { class: "heading" }, heading, button(say("close"), closeDialog)), content);
  if (!dialog.open) dialog.showModal();
}
