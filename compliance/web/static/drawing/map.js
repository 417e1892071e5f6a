// The map: named layers of the server's features, with a legend. It has no tiles.

import * as L from "/leaflet/leaflet-src.esm.js";
import { byId, el, fill, firstIn } from "../base/dom.js";
import { pack } from "../base/state.js";
import { say } from "../base/words.js";
import { placeLabels } from "./labels.js";
import { legendEntry } from "./plots.js";
import { shapeOf } from "./shapes.js";
import { showTowns } from "./towns.js";

/** @import { Feature } from "../base/types.js" */
/** @typedef {(typeof LAYER_NAMES)[number]} LayerName */
/** @typedef {(feature: Feature) => void} OnStart Called when the user clicks a point that starts or opens a record. */

/** From the bottom up. Each layer is drawn in a Leaflet pane of the same name. */
const LAYER_NAMES = /** @type {const} */ (["backdrop", "area", "exhibits", "overview", "proposal"]);
const OPENING_ZOOM = 5;

/** @type {Map<LayerName, { features: Feature[], group: L.LayerGroup, inView: L.FeatureGroup }>} */
const layers = new Map();

/** @type {Feature[]} */
let towns = [];
let labelFrame = 0;

export const map = L.map("map", {
  attributionControl: false,
  zoomSnap: 0.25,
  minZoom: 1,
  maxZoom: 15,
  zoomAnimation: false,
  fadeAnimation: false,
});
map.fitWorld();
L.control.scale({ imperial: false }).addTo(map);
for (const [order, name] of LAYER_NAMES.entries()) map.createPane(name).style.zIndex = String(400 + order);
map.getPanes().tooltipPane.style.zIndex = "550"; // under the site's marker
map.createPane("towns").style.zIndex = "540";
map.on("moveend", arrangeLabels);
map.on("click", () => {
  if (document.body.dataset.view === "record" && !isLarge()) byId("enlarge").click();
});
document.addEventListener("keydown", ({ key }) => {
  if (key === "Escape" && isLarge() && !document.querySelector("dialog[open]")) byId("enlarge").click();
});
new ResizeObserver(() => map.invalidateSize({ animate: false })).observe(byId("map"));

const isLarge = () => document.body.classList.contains("large-map");

/** It waits for the next frame, since Leaflet moves its points only after it says that the map has moved. */
export function arrangeLabels() {
  cancelAnimationFrame(labelFrame);
  labelFrame = requestAnimationFrame(() => showTowns(map, towns, placeLabels(byId("map"))));
}

/** Show the pack's own part of the world. */
export function centreMap() {
  const { map_centre: centre, map_bounds: bounds } = pack();
  map.invalidateSize({ animate: false });
  if (centre) map.setView(centre, OPENING_ZOOM, { animate: false });
  else if (bounds) map.fitBounds(L.latLngBounds([bounds[0], bounds[1]], [bounds[2], bounds[3]]), { animate: false });
  else map.fitWorld({ animate: false });
}

/** @param {string} credit For what is drawn over the base map. */
export function showCredit(credit) {
  byId("map-credit").textContent = pack().map_credit;
  byId("map-credit").title = credit;
}

/**
 * Give a control its tooltip, and its name for screen readers.
 * @param {HTMLElement | null | undefined} control
 * @param {string} title
 */
export function setTitle(control, title) {
  control?.setAttribute("title", title);
  control?.setAttribute("aria-label", title);
}

export function translateMap() {
  setTitle(firstIn(byId("map"), ".leaflet-control-zoom-in"), say("zoomIn"));
  setTitle(firstIn(byId("map"), ".leaflet-control-zoom-out"), say("zoomOut"));
  showCredit("");
}

/**
 * @param {Feature} feature
 * @param {LayerName} pane
 * @param {OnStart} [onStart]
 */
function drawFeature(feature, pane, onStart) {
  const { geometry, label, style } = feature;
  if (geometry.type !== "Point") {
    const isShaded = pane === "area" || style === "area";
    const className = isShaded ? `as-${style} shaded` : `as-${style}`;
    return L.geoJSON(geometry, { pane, interactive: false, style: { className, fill: isShaded || style === "land" } });
  }
  const { start } = feature.properties;
  const [longitude, latitude] = geometry.coordinates;
  const shape = shapeOf(style);
  const icon = shape && L.divIcon({ html: el("div", {}, shape), className: "shape", iconSize: [16, 16] });
  const look = { pane, radius: start ? 7 : 4.5, className: `as-${style} dot`, bubblingMouseEvents: false };
  const dot = icon
    ? L.marker([latitude, longitude], { pane, icon, keyboard: false, zIndexOffset: style === "unused" ? 0 : 1000 })
    : L.circleMarker([latitude, longitude], look);
  if (label) {
    const permanent = feature.in_view || pack().labelled_layers.includes(feature.layer);
    const text = el("span", {}, label); // Leaflet would take a string for markup
    dot.bindTooltip(text, { permanent, direction: "right", className: permanent ? "name" : "" });
  }
  dot.on("mouseover", () => dot.getTooltip()?.getElement()?.classList.add("pointed"));
  dot.on("mouseout", () => dot.getTooltip()?.getElement()?.classList.remove("pointed"));
  if (onStart) dot.on("click", () => onStart(feature));
  return dot;
}

function showLegend() {
  /** @type {Map<string, HTMLElement>} */
  const entries = new Map();
  for (const [name, { features }] of layers) {
    for (const { legend, style, geometry } of features) {
      const outline = name === "area" || style === "area" ? "shaded" : "line";
      const shape = geometry.type === "Point" ? "dot" : outline;
      const key = String([style, shape, legend]);
      if (legend && style !== "land" && !entries.has(key)) entries.set(key, legendEntry(style, legend, shape));
    }
  }
  fill(byId("legend"), [...entries.values()]);
}

/**
 * @param {LayerName} name
 * @param {Feature[]} all
 * @param {OnStart} [onStart]
 */
export function showLayer(name, all, onStart) {
  if (name === "backdrop") towns = all.filter((feature) => feature.style === "town");
  const features = all.filter((feature) => feature.style !== "town");
  layers.get(name)?.group.remove();
  const drawn = features.map((feature) => drawFeature(feature, name, onStart));
  const inView = L.featureGroup(drawn.filter((_, index) => features[index].in_view));
  layers.set(name, { features, inView, group: L.layerGroup(drawn).addTo(map) });
  showLegend();
  const hasLand = [...layers.values()].some((layer) => layer.features[0]?.style === "land");
  byId("map").classList.toggle("coastal", hasLand); // whatever is not land is then coloured as sea
  arrangeLabels();
}

/** @param {LayerName} name */
export const clearLayer = (name) => showLayer(name, []);

/**
 * Bring into view the features of a layer that are marked `in_view`.
 * @param {LayerName} name
 */
export function zoomToLayer(name) {
  const bounds = layers.get(name)?.inView.getBounds();
  map.invalidateSize({ animate: false });
  if (bounds?.isValid()) map.fitBounds(bounds, { padding: [30, 30], maxZoom: 10, animate: false });
}
