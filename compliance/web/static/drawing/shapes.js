// The shapes by which a register's entries differ on the map, for readers who cannot rely on colour.

import { svg } from "../base/dom.js";

/** @type {Record<string, string | undefined>} */
const OUTLINES = {
  unused: "M-5 0a5 5 0 1 0 10 0a5 5 0 1 0-10 0Z",
  used: "M-5-5H5V5H-5Z",
  failing: "M0-7L7 6H-7Z",
  reciprocal: "M-2-6H2V-2H6V2H2V6H-2V2H-6V-2H-2Z",
  unknown: "M0-7L7 0L0 7L-7 0Z",
};

/**
 * Null for a style that is drawn as a plain dot.
 * @param {string} style
 */
export function shapeOf(style) {
  const d = OUTLINES[style];
  if (!d) return null;
  return svg("svg", { viewBox: "-8 -8 16 16", "aria-hidden": "true" }, svg("path", { class: `dot as-${style}`, d }));
}
