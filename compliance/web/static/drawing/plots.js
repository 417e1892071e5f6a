// Plots and legends. The server has already laid the plots out.

import { button, el, svg } from "../base/dom.js";
import { showDialog } from "../base/messages.js";
import { inPageWords } from "../base/prose.js";
import { say } from "../base/words.js";
import { shapeOf } from "./shapes.js";

/** @import { Plot } from "../base/types.js" */

/**
 * @param {string} style
 * @param {number} cx
 * @param {number} cy
 */
const dotAt = (style, cx, cy) => svg("circle", { class: `as-${style} dot`, cx, cy, r: 4.5 });

/**
 * @param {string} style
 * @param {string} text
 * @param {"line" | "shaded" | "dot"} shape
 */
export function legendEntry(style, text, shape = "line") {
  const d = shape === "line" ? "M0 7H20" : "M1 2H19V12H1Z";
  const mark = shape === "dot" ? dotAt(style, 10, 7) : svg("path", { class: `as-${style} ${shape}`, d });
  const ownShape = shape === "dot" ? shapeOf(style) : null;
  return el("li", {}, ownShape ?? svg("svg", { viewBox: "0 0 20 14", "aria-hidden": "true" }, mark), text);
}

/** @param {Plot} plot */
function drawingOf(plot) {
  return svg(
    "svg",
    { class: "plot", viewBox: `-8 0 ${plot.size + 16} ${plot.size}`, role: "img", "aria-label": plot.title },
    svg("path", { class: "as-grid", d: plot.grid.join("") }),
    plot.ticks.map(([text, x, y, anchor]) => svg("text", { x, y, "text-anchor": anchor }, text)),
    plot.paths.map(([style, d]) => svg("path", { class: `as-${style}`, d })),
    plot.dots.map((dot) => dotAt(...dot)),
  );
}

/** @param {Plot} plot */
function legendOf(plot) {
  const entries = plot.legend.map(([style, text, isDots]) => legendEntry(style, text, isDots ? "dot" : "line"));
  const notes = plot.notes.map((note) => el("li", { class: "quiet" }, inPageWords(note)));
  return el("ul", { class: "legend" }, entries, notes);
}

/** @param {Plot} plot */
export function figure(plot) {
  const enlarge = () => showDialog(plot.title, el("figure", { class: "enlarged" }, drawingOf(plot), legendOf(plot)));
  const label = say("enlargePlot", plot.title);
  const opener = button("⤢", enlarge, { class: "enlarge", "aria-label": label, title: label });
  const drawing = drawingOf(plot);
  drawing.addEventListener("click", () => {
    opener.focus({ preventScroll: true }); // closing the dialog comes back here
    enlarge();
  });
  return el("figure", {}, el("div", { class: "heading" }, el("b", {}, plot.title), opener), drawing, legendOf(plot));
}
