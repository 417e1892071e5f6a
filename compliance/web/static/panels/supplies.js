// The data that a check may need besides the record, such as the register.

import { button, byId, el, fill, keepingFocus } from "../base/dom.js";
import { announce, reporting } from "../base/messages.js";
import { upload } from "../base/server.js";
import { changed, shortName, state } from "../base/state.js";
import { say } from "../base/words.js";

const flagOf = ({ option }) => new RegExp(`--${option.replaceAll("_", "-")}(?![\\w-])`, "g");

/** A remedy names the command line's options. Here they are controls with titles. */
export const inPageTerms = (text, controls = state.pack.supplies) =>
  controls.reduce((told, control) => told.replace(flagOf(control), () => `“${control.title}”`), text);

export const suppliesNamedBy = (finding) =>
  state.pack.supplies.filter((supply) => finding.severity === "undecided" && flagOf(supply).test(`${finding.message} ${finding.remedy}`));

export const focusSupply = (supply) => byId(`supply-${supply.option}`).querySelector("input:not([hidden]), button").focus();

export function markWanted(findings) {
  const wanted = findings.flatMap(suppliesNamedBy);
  for (const supply of state.pack.supplies) {
    const box = byId(`supply-${supply.option}`);
    box.classList.toggle("wanted", wanted.includes(supply));
    box.querySelector(".tag").hidden = !wanted.includes(supply);
  }
}

/** What the user vouched for about one record is not carried over to the next. */
export function withdrawStatements() {
  for (const { option, kind } of state.pack.supplies) if (kind === "flag") delete state.supplied[option];
  showSupplies();
}

/** In a few words, to stand beside the verdict. */
export const suppliedInWords = () => state.pack.supplies.flatMap(({ option, title, kind, preset }) => {
  const { value, files = [] } = state.supplied[option] ?? {};
  if (kind === "flag") return (value ?? preset) ? [title] : [];
  const given = value ? [value] : (files.length ? files : [preset ?? []].flat()).map(shortName);
  return given.length ? [`${title} (${given.join(", ")})`] : [];
}).join("; ");

function set(option, supplied) {
  state.supplied[option] = supplied;
  changed("data");
}

export function supplyFile(option, name) {
  const supply = state.pack.supplies.find((one) => one.option === option);
  const others = supply.kind === "paths" ? (state.supplied[option]?.files ?? []) : [];
  set(option, { files: [...others.filter((other) => other !== name), name] });
  showSupplies();
  announce(say("added", shortName(name), supply.title));
}

export const supplyUploads = reporting(async (option, files) => {
  for (const file of files) supplyFile(option, await upload(file));
});

function fileList(option) {
  const files = state.supplied[option]?.files ?? [];
  const remove = (file) => {
    set(option, { files: files.filter((other) => other !== file) });
    showSupplies();
  };
  return el("div", { class: "files" }, files.map((file) =>
    el("p", {}, `${shortName(file)} `, button(say("remove"), () => remove(file), { class: "link" }))));
}

function box(supply) {
  const { option, kind, preset } = supply;
  const id = `value-${option}`;
  const value = state.supplied[option]?.value;
  const chooser = el("input", {
    type: "file", hidden: true, multiple: kind === "paths", onchange: ({ target }) => supplyUploads(option, [...target.files]),
  });
  const type = ({ target }) => {
    set(option, { value: target.value.trim() });
    fill(byId(`supply-${option}`).querySelector(".files"));
  };
  const isTyped = kind === "text" || kind === "number or path";
  return el("div", { class: "supply", id: `supply-${option}`, "data-option": kind.includes("path") && option },
    kind === "flag" && el("input", {
      id, type: "checkbox", checked: Boolean(value ?? preset), onchange: ({ target }) => set(option, { value: target.checked }),
    }),
    isTyped || kind === "flag" ? el("label", { for: id }, supply.title) : el("b", {}, supply.title),
    " ", el("span", { class: "tag is-undecided", hidden: true }, say(kind === "flag" ? "ifTrue" : "wanted")),
    el("p", { class: "quiet" }, supply.help),
    preset && kind !== "flag" && el("p", { class: "quiet" }, say("preset", [preset].flat().map(shortName).join(", "))),
    fileList(option),
    kind !== "flag" && el("div", { class: "buttons" },
      isTyped && el("input", { id, type: "text", value, oninput: type, autocomplete: "off" }),
      kind.includes("path") && [chooser, button(say("choose"), () => chooser.click(), { id: `choose-${option}` })]));
}

export function showSupplies() {
  const { supplies } = state.pack;
  keepingFocus(() => fill(byId("supplies"), supplies.length > 0 && el("h2", {}, say("supplies")), supplies.map(box)));
}
