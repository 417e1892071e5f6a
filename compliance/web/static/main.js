// Starting the page, and passing each change to the parts that show it.

import { byId } from "./base/dom.js";
import { showDownloads } from "./panels/downloads.js";
import { showForm } from "./panels/form.js";
import { centreMap, frame, showLayer, translateMap } from "./drawing/map.js";
import { notify, reporting } from "./base/messages.js";
import { acceptFiles, start } from "./panels/open_draft.js";
import { leaveStartScreen, showStartScreen } from "./panels/start_screen.js";
import { ask, pulse, watch } from "./base/server.js";
import { zoomToSite } from "./drawing/site.js";
import { changed, onChange, restore, state, travel } from "./base/state.js";
import { closePreview, outdatePreview, showSuggestions } from "./panels/suggestions.js";
import { showSupplies } from "./panels/supplies.js";
import { clearDrawings, follow, keepView, stopFollowing } from "./panels/verdict.js";
import { language, setLanguage } from "./base/words.js";

function show(kind) {
  document.body.dataset.view = state.view;
  byId("to-draft").hidden = !state.draft;
  byId("undo").disabled = !state.past.length;
  byId("redo").disabled = !state.future.length;
  if (kind === "record" || kind === "view") {
    closePreview();
    clearDrawings();
    leaveStartScreen();
    byId("left").scrollTop = 0;
  }
  outdatePreview();
  if (state.view === "start") {
    stopFollowing();
    showStartScreen();
    return;
  }
  if (kind !== "value" && kind !== "data") showForm();
  follow();
}

async function speak(chosen) {
  setLanguage(chosen);
  state.pack = await ask("describe");
  byId("title").textContent = document.title = state.pack.title;
  byId("map-box").hidden = !state.pack.has_map;
  translateMap();
  showSuggestions();
  showDownloads();
  showLayer("backdrop", (await ask("backdrop")).features);
}

function goTo(view) {
  state.view = view;
  notify("");
  changed("view");
}

const switchLanguage = reporting(async () => {
  await speak(language === "es" ? "en" : "es");
  localStorage.setItem("language", language);
  showSupplies();
  goTo(state.view);
});

function toggleLargeMap() {
  byId("enlarge").ariaPressed = String(document.body.classList.toggle("large-map"));
  frame("exhibits");
}

function onKey(event) {
  const key = event.key?.toLowerCase();
  const isOurs = state.view === "record" && !event.target.closest("aside input, #preview input");
  if (!isOurs || !(event.ctrlKey || event.metaKey) || event.altKey || !["z", "y"].includes(key)) return;
  event.preventDefault();
  if (key === "y" || event.shiftKey) travel("future", "past");
  else travel("past", "future");
}

reporting(async () => {
  await speak(localStorage.getItem("language") ?? (await pulse()).language ?? navigator.language.slice(0, 2));
  centreMap();
  restore();
  showSupplies();
  acceptFiles();
  const clicks = {
    "to-start": () => goTo("start"),
    "to-draft": () => goTo("record"),
    new: () => start(""),
    undo: () => travel("past", "future"),
    redo: () => travel("future", "past"),
    language: switchLanguage,
    "to-site": zoomToSite,
    fit: () => frame("exhibits"),
    enlarge: toggleLargeMap,
  };
  for (const [id, action] of Object.entries(clicks)) byId(id).addEventListener("click", action);
  for (const name of ["pointerdown", "wheel", "keydown"]) byId("map-box").addEventListener(name, keepView, { capture: true, passive: true });
  document.addEventListener("keydown", onKey);
  onChange(show);
  show("view");
  watch();
})();
