// Plots and legends. The server has already laid the plots out.

import { el, svg } from "../base/dom.js";
import { shapeOf } from "./shapes.js";

/** @import { Plot } from "../base/types.js" */

/**
 * @param {string} style
 * @param {string} text
 * @param {"line" | "shaded" | "dot"} shape
 */
export function legendEntry(style, text, shape = "line") {
  const className = `as-${style} ${shape}`;
  const marks = {
    dot: () => svg("circle", { class: className, cx: 10, cy: 6, r: 4.5 }),
    line: () => svg("path", { class: className, d: "M0 6H20" }),
    shaded: () => svg("path", { class: className, d: "M1 1H19V11H1Z" }),
  };
  const ownShape = shape === "dot" ? shapeOf(style) : null;
  return el("li", {}, ownShape ?? svg("svg", { viewBox: "0 0 20 12", "aria-hidden": "true" }, marks[shape]()), text);
}

/** @param {Plot} plot */
export function figure(plot) {
  const drawing = svg(
    "svg",
    { viewBox: `-8 0 ${plot.size + 16} ${plot.size}`, role: "img", "aria-label": plot.title },
    svg("path", { class: "as-grid", d: plot.grid.join("") }),
    plot.paths.map(([style, d]) => svg("path", { class: `as-${style}`, d })),
    plot.dots.map(([style, cx, cy]) => svg("circle", { class: `as-${style} dot`, cx, cy, r: 4 })),
    plot.ticks.map(([text, x, y, anchor]) => svg("text", { x, y, "text-anchor": anchor }, text)),
  );
  const entries = plot.legend.map(([style, text]) => legendEntry(style, text));
  const notes = plot.notes.map((note) => el("li", {}, note));
  return el("figure", {}, el("b", {}, plot.title), drawing, el("ul", { class: "legend" }, entries, notes));
}
