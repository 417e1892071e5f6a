// The base map's towns: the largest in view that have room, once everything else has its place.

import * as L from "/leaflet/leaflet-src.esm.js";
import { el, fill } from "../base/dom.js";
import { grown, isFree } from "./labels.js";

/** @import { Feature } from "../base/types.js" */

const PIXELS_PER_TOWN = 22000;
const LETTER_PX = 6.4;
const HEIGHT_PX = 14;
const CLEAR_PX = 12;

/**
 * @param {L.Map} map
 * @param {Feature[]} towns The most populous first.
 * @param {DOMRect[]} taken
 */
export function showTowns(map, towns, taken) {
  const frame = map.getContainer().getBoundingClientRect();
  const view = map.getBounds();
  const shown = [];
  for (const { geometry, label } of towns) {
    if (shown.length >= (frame.width * frame.height) / PIXELS_PER_TOWN) break;
    if (geometry.type !== "Point") continue;
    const place = L.latLng(geometry.coordinates[1], geometry.coordinates[0]);
    if (!view.contains(place)) continue;
    const { x, y } = map.latLngToContainerPoint(place);
    const box = new DOMRect(frame.x + x - 2, frame.y + y - HEIGHT_PX / 2, 10 + label.length * LETTER_PX, HEIGHT_PX);
    if (!isFree(box, frame, taken)) continue;
    taken.push(grown(box, CLEAR_PX));
    const town = el("span", { class: "town", "aria-hidden": "true" }, label);
    L.DomUtil.setPosition(town, map.latLngToLayerPoint(place).subtract([2, HEIGHT_PX / 2]));
    shown.push(town);
  }
  const pane = map.getPane("towns");
  if (pane) fill(pane, shown);
}
