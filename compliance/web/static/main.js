// Starting the page, and passing each change to the parts that show it.

import { byId, byIdAs } from "./base/dom.js";
import { clearNotice, showingErrors } from "./base/messages.js";
import { ask, pulse, watchServer } from "./base/server.js";
import { changed, onChange, redo, restore, state, undo } from "./base/state.js";
import { language, setLanguage } from "./base/words.js";
import { centreMap, showLayer, translateMap, zoomToLayer } from "./drawing/map.js";
import { zoomToSite } from "./drawing/site.js";
import { showDownloads } from "./panels/downloads.js";
import { showForm } from "./panels/form.js";
import { acceptFiles, startDraft } from "./panels/open_draft.js";
import { leaveStartScreen, showStartScreen } from "./panels/start_screen.js";
import { closePreview, outdatePreview, showSuggestions } from "./panels/suggestions.js";
import { showSupplies } from "./panels/supplies.js";
import { cancelCheck, checkSoon, keepMapView, resetDrawings } from "./panels/verdict.js";

/** @import { Change, View } from "./base/types.js" */

/** @param {Change} change */
function show(change) {
  document.body.dataset.view = state.view;
  byId("to-draft").hidden = !state.draft;
  byIdAs("undo", HTMLButtonElement).disabled = !state.past.length;
  byIdAs("redo", HTMLButtonElement).disabled = !state.future.length;
  if (change === "record" || change === "view") {
    closePreview();
    resetDrawings();
    leaveStartScreen();
    byId("left").scrollTop = 0;
  }
  outdatePreview();
  if (state.view === "start") {
    cancelCheck();
    showStartScreen();
    return;
  }
  if (change !== "value" && change !== "data") showForm();
  checkSoon();
}

/**
 * Fetch the pack's description in a language, and show the parts of the page that depend on nothing else.
 * @param {string} chosenLanguage
 */
async function loadPack(chosenLanguage) {
  setLanguage(chosenLanguage);
  state.pack = await ask("describe");
  document.title = state.pack.title;
  byId("title").textContent = state.pack.title;
  byId("map-box").hidden = !state.pack.has_map;
  translateMap();
  showSuggestions();
  showDownloads();
  const backdrop = await ask("backdrop");
  showLayer("backdrop", backdrop.features);
}

/** @param {View} view */
function goTo(view) {
  state.view = view;
  clearNotice();
  changed("view");
}

async function switchLanguage() {
  await loadPack(language === "es" ? "en" : "es");
  localStorage.setItem("language", language);
  showSupplies();
  goTo(state.view);
}

function toggleLargeMap() {
  const isLarge = document.body.classList.toggle("large-map");
  byId("enlarge").ariaPressed = String(isLarge);
  zoomToLayer("exhibits");
}

/**
 * Ctrl-Z and Ctrl-Y. In a text box that is not part of the record, they are left to the browser.
 * @param {KeyboardEvent} event
 */
function undoOrRedo(event) {
  const key = event.key?.toLowerCase(); // the browser's autofill sends events that have no key
  const isShortcut = (event.ctrlKey || event.metaKey) && !event.altKey && (key === "z" || key === "y");
  const isInOtherBox = event.target instanceof Element && event.target.closest("aside input, #preview input");
  if (!isShortcut || isInOtherBox || state.view !== "record") return;
  event.preventDefault();
  if (key === "y" || event.shiftKey) redo();
  else undo();
}

function listen() {
  const clicks = {
    "to-start": () => goTo("start"),
    "to-draft": () => goTo("record"),
    new: () => startDraft(""),
    undo,
    redo,
    language: showingErrors(switchLanguage),
    "to-site": zoomToSite,
    fit: () => zoomToLayer("exhibits"),
    enlarge: toggleLargeMap,
  };
  for (const [id, action] of Object.entries(clicks)) byId(id).addEventListener("click", action);
  for (const name of ["pointerdown", "wheel", "keydown"]) {
    byId("map-box").addEventListener(name, keepMapView, { capture: true, passive: true });
  }
  document.addEventListener("keydown", undoOrRedo);
  acceptFiles();
  onChange(show);
}

/** The user's last choice, or else the server's, or else the browser's. */
async function firstLanguage() {
  return localStorage.getItem("language") ?? (await pulse()).language ?? navigator.language.slice(0, 2);
}

async function main() {
  await loadPack(await firstLanguage());
  centreMap();
  restore();
  showSupplies();
  listen();
  show("view");
  watchServer();
}

showingErrors(main)();
