// The data that a check may need besides the record, such as the register. Each supply sets one option.

import { button, buttonRow, byId, el, fill, fillKeepingFocus, firstIn, smallPrint } from "../base/dom.js";
import { notifyBriefly, showingErrors } from "../base/messages.js";
import { upload } from "../base/server.js";
import { changed, pack, state } from "../base/state.js";
import { shortName } from "../base/values.js";
import { say } from "../base/words.js";

/** @import { Finding, Supplied, Supply } from "../base/types.js" */

/**
 * Matches an option's flag on the command line.
 * @param {string} option
 */
const flagPattern = (option) => new RegExp(`--${option.replaceAll("_", "-")}(?![\\w-])`, "g");

/**
 * The server's messages name flags of the command line. On the page, those are controls with titles.
 * @param {string} text
 * @param {{ option: string, title: string }[]} controls
 */
export function flagsAsTitles(text, controls = pack().supplies) {
  let result = text;
  for (const { option, title } of controls) result = result.replace(flagPattern(option), () => `“${title}”`);
  return result;
}

/**
 * The supplies that could decide an undecided finding.
 * @param {Finding} finding
 */
export function suppliesNamedBy({ severity, message, remedy }) {
  if (severity !== "undecided") return [];
  return pack().supplies.filter(({ option }) => flagPattern(option).test(`${message} ${remedy}`));
}

/** @param {Supply} supply */
const boxOf = (supply) => byId(`supply-${supply.option}`);

/** @param {Supply} supply */
export const focusSupply = (supply) => firstIn(boxOf(supply), "input:not([hidden]), button")?.focus();

/** @param {Finding[]} findings */
export function markWanted(findings) {
  const wanted = findings.flatMap(suppliesNamedBy);
  for (const supply of pack().supplies) {
    const isWanted = wanted.includes(supply);
    boxOf(supply).classList.toggle("wanted", isWanted);
    firstIn(boxOf(supply), ".tag")?.toggleAttribute("hidden", !isWanted);
  }
}

/** A ticked box is the user's statement about one record, and is not carried over to the next. */
export function clearFlags() {
  for (const { option, kind } of pack().supplies) {
    if (kind === "flag") delete state.supplied[option];
  }
  showSupplies();
}

/** @param {string} option */
const filesOf = (option) => state.supplied[option]?.files ?? [];

/** @param {Supply} supply */
const isTicked = ({ option, preset }) => Boolean(state.supplied[option]?.value ?? preset);

/** @param {Supply} supply */
const presetInWords = ({ preset }) => [preset ?? []].flat().map(shortName).join(", ");

/**
 * The supply's title and value, or nothing if it is not set.
 * @param {Supply} supply
 */
function supplyInWords(supply) {
  if (supply.kind === "flag") return isTicked(supply) ? supply.title : "";
  const typed = state.supplied[supply.option]?.value;
  const given = typed || filesOf(supply.option).map(shortName).join(", ") || presetInWords(supply);
  return given ? `${supply.title} (${given})` : "";
}

/** All that is supplied, in a few words, to stand beside the verdict. */
export const suppliedInWords = () => pack().supplies.map(supplyInWords).filter(Boolean).join("; ");

/**
 * @param {string} option
 * @param {Supplied} supplied
 */
function setSupplied(option, supplied) {
  state.supplied[option] = supplied;
  changed("data");
}

/**
 * @param {string} option
 * @param {string} name The server's name for the file.
 */
export function supplyFile(option, name) {
  const supply = pack().supplies.find((one) => one.option === option);
  if (!supply) throw new Error(`The pack has no supply for ${option}.`);
  const others = supply.kind === "paths" ? filesOf(option).filter((other) => other !== name) : [];
  setSupplied(option, { files: [...others, name] });
  showSupplies();
  notifyBriefly(say("added", shortName(name), supply.title));
}

export const supplyUploads = showingErrors(async (/** @type {string} */ option, /** @type {File[]} */ files) => {
  for (const file of files) supplyFile(option, await upload(file));
});

/** @param {Supply} supply */
function fileList({ option }) {
  const lines = filesOf(option).map((file) => {
    const remove = () => {
      setSupplied(option, { files: filesOf(option).filter((other) => other !== file) });
      showSupplies();
    };
    return el("p", {}, `${shortName(file)} `, button(say("remove"), remove, { class: "link" }));
  });
  return el("div", { class: "files" }, lines);
}

/** @param {Supply} supply */
function fileChooser({ option, kind }) {
  const chooser = el("input", { type: "file", hidden: true, multiple: kind === "paths" });
  chooser.addEventListener("change", () => supplyUploads(option, [...(chooser.files ?? [])]));
  return [chooser, button(say("choose"), () => chooser.click(), { id: `choose-${option}` })];
}

/**
 * @param {Supply} supply
 * @param {HTMLElement} files The list of its files, which a typed value replaces.
 */
function textBox({ option }, files) {
  const value = state.supplied[option]?.value;
  const input = el("input", { id: `value-${option}`, type: "text", value, autocomplete: "off" });
  input.addEventListener("input", () => {
    setSupplied(option, { value: input.value.trim() });
    fill(files);
  });
  return input;
}

/** @param {"wanted" | "ifTrue"} word */
const wantedTag = (word) => el("span", { class: "tag is-undecided", hidden: true }, say(word));

/** @param {Supply} supply */
function flagBox(supply) {
  const { option, title, help } = supply;
  const checkbox = el("input", { id: `value-${option}`, type: "checkbox", checked: isTicked(supply) });
  checkbox.addEventListener("change", () => setSupplied(option, { value: checkbox.checked }));
  return el(
    "div",
    { class: "supply", id: `supply-${option}` },
    checkbox,
    el("label", { for: checkbox.id }, title),
    " ",
    wantedTag("ifTrue"),
    smallPrint(help),
  );
}

/** @param {Supply} supply */
function valueBox(supply) {
  const { option, title, help, kind } = supply;
  const takesText = kind === "text" || kind === "number or path";
  const takesFiles = kind.includes("path");
  const preset = presetInWords(supply);
  const files = fileList(supply);
  return el(
    "div",
    { class: "supply", id: `supply-${option}`, "data-option": takesFiles && option },
    takesText ? el("label", { for: `value-${option}` }, title) : el("b", {}, title),
    " ",
    wantedTag("wanted"),
    smallPrint(help),
    preset && smallPrint(say("preset", preset)),
    files,
    buttonRow(takesText && textBox(supply, files), takesFiles && fileChooser(supply)),
  );
}

export function showSupplies() {
  const boxes = pack().supplies.map((supply) => (supply.kind === "flag" ? flagBox(supply) : valueBox(supply)));
  fillKeepingFocus(byId("supplies"), boxes.length > 0 && el("h2", {}, say("supplies")), boxes);
}
