// The form, built from the schema. Values go to the server as typed: it alone reads them.

import { button, byId, el, fill, keepingFocus } from "../base/dom.js";
import { edit, isGroup, put, state, valueAt } from "../base/state.js";
import { say } from "../base/words.js";

const EXAMPLES = { latitude: "32 29 11 N", longitude: "116 57 23 W", date: "2027-03-25" };
const widened = new Set();

export const idOf = (path) => ["field", ...path].join("-");

const isPlain = (field) => field.kind !== "object" && field.kind !== "array";
const titleOf = (field) => field.title + (field.unit && !field.title.endsWith(` ${field.unit}`) ? ` (${field.unit})` : "");
const item = (field) => field.item && el("span", { class: "item" }, field.item);
const slot = (path) => el("div", { class: "findings", id: `${idOf(path)}-findings` });
const asText = (value) => (typeof value === "object" && value !== null ? JSON.stringify(value) : String(value ?? ""));

function control(field, path, label) {
  const shown = asText(valueAt(path));
  const attributes = {
    id: idOf(path),
    title: field.help,
    "aria-label": label,
    "aria-required": String(field.required),
    "aria-describedby": `${idOf(path)}-findings help`,
    onfocus: () => fill(byId("help"), item(field), el("b", {}, `${field.title}. `), field.help),
    oninput: ({ target }) => edit(() => put(path, target.value.trim() ? target.value : undefined), "value", target.id),
  };
  if (/[\r\n]/.test(shown)) return el("textarea", { ...attributes, rows: 3 }, shown); // an input would join the lines
  if (!field.choices.length) {
    const example = EXAMPLES[field.kind] && `${say("example")} ${EXAMPLES[field.kind]}`;
    return el("input", { ...attributes, type: "text", value: shown, placeholder: example, autocomplete: "off", spellcheck: "false" });
  }
  const choices = [["", ""], ...field.choices.map(([value, word]) => [String(value), word])];
  if (!choices.some(([value]) => value === shown)) choices.push([shown, shown]);
  return el("select", attributes, choices.map(([value, word]) => el("option", { value, selected: value === shown }, word)));
}

function line(field, path) {
  const label = el("label", { for: idOf(path) }, item(field), el("span", {}, titleOf(field), field.required && "\u00a0*"));
  return el("div", { class: "field" }, label, control(field, path), slot(path));
}

const membersAt = (path) => (Array.isArray(valueAt(path)) ? valueAt(path) : []);

function setMembers(field, path, members) {
  edit(() => {
    put(path, members.length ? members : undefined);
    if (field.count) put([...path.slice(0, -1), field.count], members.length || undefined);
  }, "structure");
}

const numberOf = (field) =>
  field.member.fields.find((f) => f.kind === "integer" && f.key === (field.numbered_by ?? field.member.numbered_by));

function addButton(field, path, text) {
  const add = () => {
    const members = membersAt(path);
    const member = isPlain(field.member) ? null : {};
    const key = numberOf(field);
    if (key) member[key.key] = Math.max(0, ...members.map((other) => Number(other?.[key.key]) || 0)) + 1;
    setMembers(field, path, [...members, member]);
    byId("form").querySelector(`:is(input, select)[id^="${idOf([...path, members.length])}"]`)?.focus();
  };
  return button(text, add, { id: `${idOf(path)}-add` });
}

function removeButton(field, path, index, text) {
  const remove = () => {
    const key = numberOf(field)?.key;
    const isInOrder = key && membersAt(path).every((member, row) => Number(member?.[key]) === row + 1);
    const others = membersAt(path).filter((_, other) => other !== index);
    setMembers(field, path, isInOrder ? others.map((member, row) => ({ ...member, [key]: row + 1 })) : others);
    byId(`${idOf(path)}-add`).focus();
  };
  const label = `${say("remove")}: ${field.title}, ${say("row", index + 1)}`;
  return button(text, remove, { "aria-label": label, title: label });
}

function table(field, path) {
  const members = membersAt(path);
  const isShown = (column) => column.required || widened.has(idOf(path)) || members.some((m) => m?.[column.key] != null);
  const columns = field.member.fields.filter(isShown);
  const cell = (column, index) =>
    el("td", {}, control(column, [...path, index, column.key], `${titleOf(column)}, ${say("row", index + 1)}`));
  const rows = members.map((_, index) =>
    el("tr", {}, columns.map((column) => cell(column, index)), el("td", {}, removeButton(field, path, index, "✕"))));
  const head = el("tr", {}, columns.map((column) => el("th", { scope: "col", title: column.help }, item(column), titleOf(column))));
  const widen = () => {
    widened.add(idOf(path));
    showForm();
    byId(`${idOf(path)}-add`).focus();
  };
  const canWiden = members.length > 0 && columns.length < field.member.fields.length;
  return [
    members.length > 0 && el("div", { class: "scroll" }, el("table", { class: "editable" }, head, rows)),
    members.map((_, index) => strays(field.member, [...path, index])),
    el("div", { class: "buttons" }, addButton(field, path, say("addRow")), canWiden && button(say("moreColumns"), widen, { class: "link" })),
  ];
}

function list(field, path) {
  if (field.member.kind === "object" && field.member.fields.every(isPlain)) return table(field, path);
  const members = membersAt(path).map((_, index) => [
    part({ ...field.member, title: `${field.title} ${index + 1}` }, [...path, index]),
    el("div", { class: "buttons" }, removeButton(field, path, index, `${say("remove")}: ${field.title} ${index + 1}`)),
  ]);
  return [members, el("div", { class: "buttons" }, addButton(field, path, say("add", field.title)))];
}

/** Keys that the schema does not know. They fail the record, so there must be a way to remove them. */
function strays(field, path) {
  const group = valueAt(path);
  const keys = Object.keys(isGroup(group) ? group : {}).filter((key) => !field.fields.some((known) => known.key === key));
  return keys.map((key) => el("p", { class: "stray" }, `${key}: ${asText(group[key])} `,
    button(say("remove"), () => edit(() => put([...path, key], undefined), "structure"))));
}

function part(field, path) {
  if (isPlain(field)) return line(field, path);
  const content = field.kind === "array"
    ? list(field, path)
    : [strays(field, path), field.fields.map((child) => part(child, [...path, child.key]))];
  const title = [item(field), field.title];
  if (field.kind === "object" && !field.required && !field.item && typeof path.at(-1) === "string") {
    const open = valueAt(path) != null || byId(idOf(path))?.open === true;
    return el("details", { id: idOf(path), open }, el("summary", {}, title), el("p", { class: "quiet" }, field.help), slot(path), content);
  }
  return el("fieldset", { id: idOf(path), tabindex: -1 }, el("legend", { title: field.help }, title), content, slot(path));
}

export function showForm() {
  const { shape } = state.pack;
  const lastOfficial = shape.fields.findLastIndex((field) => field.item);
  const parts = shape.fields.map((field, index) =>
    [lastOfficial >= 0 && index === lastOfficial + 1 && el("h2", {}, say("further")), part(field, [field.key])]);
  keepingFocus(() => fill(byId("form"),
    el("h2", { id: idOf([]), tabindex: -1 }, state.pack.form_title ?? state.pack.title),
    slot([]), strays(shape, []), parts, el("div", { id: "help" }, say("formHelp"))));
}

/** The path of a field as a reader would say it. */
export function nameOf(path) {
  let field = state.pack.shape;
  return path.map((step) => {
    field = typeof step === "number" ? field?.member : field?.fields.find((child) => child.key === step);
    return typeof step === "number" ? step + 1 : (field?.title ?? step);
  }).join(" › ");
}
