// Starting the page, and passing each change to the parts that show it.

import { currentAddress, takeToken } from "./base/address.js";
import { byId, byIdAs } from "./base/dom.js";
import { clearNotice, showingErrors } from "./base/messages.js";
import { ask, pulse, send, watchServer } from "./base/server.js";
import { changed, onChange, pack, redo, state, undo } from "./base/state.js";
import { takeOverFromVersion2 } from "./base/storage.js";
import { language, say, setLanguage } from "./base/words.js";
import { clearDesk } from "./desk/desk.js";
import { listenToOpenings } from "./desk/openings.js";
import { leaveStartScreen, showStartScreen } from "./desk/start_screen.js";
import { centreMap, showLayer, translateMap, zoomToLayer } from "./drawing/map.js";
import { zoomToSite } from "./drawing/site.js";
import { showDownloads } from "./panels/downloads.js";
import { showForm } from "./panels/form.js";
import { closePreview, outdatePreview, showSuggestions } from "./panels/suggestions.js";
import { showSupplies } from "./panels/supplies.js";
import { cancelCheck, checkSoon, keepMapView, resetDrawings } from "./panels/verdict.js";
import { acceptFiles, followAddress, goToDesk, onPackChange, startDraft } from "./work/open_draft.js";
import { listenToPacks, showPacks } from "./work/packs.js";
import { noteDraft, reportConflict, saveSoon, trouble } from "./work/saving.js";

/** @import { Answers, Change } from "./base/types.js" */

/** The server's stamp of the settings when they were last described. */
let describedVersion = "";

function showWhyNotSaving() {
  const { is_visitor: isVisitor, can_write: canWrite } = pack();
  byId("cannot-save").hidden = canWrite && state.hasToken;
  const whyUnwritable = isVisitor ? "visitor" : "readOnly";
  byId("cannot-save").textContent = say(canWrite ? "noToken" : whyUnwritable);
}

/** @param {Change} change */
function show(change) {
  document.body.dataset.view = state.view;
  const { home, record } = pack().manual;
  byId("manual").setAttribute("href", (state.view === "record" && record) || home || "");
  showWhyNotSaving();
  showSupplies();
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
  noteDraft();
  saveSoon();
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
  showPacks();
  clearDesk();
  byId("map-box").hidden = !state.pack.has_map;
  translateMap();
  showSuggestions();
  showDownloads();
  const backdrop = await ask("backdrop");
  showLayer("backdrop", backdrop.features);
}

/** @param {string} name */
async function usePack(name) {
  await send("describe", { pack: name, supplied: {} }); // if it cannot be used, the page stays as it is
  Object.assign(state, { chosenPack: name, supplied: {}, leavesFolderOut: false });
  await loadPack(language);
  takeOverFromVersion2(pack());
  centreMap();
  changed("view");
}

async function switchLanguage() {
  await loadPack(language === "es" ? "en" : "es");
  localStorage.setItem("language", language);
  clearNotice();
  changed("view");
}

/**
 * Follow what has changed outside this page: the token, the settings, and the draft's own file.
 * @param {Answers["pulse"]} answer
 * @param {boolean} isDraftAsItWas Whether the draft was neither edited nor saved while the answer was on its way.
 */
async function onPulse({ version, has_token: hasToken, saved_digest: savedDigest }, isDraftAsItWas) {
  const before = JSON.stringify([state.hasToken, pack().supplies, pack().can_write]);
  const { draft, pack: described } = state;
  state.hasToken = hasToken;
  if (isDraftAsItWas && draft?.saved_as && !draft.isGone && savedDigest !== draft.saved_digest) reportConflict();
  if (version !== describedVersion) {
    const latest = await send("describe", {});
    if (state.pack === described) state.pack = latest;
    describedVersion = version;
  }
  if (before !== JSON.stringify([state.hasToken, pack().supplies, pack().can_write])) changed("data");
  saveSoon();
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
  const isInOtherBox = event.target instanceof Element && event.target.closest("aside input, #preview input, dialog");
  if (!isShortcut || isInOtherBox || state.view !== "record") return;
  event.preventDefault();
  if (key === "y" || event.shiftKey) redo();
  else undo();
}

function listen() {
  const clicks = {
    "to-start": showingErrors(() => goToDesk()),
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
  window.addEventListener("popstate", followAddress);
  window.addEventListener("beforeunload", (event) => trouble.isOnlyInTab && event.preventDefault());
  acceptFiles();
  listenToOpenings();
  listenToPacks();
  onPackChange(usePack);
  onChange(show);
}

async function main() {
  takeToken();
  state.chosenPack = currentAddress().pack;
  const { language: ofServer, has_token: hasToken } = await pulse();
  state.hasToken = hasToken;
  await loadPack(localStorage.getItem("language") ?? ofServer ?? navigator.language.slice(0, 2));
  takeOverFromVersion2(pack());
  centreMap();
  listen();
  await followAddress();
  watchServer(onPulse);
}

showingErrors(main)();
