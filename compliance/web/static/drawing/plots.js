// Plots and their legends. The server has already laid them out.

import { el, svg } from "../base/dom.js";

export function key(style, text, shape = "line") {
  const mark = shape === "dot"
    ? svg("circle", { class: `as-${style} dot`, cx: 10, cy: 6, r: 4.5 })
    : svg("path", { class: `as-${style} ${shape}`, d: shape === "shaded" ? "M1 1H19V11H1Z" : "M0 6H20" });
  return el("li", {}, svg("svg", { viewBox: "0 0 20 12", "aria-hidden": "true" }, mark), text);
}

export function figure(plot) {
  return el("figure", {}, el("b", {}, plot.title),
    svg("svg", { viewBox: `-8 0 ${plot.size + 16} ${plot.size}`, role: "img", "aria-label": plot.title },
      svg("path", { class: "as-grid", d: plot.grid.join("") }),
      plot.paths.map(([style, d]) => svg("path", { class: `as-${style}`, d })),
      plot.dots.map(([style, cx, cy]) => svg("circle", { class: `as-${style} dot`, cx, cy, r: 4 })),
      plot.ticks.map(([text, x, y, anchor]) => svg("text", { x, y, "text-anchor": anchor }, text))),
    el("ul", { class: "legend" }, plot.legend.map(([style, text]) => key(style, text))));
}
