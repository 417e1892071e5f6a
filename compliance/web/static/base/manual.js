// Links to the manual, which the program serves itself.

import { el } from "./dom.js";
import { pack } from "./state.js";
import { say } from "./words.js";

/**
 * Nothing, if the pack has no page on that topic.
 * @param {"data" | "undecided" | "letter"} topic
 */
export function helpLink(topic) {
  const href = pack().manual[topic];
  return href && el("a", { href, target: "manual", class: "help" }, say(`help_${topic}`));
}
