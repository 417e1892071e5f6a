// Requests to the program, and whether it is still running.

import { base } from "./address.js";
import { byId } from "./dom.js";
import { NoAnswer, Refusal } from "./errors.js";
import { inPageWords } from "./prose.js";
import { changed, pack, state } from "./state.js";
import { language, say } from "./words.js";

/** @import { Answers } from "./types.js" */

const PULSE_INTERVAL_MS = 1500;
const PULSE_TIMEOUT_MS = 15000;

/** @type {Map<keyof Answers, AbortController>} */
const latestRequests = new Map();

export let isStopped = false;

/** @param {boolean} stopped */
function setStopped(stopped) {
  if (stopped === isStopped) return;
  isStopped = stopped;
  byId("stopped").hidden = !stopped;
  if (state.pack) changed("data");
}

/**
 * @template {keyof Answers} Route
 * @param {Route} route
 * @param {BodyInit} body
 * @param {{ query?: string, signal?: AbortSignal }} options
 * @returns {Promise<Answers[Route]>}
 */
async function post(route, body, { query = "", signal }) {
  const headers = { "X-Compliance": language };
  let response;
  let content;
  try {
    response = await fetch(`${base()}/api/${route}${query}`, { method: "POST", headers, body, signal });
    const isJson = response.headers.get("Content-Type") === "application/json";
    content = await (isJson ? response.json() : response.blob());
  } catch (error) {
    const wasCancelled = error instanceof Error && error.name === "AbortError";
    if (!wasCancelled) setStopped(true);
    throw new NoAnswer(route, { cause: error });
  }
  if (!response.ok) {
    const message = content.error ?? response.statusText;
    throw new Refusal(state.pack ? inPageWords(message) : message, content.reason);
  }
  return content;
}

/**
 * `PageRequest` in requests.py.
 * @param {object} more
 */
function requestBody(more) {
  const { chosenPack, supplied, leavesFolderOut, draft } = state;
  const options = { lang: language, pack: chosenPack, supplied, leaves_folder_out: leavesFolderOut };
  return JSON.stringify({ ...options, opened: draft?.file, ...more });
}

/**
 * A request that nothing cancels, as one that writes must be.
 * @template {keyof Answers} Route
 * @param {Route} route
 * @param {object} more
 */
export const send = (route, more) => post(route, requestBody(more), {});

/** @param {(keyof Answers)[]} routes */
export function cancel(...routes) {
  for (const route of routes) latestRequests.get(route)?.abort();
}

/**
 * A request cancels the previous one to the same route, whose answer is then never returned.
 * @template {keyof Answers} Route
 * @param {Route} route
 * @param {object} more
 */
export function ask(route, more = {}) {
  cancel(route);
  const controller = new AbortController();
  latestRequests.set(route, controller);
  return post(route, requestBody(more), { signal: controller.signal }).finally(() => {
    if (controller.signal.aborted) throw new NoAnswer(route);
  });
}

/**
 * @template {keyof Answers} Route
 * @param {Route} route
 * @param {object} more
 */
export function askAboutDraft(route, more = {}) {
  return ask(route, { draft: state.draft, ...more });
}

/** Ask whether the program is running and, given a search's ticket, how far that search has got. */
export function pulse(ticket = "") {
  return post("pulse", requestBody({ ticket, name: state.draft?.saved_as }), {
    signal: AbortSignal.timeout(PULSE_TIMEOUT_MS),
  });
}

/**
 * Send a file, and return the name by which the server knows it.
 * @param {File} file
 */
export async function upload(file) {
  const mostBytes = pack().most_bytes;
  if (file.size > mostBytes) throw new Error(say("tooLarge", file.name, mostBytes / 1e6));
  const content = await file.arrayBuffer(); // a folder or a locked file fails here, and not as a lost connection
  const answer = await post("upload", content, { query: `?name=${encodeURIComponent(file.name)}` });
  return answer.name;
}

/**
 * Notice when the program stops or comes back, and when a file on which the verdict depends changes.
 * @param {(answer: Answers["pulse"], isDraftAsItWas: boolean) => unknown} onPulse
 */
export async function watchServer(onPulse) {
  const { version: versionBefore, draft } = state;
  const digestBefore = draft?.unsaved ? null : draft?.saved_digest;
  const nameBefore = draft?.saved_as;
  try {
    const answer = await pulse();
    setStopped(false);
    const isUntouched = state.draft === draft && !draft?.unsaved && draft?.saved_as === nameBefore;
    await onPulse(answer, isUntouched && draft?.saved_digest === digestBefore);
    // If a check has set the version meanwhile, this answer may be the older of the two.
    if (state.version === versionBefore && answer.version !== versionBefore) {
      state.version = answer.version;
      if (versionBefore) changed("data");
    }
  } catch (error) {
    if (error instanceof NoAnswer) setStopped(true);
  }
  setTimeout(() => watchServer(onPulse), PULSE_INTERVAL_MS);
}
