// The data that a check may need besides the record, such as the register. Each supply sets one option.
// It goes in the folder's settings. Where those cannot be written, it holds for this page alone.

import { button, buttonRow, byId, el, fill, fillKeepingFocus, firstIn, smallPrint } from "../base/dom.js";
import { helpLink } from "../base/manual.js";
import { closeDialog, notifyBriefly, showDialog, showingErrors } from "../base/messages.js";
import { inPageWords } from "../base/prose.js";
import { send, upload } from "../base/server.js";
import { changed, pack, state } from "../base/state.js";
import { shortName } from "../base/values.js";
import { language, say } from "../base/words.js";
import { canSave } from "../work/saving.js";

/** @import { Content, Finding, Supplied, Supply } from "../base/types.js" */

/**
 * Matches an option's flag on the command line.
 * @param {string} option
 */
const flagPattern = (option) => new RegExp(`--${option.replaceAll("_", "-")}(?![\\w-])`, "g");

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

/** A tick that is not in the settings has nothing to say when it lapses, so it holds for one record alone. */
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

const THE_FOLDER = ".";

/** @param {string} file */
const fileInWords = (file) => (file === THE_FOLDER ? say("thisFolder") : shortName(file));

/**
 * The files that the settings or the command line name.
 * @param {Supply} supply
 * @returns {string[]}
 */
function presetFiles({ kind, preset, option }) {
  const isReplaced = kind !== "paths" && option in state.supplied;
  return kind.includes("path") && !isReplaced ? [preset].flat().filter((one) => typeof one === "string") : [];
}

/** @param {Supply} supply */
function typedValue({ option, kind, preset }) {
  if (option in state.supplied) return String(state.supplied[option].value ?? "");
  return kind === "text" || typeof preset === "number" ? String(preset ?? "") : "";
}

/**
 * The supply's title and value, or nothing if it is not set.
 * @param {Supply} supply
 */
function supplyInWords(supply) {
  if (supply.kind === "flag") return isTicked(supply) ? supply.title : "";
  const given = typedValue(supply) || [...presetFiles(supply), ...filesOf(supply.option)].map(fileInWords).join(", ");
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

/** @param {Supply} supply */
const isKept = (supply) => canSave() && supply.is_kept;

/** One at a time, since each is followed by a new description of the settings. */
let changes = Promise.resolve();

/**
 * @param {Supply} supply
 * @param {{ add?: string, remove?: string, value?: string }} answers
 * @param {() => Supplied} forThisPage The same change, if it cannot go in the settings.
 */
function change(supply, answers, forThisPage) {
  const { option, kind } = supply;
  const isOfThisPage = answers.remove !== undefined && filesOf(option).includes(answers.remove);
  const run = async () => {
    try {
      if (kind === "paths") clearFlags();
      if (!isKept(supply) || isOfThisPage) {
        state.supplied[option] = forThisPage();
      } else {
        await send("supply", { name: option, answers });
        if (kind !== "paths") delete state.supplied[option];
      }
      state.pack = await send("describe", {});
    } finally {
      showSupplies();
      changed("data");
    }
  };
  const done = changes.then(run);
  changes = done.catch(() => {});
  return done;
}

/** @param {string} option */
function supplyOf(option) {
  const supply = pack().supplies.find((one) => one.option === option);
  if (!supply) throw new Error(`The pack has no supply for ${option}.`);
  return supply;
}

/**
 * @param {string} option
 * @param {string} name The server's name for the file.
 */
export async function supplyFile(option, name) {
  const supply = supplyOf(option);
  const others = supply.kind === "paths" ? filesOf(option).filter((other) => other !== name) : [];
  await change(supply, { add: name }, () => {
    if (name !== THE_FOLDER) return { files: [...others, name] };
    state.leavesFolderOut = false;
    return { files: supply.removable.includes(name) ? others : [...others, name] };
  });
  if (name !== THE_FOLDER) notifyBriefly(say("added", shortName(name), supply.title));
}

export const supplyUploads = showingErrors(async (/** @type {string} */ option, /** @type {File[]} */ files) => {
  for (const file of files) await supplyFile(option, await upload(file));
});

const removeFile = showingErrors((/** @type {Supply} */ supply, /** @type {string} */ file) =>
  change(supply, { remove: file }, () => {
    if (file === THE_FOLDER) state.leavesFolderOut = true;
    return { files: filesOf(supply.option).filter((other) => other !== file) };
  }),
);

/**
 * A source that leaves the register's settings is not easily named again, so the user is asked.
 * @param {Supply} supply
 * @param {string} file
 */
function askToRemove(supply, file) {
  const remove = () => {
    closeDialog();
    removeFile(supply, file);
  };
  if (supply.kind !== "paths" || file === THE_FOLDER || filesOf(supply.option).includes(file)) remove();
  else {
    const confirm = button(say("remove"), remove, { class: "main", id: "confirm" });
    showDialog(supply.title, el("p", {}, say("removeWhy", file)), buttonRow(confirm));
  }
}

/**
 * @param {Supply} supply
 * @param {string} file
 */
function canRemove(supply, file) {
  if (filesOf(supply.option).includes(file)) return true;
  if (supply.kind !== "paths") return isKept(supply);
  return supply.removable.includes(file) && (isKept(supply) || pack().is_folder_implied);
}

/**
 * What the register is, for the top of the first page, with the one click that changes it.
 * @returns {Content}
 */
export function registerLine() {
  if (!pack().has_register || pack().is_visitor) return null;
  const supply = supplyOf("register");
  const sources = [...presetFiles(supply), ...filesOf("register")];
  const attributes = { class: "link", id: "folder-as-register" };
  if (sources.includes(THE_FOLDER)) {
    const leaveOut = button(say("leaveFolderOut"), () => removeFile(supply, THE_FOLDER), attributes);
    return [say("folderIsRegister"), " ", canRemove(supply, THE_FOLDER) && leaveOut];
  }
  const use = showingErrors(() => supplyFile("register", THE_FOLDER));
  const text = sources.length ? say("registerIs", sources.map(shortName).join(", ")) : say("noRegister");
  return [el("b", {}, text), " ", button(say("useFolder"), use, attributes)];
}

/** @param {Supply} supply */
function fileList(supply) {
  const unsaved = filesOf(supply.option);
  const lines = [...presetFiles(supply), ...unsaved].map((file) => {
    const label = `${say("remove")}: ${fileInWords(file)}`;
    const remove = button(say("remove"), () => askToRemove(supply, file), { class: "link", "aria-label": label });
    const note = unsaved.includes(file) && `(${say("forThisPage")}) `;
    return el("p", {}, `${fileInWords(file)} `, note, canRemove(supply, file) && remove);
  });
  return el("div", { class: "files" }, lines);
}

/** @param {Supply} supply */
function fileChooser({ option, kind }) {
  const chooser = el("input", { type: "file", hidden: true, multiple: kind === "paths" });
  chooser.addEventListener("change", () => {
    supplyUploads(option, [...(chooser.files ?? [])]);
    chooser.value = "";
  });
  return [chooser, button(say("choose"), () => chooser.click(), { id: `choose-${option}` })];
}

/**
 * The verdict follows each keystroke, and the settings get the value when the user leaves the box.
 * @param {Supply} supply
 * @param {HTMLElement} files The list of its files, which a typed value replaces.
 */
function textBox(supply, files) {
  const { option } = supply;
  const input = el("input", { id: `value-${option}`, type: "text", value: typedValue(supply), autocomplete: "off" });
  const supplied = () => ({ value: input.value.trim() });
  input.addEventListener("input", () => {
    setSupplied(option, supplied());
    fill(files);
  });
  input.addEventListener(
    "change",
    showingErrors(() => change(supply, supplied(), supplied)),
  );
  return input;
}

/** @param {"wanted" | "ifTrue"} word */
const wantedTag = (word) => el("span", { class: "tag is-undecided", hidden: true }, say(word));

/** @param {Supply} supply */
function flagBox(supply) {
  const { option, title, help } = supply;
  const checkbox = el("input", { id: `value-${option}`, type: "checkbox", checked: isTicked(supply) });
  const tick = showingErrors(() => {
    const value = checkbox.checked;
    return change(supply, { value: String(value) }, () => ({ value }));
  });
  checkbox.addEventListener("change", tick);
  return el(
    "div",
    { class: "supply", id: `supply-${option}` },
    checkbox,
    el("label", { for: checkbox.id }, title),
    " ",
    wantedTag("ifTrue"),
    supply.has_lapsed ? el("p", { class: "offer" }, say("lapsed")) : smallPrint(inPageWords(help)),
  );
}

/** @param {Supply} supply */
function valueBox(supply) {
  const { option, title, help, kind } = supply;
  const takesText = kind === "text" || kind === "number or path";
  const takesFiles = kind.includes("path");
  const files = fileList(supply);
  return el(
    "div",
    { class: "supply", id: `supply-${option}`, "data-option": takesFiles && option },
    takesText ? el("label", { for: `value-${option}` }, title) : el("b", {}, title),
    " ",
    wantedTag("wanted"),
    smallPrint(inPageWords(help)),
    files,
    buttonRow(takesText && textBox(supply, files), takesFiles && fileChooser(supply)),
  );
}

/** What the boxes were built from. */
let shown = "";

/** The boxes are built again only if they must be, or the click that ends a user's typing could be lost. */
export function showSupplies() {
  const { supplies } = pack();
  const facts = supplies.map((one) => [one.option, presetFiles(one), filesOf(one.option), one.has_lapsed, isKept(one)]);
  const builtFrom = JSON.stringify([facts, language, pack().pack]);
  if (builtFrom !== shown) {
    const boxes = supplies.map((supply) => (supply.kind === "flag" ? flagBox(supply) : valueBox(supply)));
    fillKeepingFocus(byId("supplies"), boxes.length > 0 && el("h2", {}, say("supplies"), " ", helpLink("data")), boxes);
  }
  shown = builtFrom;
  for (const supply of supplies) {
    const input = document.getElementById(`value-${supply.option}`);
    if (!(input instanceof HTMLInputElement)) continue;
    if (supply.kind === "flag") input.checked = isTicked(supply);
    else if (input !== document.activeElement) input.value = typedValue(supply);
  }
}
