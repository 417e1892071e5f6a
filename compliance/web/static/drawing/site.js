// The site's marker, which the mouse or the arrow keys move.

import * as L from "/leaflet/leaflet-src.esm.js";
import { byId } from "../base/dom.js";
import { idOf } from "../panels/form.js";
import { map } from "./map.js";
import { edit, put, state } from "../base/state.js";
import { say } from "../base/words.js";

const STEP_PX = 6;
const CLOSE_ZOOM = 8.5;
const DRAG_MS = 120;
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

const marker = L.marker([0, 0], { draggable: true, autoPan: true, icon: L.divIcon({ className: "site", iconSize: [20, 20] }) });
let isDragged = false;
let drags = 0;
let lastSent = 0;

function spelt(degrees, letters) {
  const seconds = Math.round(Math.abs(degrees) * 3600);
  const two = (number) => String(Math.floor(number)).padStart(2, "0");
  return `${Math.floor(seconds / 3600)} ${two((seconds / 60) % 60)} ${two(seconds % 60)} ${letters[degrees < 0 ? 1 : 0]}`;
}

function moved() {
  const { lat, lng } = marker.getLatLng().wrap();
  const texts = [spelt(lat, "NS"), spelt(lng, "EW")];
  lastSent = performance.now();
  edit(() => state.pack.site.forEach((key, axis) => {
    put([key], texts[axis]);
    byId(idOf([key])).value = texts[axis];
  }), "value", `site ${drags}`);
}

marker.on("dragstart", () => {
  isDragged = true;
  drags += 1;
});
marker.on("drag", () => performance.now() - lastSent > DRAG_MS && moved());
marker.on("dragend", () => {
  isDragged = false;
  moved();
});
marker.on("keydown", ({ originalEvent: event }) => {
  if (!ARROWS[event.key]) return;
  L.DomEvent.stop(event);
  const point = map.project(marker.getLatLng()).add(L.point(ARROWS[event.key]).multiplyBy(STEP_PX));
  marker.setLatLng(map.unproject(point));
  moved();
});

export const zoomToSite = () => map.setView(marker.getLatLng(), CLOSE_ZOOM, { animate: false });

export function showSite(point) {
  if (isDragged) return;
  byId("to-site").hidden = byId("drag-hint").hidden = !point;
  if (!point) return void marker.remove();
  marker.setLatLng(point).addTo(map);
  marker.getElement().title = marker.getElement().ariaLabel = say("site");
  if (!map.getBounds().contains(point)) map.panTo(point, { animate: false });
}
