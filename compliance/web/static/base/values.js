// Reading and writing the values in a record. A record is as the user typed it, so any value may be of any type.

/** @import { Path } from "./types.js" */

/**
 * Whether a value is a list or a group of fields.
 * @param {unknown} value
 * @returns {value is Record<string | number, unknown>}
 */
export const isContainer = (value) => typeof value === "object" && value !== null;

/**
 * @param {unknown} value
 * @returns {value is Record<string, unknown>}
 */
export const isGroup = (value) => isContainer(value) && !Array.isArray(value);

/**
 * @param {unknown} root
 * @param {Path} path
 */
export function valueAt(root, path) {
  let value = root;
  for (const step of path) value = isContainer(value) ? value[step] : undefined;
  return value;
}

/**
 * Return `holder` with a value set at a path, making whatever lists and groups the path needs.
 * Undefined removes the value, and any group that this leaves empty. A member of a list keeps its place.
 * @param {unknown} holder
 * @param {Path} path
 * @param {unknown} value
 * @returns {unknown}
 */
export function withValue(holder, path, value) {
  if (!path.length) return value;
  const [step, ...rest] = path;
  if (typeof step === "number") {
    const list = Array.isArray(holder) ? holder : [];
    list[step] = withValue(list[step], rest, value) ?? null;
    return list;
  }
  const group = isGroup(holder) ? holder : {};
  const inner = withValue(group[step], rest, value);
  const wasEmptied = rest.length > 0 && isGroup(inner) && !Object.keys(inner).length;
  if (inner === undefined || wasEmptied) delete group[step];
  else group[step] = inner;
  return group;
}

/**
 * The path of each value that is neither a list nor a group.
 * @param {unknown} value
 * @param {Path} path
 * @returns {Path[]}
 */
export function leafPaths(value, path = []) {
  if (Array.isArray(value)) return value.flatMap((member, index) => leafPaths(member, [...path, index]));
  if (isGroup(value)) return Object.entries(value).flatMap(([key, inner]) => leafPaths(inner, [...path, key]));
  return [path];
}

/**
 * A file's name without its folders.
 * @param {unknown} file
 */
export const shortName = (file) => String(file).split(/[\\/]/).at(-1) ?? "";
