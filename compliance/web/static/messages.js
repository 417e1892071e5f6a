// Telling the user something: in a bar under the header, or in a dialog.

import { button, byId, el, fill } from "./dom.js";
import { say } from "./words.js";

export function notify(text) {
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
