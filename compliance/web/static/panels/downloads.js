// Downloads. They are the only way in which the page writes a file.

import { button, byId, el, fill } from "../base/dom.js";
import { reporting, showDialog } from "../base/messages.js";
import { askOfDraft } from "../base/server.js";
import { record, shortName, state } from "../base/state.js";
import { current } from "./verdict.js";
import { say } from "../base/words.js";

function fileName(name, title) {
  const id = String(record()?.[state.pack.id_field] ?? "record");
  const isPage = name === "form" || name === "report";
  const stem = isPage ? `${id} ${title}` : shortName(state.draft.file).replace(/\.\w+$/, "") || id;
  return `${stem.replace(/[^\p{L}\p{N}_-]+/gu, "-")}.${isPage ? "html" : name}`;
}

async function save(name, title, force) {
  const href = URL.createObjectURL(await askOfDraft("download", { name, force }));
  el("a", { href, download: fileName(name, title) }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60000);
}

function warningFor(name) {
  if (name === "form") return current?.verdict !== "pass" && say("notPassed");
  return name !== "report" && state.draft.unread.some(({ weight }) => weight === "problems") && say("partly");
}

const download = reporting(async (name, title) => {
  const warning = warningFor(name);
  if (!warning) return save(name, title, false);
  const goOn = reporting(() => {
    byId("dialog").close();
    return save(name, title, true);
  });
  showDialog(title, el("p", {}, warning), button(say("anyway"), goOn, { id: "anyway" }));
});

export function showDownloads() {
  const kinds = [["form", state.pack.form_title], ...["report", "xlsx", "yaml"].map((name) => [name, say(name)])];
  const buttons = kinds.map(([name, title]) => title && button(title, () => download(name, title), { id: `download-${name}` }));
  fill(byId("downloads"), el("h2", {}, say("downloads")), el("div", { class: "buttons" }, buttons));
}
