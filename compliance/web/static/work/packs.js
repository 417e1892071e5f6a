// Changing the pack: from the list in the header, or when a file fits another.

import { writeAddress } from "../base/address.js";
import { button, byId, byIdAs, el, fill } from "../base/dom.js";
import { showingErrors } from "../base/messages.js";
import { ask } from "../base/server.js";
import { pack, state } from "../base/state.js";
import { say } from "../base/words.js";
import { goToDesk, openFile, usePack } from "./open_draft.js";

/** @import { PackName } from "../base/types.js" */

/** @type {PackName[]} */
let installed = [];

/**
 * @param {string} name
 * @param {string} [file] To open under that pack.
 */
async function changeTo(name, file) {
  await goToDesk();
  await usePack(name);
  writeAddress("replaceState");
  if (file) await openFile(file);
}

/**
 * @param {PackName} other
 * @param {string} [file]
 */
export function packOffer(other, file) {
  const change = showingErrors(() => changeTo(other.name, file));
  return [say("fitsOther", other.title), " ", button(say("changePack"), change, { id: "change-pack" })];
}

function fillList() {
  const known = installed.length ? installed : [{ name: pack().pack, title: pack().title }];
  const options = known.map(({ name, title }) => el("option", { value: name, selected: name === pack().pack }, title));
  fill(byId("pack"), options);
}

/** Loading every pack takes a moment, so the list is completed afterwards. */
export const showPacks = showingErrors(async () => {
  installed = [];
  fillList();
  installed = (await ask("packs")).packs;
  fillList();
});

export function listenToPacks() {
  const list = byIdAs("pack", HTMLSelectElement);
  const change = showingErrors(async () => {
    try {
      await changeTo(list.value);
    } finally {
      list.value = state.pack?.pack ?? "";
    }
  });
  list.addEventListener("change", change);
}
