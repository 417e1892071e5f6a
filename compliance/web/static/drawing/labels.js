// Placing the labels on a map, so that none covers a point or another label.

/**
 * @param {DOMRect} a
 * @param {DOMRect} b
 */
const overlap = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

/**
 * @param {DOMRect} box
 * @param {number} margin
 */
export const grown = ({ x, y, width, height }, margin) =>
  new DOMRect(x - margin, y - margin, width + 2 * margin, height + 2 * margin);

/**
 * @param {DOMRect} box
 * @param {DOMRect} frame
 * @param {DOMRect[]} taken
 */
export function isFree(box, frame, taken) {
  const isInside =
    frame.left <= box.left && box.right <= frame.right && frame.top <= box.top && box.bottom <= frame.bottom;
  return isInside && !taken.some((other) => overlap(box, other));
}

/**
 * The shifts to try, in pixels right and down from where Leaflet puts a label: on the right of its point.
 * @param {number} width
 */
function shiftsFor(width) {
  return [
    [4, 0], // right
    [-width - 16, 0], // left
    [9, 0], // right, clear of the site's marker
    [-width - 21, 0], // left, likewise
    [-width / 2 - 6, -18], // above
    [-width / 2 - 6, 18], // below
    [0, -16], // above, on the right
    [-width - 12, 16], // below, on the left
    [-width / 2 - 6, -24], // higher
    [-width / 2 - 6, 24], // lower
  ];
}

/**
 * A label for which there is no room shows only while the mouse is on its point. Returns all the room that is taken.
 * @param {HTMLElement} container
 */
export function placeLabels(container) {
  /** @type {NodeListOf<HTMLElement>} */
  const found = container.querySelectorAll(".name");
  const labels = [...found].reverse();
  for (const label of labels) label.style.translate = "";
  const frame = container.getBoundingClientRect();
  const obstacles = container.querySelectorAll(".site, .dot, .leaflet-control");
  const taken = [...obstacles].map((obstacle) => grown(obstacle.getBoundingClientRect(), 2));
  const boxes = labels.map((label) => label.getBoundingClientRect());

  for (const [index, label] of labels.entries()) {
    const { x, y, width, height } = boxes[index];
    const places = shiftsFor(width).map(([right, down]) => new DOMRect(x + right, y + down, width, height));
    const place = places.find((box) => isFree(box, frame, taken));
    label.classList.toggle("crowded", !place);
    if (place) {
      label.style.translate = `${place.x - x}px ${place.y - y}px`;
      taken.push(place);
    }
  }
  return taken;
}
