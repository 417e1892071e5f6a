// Placing the names on a map, so that none covers a point or another name.

const overlap = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
const holds = (outer, box) => outer.left <= box.left && box.right <= outer.right;

/** Each starts on the right of its point, and may go left, above or below. One with no room shows only on pointing. */
export function placeNames(container) {
  const names = [...container.querySelectorAll(".name")].reverse();
  for (const name of names) name.style.translate = "";
  const frame = container.getBoundingClientRect();
  const taken = [...container.querySelectorAll(".site, .dot")].map((point) => point.getBoundingClientRect());
  const boxes = names.map((name) => name.getBoundingClientRect());
  names.forEach((name, index) => {
    const { x, y, width, height } = boxes[index];
    const shifted = ([right, down]) => new DOMRect(x + right, y + down, width, height);
    const isFree = (box) => holds(frame, box) && !taken.some((other) => overlap(box, other));
    const shifts = [[4, 0], [-width - 16, 0], [-width / 2 - 6, -18], [-width / 2 - 6, 18], [0, -16], [-width - 12, 16]];
    const shift = shifts.find((one) => isFree(shifted(one)));
    name.classList.toggle("crowded", !shift);
    if (!shift) return;
    name.style.translate = `${shift[0]}px ${shift[1]}px`;
    taken.push(shifted(shift));
  });
}
