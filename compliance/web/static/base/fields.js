// Finding the form's fields, and their titles, in the server's description of the pack.

import { pack } from "./state.js";

/** @import { Field, Path } from "./types.js" */

/** @param {Path} path */
export const idOf = (path) => ["field", ...path].join("-");

/** @param {Field} field */
export function titleWithUnit({ title, unit }) {
  return unit && !title.endsWith(` ${unit}`) ? `${title} (${unit})` : title;
}

/**
 * The field at a path, which may leave out the indexes of lists.
 * @param {Path} path
 * @param {Field} root
 */
export function fieldAt(path, root = pack().shape) {
  /** @type {Field | undefined} */
  let field = root;
  for (const step of path) {
    field = field?.member ?? field;
    if (typeof step === "string") field = field?.fields.find((child) => child.key === step);
  }
  return field;
}

/**
 * The titles that lead to a field, such as `Parts 2 › Height`.
 * @param {Path} path
 * @param {Field} root
 */
export function titleAt(path, root = pack().shape) {
  const steps = path.map((step, depth) =>
    typeof step === "number" ? ` ${step + 1}` : ` › ${fieldAt(path.slice(0, depth + 1), root)?.title ?? step}`,
  );
  return steps.join("").replace(/^ › /, "");
}

/**
 * The record and every group in it, the outer ones first.
 * @param {Field[]} level
 * @returns {Field[]}
 */
export function allGroups(level = [pack().shape]) {
  const groups = level.map((field) => field.member ?? field).filter((field) => field.fields.length);
  return groups.length ? [...groups, ...allGroups(groups.flatMap((group) => group.fields))] : [];
}
