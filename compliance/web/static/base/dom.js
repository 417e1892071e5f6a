// Finding and building elements. A string always goes in as text, never as markup.

/** @import { Attributes, Content } from "./types.js" */

/**
 * An element that must be on the page.
 * @param {string} id
 */
export function byId(id) {
  const element = document.getElementById(id);
  if (!element) throw new Error(`The page has no #${id}.`);
  return element;
}

/**
 * The same, for an element that must be of some class.
 * @template {HTMLElement} T
 * @param {string} id
 * @param {new () => T} type
 */
export function byIdAs(id, type) {
  const element = byId(id);
  if (!(element instanceof type)) throw new Error(`#${id} is no ${type.name}.`);
  return element;
}

/**
 * @param {Element} container
 * @param {string} selector
 * @returns {HTMLElement | null}
 */
export const firstIn = (container, selector) => container.querySelector(selector);

/**
 * @param {Content} content
 * @returns {(Node | string)[]}
 */
function nodesOf(content) {
  if (Array.isArray(content)) return content.flatMap(nodesOf);
  return content ? [content] : [];
}

/**
 * @template {Element} T
 * @param {T} element
 * @param {Attributes} attributes
 * @param {Content} content
 */
function build(element, attributes, content) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") element.addEventListener(name.replace(/^on/, ""), value);
    else if (value === true) element.setAttribute(name, "");
    else if (value !== false && value != null) element.setAttribute(name, String(value));
  }
  element.append(...nodesOf(content));
  return element;
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Attributes} attributes
 * @param {Content[]} content
 */
export function el(tag, attributes = {}, ...content) {
  return build(document.createElement(tag), attributes, content);
}

/**
 * @param {keyof SVGElementTagNameMap} tag
 * @param {Attributes} attributes
 * @param {Content[]} content
 */
export function svg(tag, attributes = {}, ...content) {
  return build(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, content);
}

/**
 * @param {Content} content
 * @param {() => unknown} onclick
 * @param {Attributes} attributes
 */
export function button(content, onclick, attributes = {}) {
  return el("button", { type: "button", onclick, ...attributes }, content);
}

/** @param {Content[]} buttons */
export const buttonRow = (...buttons) => el("div", { class: "buttons" }, buttons);

/**
 * A paragraph in small grey type.
 * @param {Content} content
 */
export const smallPrint = (content) => el("p", { class: "quiet" }, content);

/**
 * @param {Content[]} headings
 * @param {Content[][]} rows
 * @param {string} className
 */
export function tableOf(headings, rows, className) {
  const headingCells = headings.map((heading) => el("th", { scope: "col" }, heading));
  const rowsOfCells = rows.map((row) => row.map((cell) => el("td", {}, cell)));
  const lines = [headingCells, ...rowsOfCells].map((cells) => el("tr", {}, cells));
  return el("table", { class: className }, lines);
}

/**
 * Replace what an element holds.
 * @param {Element} element
 * @param {Content[]} content
 */
export function fill(element, ...content) {
  element.replaceChildren(...nodesOf(content));
}

/**
 * Like `fill`, and then give the focus back to the control with the id of the one that had it.
 * @param {Element} element
 * @param {Content[]} content
 */
export function fillKeepingFocus(element, ...content) {
  const id = document.activeElement?.id;
  fill(element, content);
  if (id) document.getElementById(id)?.focus({ preventScroll: true });
}
