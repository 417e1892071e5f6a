// Where there is room: the open area of a channel, and the channels that are open at a point of the map.

import * as L from "/leaflet/leaflet-src.esm.js";
import { button, buttonRow, byId, byIdAs, el, fill, smallPrint } from "../base/dom.js";
import { showingErrors } from "../base/messages.js";
import { inPageWords } from "../base/prose.js";
import { ask, cancel } from "../base/server.js";
import { pack, state } from "../base/state.js";
import { say } from "../base/words.js";
import { clearLayer, map, showLayer } from "../drawing/map.js";
import { openDraft } from "../work/open_draft.js";

const isOnDesk = () => state.view === "start" && pack().has_desk;

/** Draw the chosen channel's area again, as the register may have changed. */
export const showOpenings = showingErrors(async () => {
  const list = byIdAs("opening", HTMLSelectElement);
  clearLayer("area");
  map.closePopup();
  fill(byId("opening-notes"));
  if (byId("opening-choice").hidden || !isOnDesk()) return;
  list.disabled = true;
  fill(byId("opening-notes"), smallPrint(say("searching")));
  const { channels, notes } = await ask("openings").finally(() => fill(byId("opening-notes")));
  const chosen = Math.max(list.selectedIndex, 0);
  const names = Object.keys(channels);
  fill(
    list,
    names.map((name, index) => el("option", { selected: index === chosen }, name)),
  );
  list.disabled = false;
  list.onchange = () => showLayer("area", channels[list.value]);
  showLayer("area", channels[list.value]);
  const cautions = notes.map((note) => smallPrint(inPageWords(note)));
  fill(byId("opening-notes"), el("details", {}, el("summary", {}, say("distancesAlone")), cautions));
});

export function leaveOpenings() {
  cancel("openings", "place");
  map.closePopup();
}

const showPlace = showingErrors(async (/** @type {L.LatLng} */ at) => {
  const { text, starts } = await ask("place", { point: [at.lat, at.wrap().lng] });
  const buttons = starts.map(({ title, record }) => {
    const start = showingErrors(() => openDraft({ file: "", records: [record], index: 0, unread: [] }));
    return button(title, start, { class: "opening" });
  });
  const content = el(
    "div",
    { id: "place", tabindex: -1 },
    buttons.length > 0 && [el("b", {}, pack().desk_words.start_here), buttonRow(buttons)],
    text.map((line) => smallPrint(inPageWords(line))),
  );
  L.popup({ maxWidth: 340, maxHeight: 220, closeButton: false }).setLatLng(at).setContent(content).openOn(map);
  content.focus({ preventScroll: true });
});

export function listenToOpenings() {
  byId("openings").addEventListener("click", () => {
    const isShown = !byId("opening-choice").toggleAttribute("hidden");
    byId("openings").ariaPressed = String(isShown);
    cancel("openings");
    showOpenings();
  });
  map.on("click", ({ latlng }) => isOnDesk() && showPlace(latlng));
  byId("map").addEventListener("keydown", ({ key, target }) => {
    if (key === "Escape") map.closePopup();
    if (key === "Enter" && target === byId("map") && isOnDesk()) showPlace(map.getCenter());
  });
}
