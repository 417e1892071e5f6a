// Drafting a letter about the record on show.

import { button, buttonRow, el, fill } from "../base/dom.js";
import { messageOf, NoAnswer } from "../base/errors.js";
import { helpLink } from "../base/manual.js";
import { showDialog, showingErrors } from "../base/messages.js";
import { askAboutDraft } from "../base/server.js";
import { getValue, pack } from "../base/state.js";
import { language, say } from "../base/words.js";
import { saveToDisk } from "../panels/downloads.js";
import { currentCheck } from "../panels/verdict.js";

/** The pack lists first the letters for a record that passes, one that fails, and one that is undecided. */
const VERDICTS = ["pass", "fail", "undecided"];
const FORMATS = [
  ["docx", "Word", "docx"],
  ["html", "HTML", "html"],
  ["text", "TXT", "txt"],
];

/**
 * @param {string} id
 * @param {string} title
 * @param {Record<string, string>} choices
 * @param {string} chosen
 */
function chooser(id, title, choices, chosen) {
  const options = Object.entries(choices).map(([value, word]) =>
    el("option", { value, selected: value === chosen }, word),
  );
  const list = el("select", { id }, options);
  return { list, element: el("div", {}, el("label", { for: id }, title), list) };
}

export function askForLetter() {
  const { letters } = pack();
  const usual = Object.keys(letters)[VERDICTS.indexOf(currentCheck?.verdict ?? "undecided")];
  const kind = chooser("letter-kind", say("letterKind"), letters, usual);
  const tongue = chooser("letter-language", say("letterLanguage"), { es: "Español", en: "English" }, language);
  const body = el("div", { id: "letter-body" });

  /** @param {boolean} force Whether the user wants it although the verdict does not bear it out. */
  async function preview(force) {
    const request = { name: kind.list.value, lang: tongue.list.value, force };
    const downloads = FORMATS.map(([format, word, suffix]) => {
      const download = showingErrors(async () => {
        const content = await askAboutDraft("letter", { ...request, answers: { format } });
        if (content instanceof Blob)
          saveToDisk(content, `${getValue([pack().id_field])} ${letters[request.name]}`, suffix);
      });
      return button(`${say("downloads")}: ${word}`, download, {
        id: `letter-${format}`,
        class: format === "docx" && "main",
      });
    });
    fill(body, el("p", {}, say("checking")));
    try {
      const answer = await askAboutDraft("letter", request);
      if ("is_refused" in answer) {
        const anyway = button(say("draftAnyway"), () => preview(true), { id: "anyway" });
        fill(body, el("p", { role: "alert" }, say("letterRefused")), buttonRow(anyway));
      } else if (!(answer instanceof Blob)) {
        fill(body, buttonRow(downloads), el("pre", { tabindex: 0, lang: request.lang }, answer.text));
      }
    } catch (error) {
      if (!(error instanceof NoAnswer)) fill(body, el("p", { class: "refusal", role: "alert" }, messageOf(error)));
    }
  }

  for (const { list } of [kind, tongue]) list.addEventListener("change", () => preview(false));
  showDialog(say("letter"), el("div", { class: "choices" }, kind.element, tongue.element, helpLink("letter")), body);
  preview(false);
}
