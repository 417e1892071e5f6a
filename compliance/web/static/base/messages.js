// Telling the user something: in a note at the foot of the page, or in a dialog.

import { button, byId, el, fill } from "./dom.js";
import { say } from "./words.js";

const NEWS_MS = 8000;
let timer;

/** Good news goes away by itself. */
export function announce(text) {
  notify(text);
  timer = setTimeout(() => notify(""), NEWS_MS);
}

export function notify(text) {
  clearTimeout(timer);
  byId("notice").hidden = !text;
  fill(byId("notice"), text && [el("span", {}, text), button(say("close"), () => notify(""))]);
}

/** An event handler that shows what goes wrong in it. */
export const reporting = (action) => async (...values) => {
  try {
    await action(...values);
  } catch (error) {
    if (!error.isSilent) notify(error.message);
  }
};

export function showDialog(title, ...content) {
  const dialog = byId("dialog");
  const close = button(say("close"), () => dialog.close());
  fill(dialog, el("div", { class: "heading" }, el("h2", { id: "dialog-title" }, title), close), content);
  if (!dialog.open) dialog.showModal();
  return dialog;
}
