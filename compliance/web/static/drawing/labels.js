// Placing the labels on a map, so that none covers a point or another label.

/**
 * @param {DOMRect} a
 * @param {DOMRect} b
 */
const overlap = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

/**
 * The shifts to try, in pixels right and down from where Leaflet puts a label: on the right of its point.
 * @param {number} width
 */
function shiftsFor(width) {
  return [
    [4, 0], // right
    [-width - 16, 0], // left
    [-width / 2 - 6, -18], // above
    [-width / 2 - 6, 18], // below
    [0, -16], // above, on the right
    [-width - 12, 16], // below, on the left
  ];
}

/**
 * A label for which there is no room shows only while the mouse is on its point.
 * @param {HTMLElement} container
 */
export function placeLabels(container) {
  /** @type {NodeListOf<HTMLElement>} */
  const found = container.querySelectorAll(".name");
  const labels = [...found].reverse();
  for (const label of labels) label.style.translate = "";
  const frame = container.getBoundingClientRect();
  const taken = [...container.querySelectorAll(".site, .dot")].map((point) => point.getBoundingClientRect());
  const boxes = labels.map((label) => label.getBoundingClientRect());

  /** @param {DOMRect} box */
  const isFree = (box) =>
    frame.left <= box.left && box.right <= frame.right && !taken.some((other) => overlap(box, other));

  for (const [index, label] of labels.entries()) {
    const { x, y, width, height } = boxes[index];
    const places = shiftsFor(width).map(([right, down]) => new DOMRect(x + right, y + down, width, height));
    const place = places.find(isFree);
    label.classList.toggle("crowded", !place);
    if (place) {
      label.style.translate = `${place.x - x}px ${place.y - y}px`;
      taken.push(place);
    }
  }
}
