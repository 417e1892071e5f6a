// The page's address, which names what is on show, and the token that lets the page save.

import { state } from "./state.js";

/** @import { Address } from "./types.js" */

/** The token leaves the address bar, where it would be copied with a link, and serves every tab. */
export function takeToken() {
  const token = /^\/token\/([\w-]+)\//.exec(location.pathname)?.[1];
  if (!token) return;
  localStorage.setItem("token", token);
  history.replaceState(null, "", `/${location.hash}`);
}

/** What stands before each route. */
export function base() {
  const token = localStorage.getItem("token");
  return token ? `/token/${token}` : "";
}

/** @returns {Address} */
export function currentAddress() {
  const parts = new URLSearchParams(location.hash.slice(1));
  return {
    pack: parts.get("pack") ?? "",
    file: parts.get("file") ?? "",
    line: Number(parts.get("line")) || undefined,
    index: Math.max(0, Number(parts.get("record")) - 1) || undefined,
    key: history.state?.key,
  };
}

/** @param {{ file?: string, line?: number, record?: number }} parts */
export function linkTo(parts) {
  const given = Object.entries({ pack: state.chosenPack, ...parts }).filter(([, value]) => value);
  return `#${new URLSearchParams(given.map(([name, value]) => [name, String(value)]))}`;
}

/** @param {string} name */
export const isInFolder = (name) => name !== "" && !name.startsWith("dropped:");

/** @param {"pushState" | "replaceState"} how A pushed address is one that Back returns from. */
export function writeAddress(how) {
  const draft = state.view === "record" ? state.draft : null;
  const file = draft && (draft.saved_as || (isInFolder(draft.file) && draft.file));
  const link = linkTo(file ? { file, record: draft.index ? draft.index + 1 : 0 } : {});
  const isThere = link === (location.hash || "#") && draft?.key === history.state?.key;
  if (!isThere) history[how]({ key: draft?.key }, "", link);
}
