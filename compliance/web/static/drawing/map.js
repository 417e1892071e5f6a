// The map: named layers of the server's features, with a legend. It has no tiles.

import * as L from "/leaflet/leaflet-src.esm.js";
import { byId, el, fill } from "../base/dom.js";
import { placeNames } from "./labels.js";
import { key } from "./plots.js";
import { state } from "../base/state.js";
import { say } from "../base/words.js";

const PANES = ["backdrop", "area", "exhibits", "overview", "proposal"];
const layers = new Map();

export const map = L.map("map", {
  attributionControl: false, zoomSnap: 0.25, minZoom: 3, maxZoom: 15, zoomAnimation: false, fadeAnimation: false,
});
map.fitWorld();
L.control.scale({ imperial: false }).addTo(map);
PANES.forEach((name, order) => (map.createPane(name).style.zIndex = 400 + order));
map.getPane("tooltipPane").style.zIndex = 550; // under the site's marker
new ResizeObserver(() => map.invalidateSize({ animate: false })).observe(byId("map"));

export function centreMap() {
  if (state.pack.map_centre) map.setView(state.pack.map_centre, 5, { animate: false });
}

export function translateMap() {
  for (const [name, word] of [["in", "zoomIn"], ["out", "zoomOut"]]) {
    const control = byId("map").querySelector(`.leaflet-control-zoom-${name}`);
    control.title = control.ariaLabel = say(word);
  }
}

map.on("moveend", () => placeNames(byId("map")));

function drawn(feature, pane, onStart) {
  const { geometry, label, properties, style } = feature;
  if (geometry.type !== "Point") {
    const className = `as-${style}${pane === "area" ? " shaded" : ""}`;
    return L.geoJSON(geometry, { pane, interactive: false, style: { className, fill: style === "land" || pane === "area" } });
  }
  const radius = properties.start ? 7 : 4.5;
  const dot = L.circleMarker(geometry.coordinates.toReversed(), { pane, radius, className: `as-${style} dot` });
  const permanent = feature.in_view || state.pack.labelled_layers.includes(feature.layer);
  // Leaflet would take a string for markup.
  if (label) dot.bindTooltip(el("span", {}, label), { permanent, direction: "right", className: permanent ? "name" : "" });
  dot.on("mouseover", () => dot.getTooltip()?.getElement()?.classList.add("pointed"));
  dot.on("mouseout", () => dot.getTooltip()?.getElement()?.classList.remove("pointed"));
  if (properties.start) dot.on("click", () => onStart(properties.start));
  return dot;
}

function showLegend() {
  const keys = new Map();
  for (const [name, { features }] of layers) {
    for (const { legend, style, geometry } of features.filter((feature) => feature.legend)) {
      const shape = geometry.type === "Point" ? "dot" : name === "area" ? "shaded" : "line";
      if (!keys.has(legend)) keys.set(legend, key(style, legend, shape));
    }
  }
  fill(byId("legend"), [...keys.values()]);
  byId("map").classList.toggle("coastal", [...layers.values()].some(({ features }) => features[0]?.style === "land"));
}

export function showLayer(name, features, onStart) {
  layers.get(name)?.group.remove();
  const parts = features.map((feature) => drawn(feature, name, onStart));
  const framed = L.featureGroup(parts.filter((_, index) => features[index].in_view));
  layers.set(name, { features, framed, group: L.layerGroup(parts).addTo(map) });
  showLegend();
  placeNames(byId("map"));
}

/** Bring into view what some layers ask to be seen. */
export function frame(...names) {
  const bounds = L.latLngBounds([]);
  for (const name of names) if (layers.has(name)) bounds.extend(layers.get(name).framed.getBounds());
  map.invalidateSize({ animate: false });
  if (bounds.isValid()) map.fitBounds(bounds, { padding: [30, 30], maxZoom: 10, animate: false });
}
