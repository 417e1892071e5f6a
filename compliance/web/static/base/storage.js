// What the browser keeps. A draft's home is its file, so this is for the edits that have not reached one.
// A tab also remembers the drafts that it has shown, with their history, for Back and for a reload.

/** @import { Draft, Pack, Supplied, Work } from "./types.js" */

/** @param {Pack} pack */
const placeOf = (pack) => `${pack.pack} ${pack.folder}`;

/** @param {Pack} pack */
const prefixOf = (pack) => `draft ${placeOf(pack)}\n`;

/**
 * @param {Storage} storage
 * @param {Pack} pack
 * @param {Work} work
 * @returns {boolean} Whether there was room.
 */
function store(storage, pack, work) {
  for (const past of [work.past, []]) {
    try {
      storage.setItem(prefixOf(pack) + work.draft.key, JSON.stringify({ ...work, past }));
      return true;
    } catch {
      // There is no room: try without the history.
    }
  }
  return false;
}

/**
 * @param {Storage} storage
 * @param {string} key
 */
function read(storage, key) {
  try {
    return JSON.parse(storage.getItem(key) ?? "null");
  } catch {
    return null;
  }
}

/**
 * @param {Pack} pack
 * @param {string} key
 */
export const forget = (pack, key) => localStorage.removeItem(prefixOf(pack) + key);

/**
 * @param {Pack} pack
 * @param {Work} work
 * @returns {boolean} False if it has edits that are now neither in a file nor in the browser.
 */
export function keep(pack, work) {
  if (!store(sessionStorage, pack, work)) sessionStorage.clear();
  if (work.draft.unsaved) return store(localStorage, pack, work);
  forget(pack, work.draft.key);
  return true;
}

/**
 * @param {Pack} pack
 * @param {string} key
 * @returns {Work | null}
 */
export const recall = (pack, key) => read(sessionStorage, prefixOf(pack) + key);

/**
 * The drafts with edits that are in no file.
 * @param {Pack} pack
 * @returns {Work[]}
 */
export function unsavedWork(pack) {
  const keys = Object.keys(localStorage).filter((key) => key.startsWith(prefixOf(pack)));
  return keys.map((key) => read(localStorage, key)).filter((work) => work?.draft);
}

/**
 * Version 0.2 kept one draft, with earlier ones in its history. Each began there as an unedited entry.
 * @param {{ draft: Draft, past?: Draft[], supplied?: Record<string, Supplied> }} stored
 * @returns {Work[]}
 */
function draftsOfVersion2({ draft, past = [], supplied = {} }) {
  /** @type {Draft[][]} */
  const histories = [];
  for (const entry of [...past, draft]) {
    const current = histories.at(-1);
    if (current && entry.isEdited && entry.file === current[0].file) current.push(entry);
    else histories.push([entry]);
  }
  return histories.flatMap((history) => {
    const last = history[history.length - 1];
    if (last !== draft && !last.isEdited) return [];
    const steps = history.slice(0, -1).map(({ records, index }) => ({ records, index }));
    const renewed = { ...last, key: crypto.randomUUID(), unsaved: 1 };
    return [{ draft: renewed, past: steps, supplied: last === draft ? supplied : {} }];
  });
}

/** @param {Pack} pack */
export function takeOverFromVersion2(pack) {
  const key = placeOf(pack);
  for (const storage of [sessionStorage, localStorage]) {
    const stored = read(storage, key);
    const isRepeat = storage === sessionStorage && sessionStorage.getItem(key) === localStorage.getItem(key);
    const drafts = stored?.draft && !isRepeat ? draftsOfVersion2(stored) : [];
    if (drafts.every((work) => store(localStorage, pack, work))) storage.removeItem(key);
  }
}
