// Requests to the program, and whether it is still there.

import { byId } from "./dom.js";
import { changed, state } from "./state.js";
import { language, say } from "./words.js";

const PULSE_MS = 1500;
const PATIENCE_MS = 15000;
const underWay = new Map();

export let isStopped = false;

const silent = (why) => Object.assign(new Error(why), { isSilent: true });

function setStopped(stopped) {
  if (stopped === isStopped) return;
  isStopped = stopped;
  byId("stopped").hidden = !stopped;
  if (state.pack) changed("data");
}

async function post(address, body, signal) {
  let response, content;
  try {
    response = await fetch(address, { method: "POST", headers: { "X-Compliance": language }, body, signal });
    content = await (response.headers.get("Content-Type") === "application/json" ? response.json() : response.blob());
  } catch (error) {
    if (error.name !== "AbortError") setStopped(true);
    throw silent(error.name);
  }
  if (!response.ok) throw Object.assign(new Error(content.error ?? response.statusText), { reason: content.reason });
  return content;
}

const bodyOf = (more) => JSON.stringify({ lang: language, supplied: state.supplied, opened: state.draft?.file, ...more });

export function cancel(...actions) {
  for (const action of actions) underWay.get(action)?.abort();
}

/** A request cancels the one before it of its kind, whose answer is then never returned. */
export async function ask(action, more = {}) {
  cancel(action);
  const controller = new AbortController();
  underWay.set(action, controller);
  const answer = await post(`/api/${action}`, bodyOf(more), controller.signal).finally(() => {
    if (controller.signal.aborted) throw silent("superseded");
  });
  return answer;
}

export const askOfDraft = (action, more = {}) => ask(action, { draft: state.draft, ...more });

export const pulse = (ticket = "") => post("/api/pulse", bodyOf({ ticket }), AbortSignal.timeout(PATIENCE_MS));

export async function upload(file) {
  const most = state.pack.most_bytes;
  if (file.size > most) throw new Error(say("tooLarge", file.name, most / 1e6));
  const content = await file.arrayBuffer(); // a folder or a locked file fails here, and not as a lost connection
  return (await post(`/api/upload?name=${encodeURIComponent(file.name)}`, content)).name;
}

/** Notice when the program stops or comes back, and when a file behind the verdict changes. */
export async function watch() {
  const before = state.version;
  try {
    const { version } = await pulse();
    setStopped(false);
    if (state.version === before && version !== before) {
      state.version = version;
      if (before) changed("data");
    }
  } catch {
    setStopped(true);
  }
  setTimeout(watch, PULSE_MS);
}
