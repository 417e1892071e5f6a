// The site's marker, which the mouse or the arrow keys move.

import * as L from "/leaflet/leaflet-src.esm.js";
import { byId } from "../base/dom.js";
import { edit, pack, setValue } from "../base/state.js";
import { say } from "../base/words.js";
import { showValue } from "../panels/form.js";
import { arrangeLabels, map, setTitle } from "./map.js";

/** @import { Site } from "../base/types.js" */

const STEP_PX = 6;
const CLOSE_ZOOM = 8.5;
const DRAG_INTERVAL_MS = 120;

/** @type {Record<string, L.PointTuple | undefined>} */
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

const icon = L.divIcon({ className: "site", iconSize: [20, 20] });
const marker = L.marker([0, 0], { draggable: true, autoPan: true, icon });
let isDragged = false;
let dragCount = 0;
let lastWrittenAt = 0;

/** @param {number} number */
const twoDigits = (number) => String(Math.floor(number)).padStart(2, "0");

/**
 * Degrees, minutes and seconds, as `32 29 11 N`.
 * @param {number} degrees
 * @param {string} positive The letter for a positive coordinate.
 * @param {string} negative
 */
function formatCoordinate(degrees, positive, negative) {
  const seconds = Math.round(Math.abs(degrees) * 3600);
  const letter = degrees < 0 ? negative : positive;
  return `${Math.floor(seconds / 3600)} ${twoDigits((seconds / 60) % 60)} ${twoDigits(seconds % 60)} ${letter}`;
}

/** Put the marker's position in the draft and in the form. One drag is undone as a whole. */
function writePosition() {
  const { lat, lng } = marker.getLatLng().wrap();
  const texts = [formatCoordinate(lat, "N", "S"), formatCoordinate(lng, "E", "W")];
  const write = () => {
    for (const [axis, key] of (pack().site ?? []).entries()) {
      setValue([key], texts[axis]);
      showValue([key], texts[axis]);
    }
  };
  lastWrittenAt = performance.now();
  edit(write, "value", `site ${dragCount}`);
}

marker.on("dragstart", () => {
  isDragged = true;
  dragCount += 1;
});
marker.on("drag", () => {
  arrangeLabels();
  if (performance.now() - lastWrittenAt > DRAG_INTERVAL_MS) writePosition();
});
marker.on("dragend", () => {
  isDragged = false;
  writePosition();
});
marker.on("keydown", ({ originalEvent: event }) => {
  const direction = ARROWS[event.key];
  if (!direction) return;
  L.DomEvent.stop(event);
  const point = map.project(marker.getLatLng()).add(L.point(direction).multiplyBy(STEP_PX));
  marker.setLatLng(map.unproject(point));
  writePosition();
});

export const zoomToSite = () => map.setView(marker.getLatLng(), CLOSE_ZOOM, { animate: false });

/** @param {Site | null} site */
export function showSite(site) {
  if (isDragged) return;
  byId("to-site").hidden = !site;
  byId("drag-hint").hidden = !site;
  if (!site) {
    marker.remove();
    return;
  }
  marker.setLatLng(site).addTo(map);
  setTitle(marker.getElement(), say("site"));
  if (!map.getBounds().contains(site)) map.panTo(site, { animate: false });
  arrangeLabels();
}
