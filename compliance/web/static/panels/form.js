// The form, built from the schema. Values go to the server as typed: it alone reads them.

import { button, buttonRow, byId, el, fill, fillKeepingFocus, firstIn, smallPrint } from "../base/dom.js";
import { idOf, titleWithUnit } from "../base/fields.js";
import { notify, notifyBriefly, showingErrors } from "../base/messages.js";
import { cellsOf, rowsOf } from "../base/pasted_block.js";
import { inPageWords } from "../base/prose.js";
import { edit, getValue, pack, setValue } from "../base/state.js";
import { isContainer, isGroup, valueAt, withValue } from "../base/values.js";
import { say } from "../base/words.js";
import { moveInGrid } from "./grid_keys.js";

export { idOf, titleAt } from "../base/fields.js";

/** @import { Content, Field, Path } from "../base/types.js" */
/** @typedef {Field & { member: Field }} ListField */

/** @type {Record<string, string | undefined>} */
const EXAMPLES = { latitude: "32 29 11 N", longitude: "116 57 23 W", date: "2027-03-25" };

/**
 * The ids of the tables whose optional columns the user has asked to see.
 * @type {Set<string>}
 */
const widenedTables = new Set();

/** @type {WeakMap<Element, (event: ClipboardEvent) => void>} */
const pasteHandlers = new WeakMap();

// A paste in a list of choices reaches only the document.
document.addEventListener(
  "paste",
  showingErrors((event) => {
    const table = document.activeElement?.closest("table");
    if (table) pasteHandlers.get(table)?.(event);
  }),
);

/** @param {Field} field */
const isSingleValue = (field) => field.kind !== "object" && field.kind !== "array";

/**
 * @param {Field} field
 * @returns {field is ListField}
 */
const isList = (field) => field.kind === "array";

/** @param {ListField} list */
const isTable = ({ member }) => member.kind === "object" && member.fields.every(isSingleValue);

/** @param {Field} field */
const itemNumber = (field) => field.item && el("span", { class: "item" }, field.item);

/** @param {Path} path */
const findingsSlot = (path) => el("div", { class: "findings", id: `${idOf(path)}-findings` });

/** @param {Path} path */
const noteSlot = (path) => el("div", { class: "note", id: `${idOf(path)}-note` });

/**
 * @param {Field} field
 * @param {Path} path
 */
const helpOf = (field, path) => inPageWords(field.help, path);

/** @param {unknown} value */
const asText = (value) => (isContainer(value) ? JSON.stringify(value) : String(value ?? ""));

/**
 * @param {Field} field
 * @param {string} text
 */
function controlShowing(field, text) {
  if (/[\r\n]/.test(text)) return el("textarea", { rows: 3 }, text); // an input would join the lines
  if (!field.choices.length) {
    const placeholder = EXAMPLES[field.kind] && `${say("example")} ${EXAMPLES[field.kind]}`;
    return el("input", { type: "text", value: text, placeholder, autocomplete: "off", spellcheck: "false" });
  }
  const choices = [["", ""], ...field.choices.map(([value, word]) => [String(value), word])];
  if (!choices.some(([value]) => value === text)) choices.push([text, text]);
  const options = choices.map(([value, word]) => el("option", { value, selected: value === text }, word));
  return el("select", {}, options);
}

/**
 * The control that edits one value.
 * @param {Field} field
 * @param {Path} path
 * @param {string | null} label For screen readers, if the control has no label element.
 */
function valueControl(field, path, label = null) {
  const control = controlShowing(field, asText(getValue(path)));
  control.id = idOf(path);
  const help = helpOf(field, path);
  control.title = help;
  control.ariaLabel = label;
  control.ariaRequired = String(field.required);
  control.setAttribute("aria-describedby", `${control.id}-findings help`);
  control.addEventListener("focus", () => {
    fill(byId("help"), itemNumber(field), el("b", {}, `${field.title}. `), help);
  });
  control.addEventListener("input", () => {
    const value = control.value.trim() ? control.value : undefined;
    edit(() => setValue(path, value), "value", control.id);
  });
  return control;
}

/**
 * Put a text in a field's control, without rebuilding the form.
 * @param {Path} path
 * @param {string} text
 */
export function showValue(path, text) {
  const control = document.getElementById(idOf(path));
  if (control && "value" in control) control.value = text;
}

/**
 * @param {Field} field
 * @param {Path} path
 */
function labelledControl(field, path) {
  const title = el("span", {}, titleWithUnit(field), field.required && "\u00a0*");
  const label = el("label", { for: idOf(path) }, itemNumber(field), title);
  return el("div", { class: "field" }, label, valueControl(field, path), noteSlot(path), findingsSlot(path));
}

/**
 * @param {Path} path
 * @returns {unknown[]}
 */
function membersAt(path) {
  const value = getValue(path);
  return Array.isArray(value) ? value : [];
}

/**
 * @param {ListField} list
 * @param {Path} path
 * @param {unknown[]} members
 */
function setMembers(list, path, members) {
  edit(() => {
    setValue(path, members.length ? members : undefined);
    if (list.count) setValue([...path.slice(0, -1), list.count], members.length || undefined);
  }, "structure");
}

/**
 * The key of the field that numbers a list's members, if they are numbered.
 * @param {ListField} list
 */
function numberKeyOf(list) {
  const key = list.numbered_by ?? list.member.numbered_by;
  return list.member.fields.find((field) => field.kind === "integer" && field.key === key)?.key;
}

/**
 * It has its number, and the first row of any table that it must have.
 * @param {ListField} list
 * @param {unknown[]} members
 * @returns {Record<string, unknown> | null}
 */
function newMember(list, members) {
  if (isSingleValue(list.member)) return null;
  const numberKey = numberKeyOf(list);
  const tables = list.member.fields.filter(isList).filter((inner) => inner.required && isTable(inner));
  const member = Object.fromEntries(
    tables.flatMap((table) => [[table.key, [newMember(table, [])]], ...(table.count ? [[table.count, 1]] : [])]),
  );
  if (!numberKey) return member;
  const numbers = members.map((other) => Number(valueAt(other, [numberKey])) || 0);
  return { ...member, [numberKey]: Math.max(0, ...numbers) + 1 };
}

/**
 * @param {ListField} list
 * @param {Path} path
 * @param {string} text
 */
function addButton(list, path, text) {
  const add = () => {
    const members = membersAt(path);
    setMembers(list, path, [...members, newMember(list, members)]);
    const id = idOf([...path, members.length]);
    firstIn(byId("form"), `:is(input, select):is([id="${id}"], [id^="${id}-"])`)?.focus();
  };
  return button(text, add, { id: `${idOf(path)}-add` });
}

/**
 * Members that were numbered 1, 2, 3… are numbered again, so that no gap is left.
 * @param {ListField} list
 * @param {unknown[]} members
 * @param {number} index
 */
function withoutMember(list, members, index) {
  const others = members.toSpliced(index, 1);
  const numberKey = numberKeyOf(list);
  const isInOrder = numberKey && members.every((member, row) => Number(valueAt(member, [numberKey])) === row + 1);
  if (!isInOrder) return others;
  return others.map((member, row) => withValue(structuredClone(member), [numberKey], row + 1));
}

/**
 * @param {ListField} list
 * @param {Path} path
 * @param {number} index
 */
function removeButton(list, path, index) {
  const remove = () => {
    setMembers(list, path, withoutMember(list, membersAt(path), index));
    byId(`${idOf(path)}-add`).focus();
  };
  const label = `${say("remove")}: ${list.title} ${index + 1}`;
  return button(isTable(list) ? "✕" : label, remove, { class: "remove", "aria-label": label, title: label });
}

/**
 * @param {ListField} list
 * @param {Path} path
 * @param {Field[]} columns
 * @param {number} index
 */
function tableRow(list, path, columns, index) {
  const cells = columns.map((column) => {
    const label = `${titleWithUnit(column)}, ${say("row", index + 1)}`;
    return el("td", {}, valueControl(column, [...path, index, column.key], label));
  });
  return el("tr", {}, cells, el("td", {}, removeButton(list, path, index)));
}

/**
 * Fill a table from a cell onwards, adding the rows that it lacks, as one edit. One cell alone is left to the browser.
 * @param {ListField} list
 * @param {Path} path
 * @param {Field[]} shown
 * @param {ClipboardEvent} event
 */
function pasteBlock(list, path, shown, event) {
  const cell = document.activeElement?.closest("td");
  const block = cellsOf(event.clipboardData?.getData("text/plain") ?? "");
  if (!cell || block.flat().length < 2) return;
  event.preventDefault();
  const columns = [...new Set([...shown, ...list.member.fields])];
  const { rows, isGuessed } = rowsOf(block, columns, Math.min(cell.cellIndex, shown.length - 1));
  const members = structuredClone(membersAt(path));
  const firstRow = (cell.closest("tr")?.rowIndex ?? 1) - 1;
  for (const [offset, row] of rows.entries()) {
    const index = firstRow + offset;
    members[index] ??= newMember(list, members);
    for (const { key, value } of row) members[index] = withValue(members[index], [key], value);
  }
  setMembers(list, path, members);
  if (isGuessed) notify(`${say("pasted", rows.length)} ${say("pastedInOrder")}`);
  else notifyBriefly(say("pasted", rows.length));
}

/**
 * A list whose members hold single values only. An optional column that is empty is hidden at first.
 * @param {ListField} list
 * @param {Path} path
 */
function listAsTable(list, path) {
  const members = membersAt(path);
  const isWidened = widenedTables.has(idOf(path));
  const columns = list.member.fields.filter(
    (column) => isWidened || column.required || members.some((member) => valueAt(member, [column.key]) != null),
  );
  const headings = columns.map((column) =>
    el("th", { scope: "col", title: helpOf(column, path) }, itemNumber(column), titleWithUnit(column)),
  );
  const rows = members.map((_, index) => tableRow(list, path, columns, index));
  const widen = () => {
    widenedTables.add(idOf(path));
    showForm();
    byId(`${idOf(path)}-add`).focus();
  };
  const canWiden = members.length > 0 && columns.length < list.member.fields.length;
  const table = el("table", { class: "editable", "aria-label": list.title }, el("tr", {}, headings, el("td")), rows);
  table.addEventListener("keydown", (event) => moveInGrid(event, () => byId(`${idOf(path)}-add`).focus()));
  pasteHandlers.set(table, (event) => pasteBlock(list, path, columns, event));
  return [
    members.length > 0 && [el("div", { class: "scroll" }, table), smallPrint(say("gridHint"))],
    members.map((_, index) => unknownKeys(list.member, [...path, index])),
    buttonRow(addButton(list, path, say("addRow")), canWiden && button(say("moreColumns"), widen, { class: "link" })),
  ];
}

/**
 * @param {ListField} list
 * @param {Path} path
 * @returns {Content}
 */
function listContent(list, path) {
  if (isTable(list)) return listAsTable(list, path);
  const members = membersAt(path).map((_, index) => {
    const title = `${list.title} ${index + 1}`;
    return [
      fieldElement({ ...list.member, title, help: list.help }, [...path, index]),
      buttonRow(removeButton(list, path, index)),
    ];
  });
  return [members, buttonRow(addButton(list, path, say("add", list.title)))];
}

/**
 * Keys that the schema does not know. They fail the record, so there must be a way to remove them.
 * @param {Field} group
 * @param {Path} path
 */
function unknownKeys(group, path) {
  const values = getValue(path);
  if (!isGroup(values)) return [];
  const keys = Object.keys(values).filter((key) => !group.fields.some((field) => field.key === key));
  return keys.map((key) => {
    const remove = () => edit(() => setValue([...path, key], undefined), "structure");
    return el("p", { class: "stray" }, `${key}: ${asText(values[key])} `, button(say("remove"), remove));
  });
}

/**
 * @param {Field} group
 * @param {Path} path
 * @returns {Content}
 */
function groupContent(group, path) {
  return [unknownKeys(group, path), group.fields.map((field) => fieldElement(field, [...path, field.key]))];
}

/**
 * @param {Field} field
 * @param {Path} path
 */
function fieldElement(field, path) {
  if (isSingleValue(field)) return labelledControl(field, path);
  const id = idOf(path);
  const title = [itemNumber(field), field.title];
  const content = isList(field) ? listContent(field, path) : groupContent(field, path);
  const isListMember = typeof path.at(-1) === "number";
  const canFold = field.kind === "object" && !field.required && !field.item && !isListMember;
  if (canFold) {
    const open = getValue(path) != null || document.getElementById(id)?.hasAttribute("open");
    return el(
      "details",
      { id, open },
      el("summary", {}, title),
      smallPrint(helpOf(field, path)),
      findingsSlot(path),
      content,
    );
  }
  return el(
    "fieldset",
    { id, tabindex: -1 },
    el("legend", { title: helpOf(field, path) }, title),
    content,
    findingsSlot(path),
  );
}

export function showForm() {
  const { shape, form_title: formTitle, title } = pack();
  // The fields after the last one that the official form numbers get a heading of their own.
  const firstUnofficial = shape.fields.findLastIndex((field) => field.item) + 1;
  const fields = shape.fields.map((field, index) => [
    index > 0 && index === firstUnofficial && el("h2", {}, say("further")),
    fieldElement(field, [field.key]),
  ]);
  fillKeepingFocus(
    byId("form"),
    el("h2", { id: idOf([]), tabindex: -1 }, formTitle ?? title),
    findingsSlot([]),
    unknownKeys(shape, []),
    fields,
    el("div", { id: "help" }, say("formHelp")),
  );
}
