// Adding the draft to the register, and recording the course of its request.

import { isInFolder } from "../base/address.js";
import { button, buttonRow, el, fill, smallPrint } from "../base/dom.js";
import { messageOf, NoAnswer } from "../base/errors.js";
import { closeDialog, notifyBriefly, showDialog, showingErrors } from "../base/messages.js";
import { send } from "../base/server.js";
import { draft, edit, getValue, pack } from "../base/state.js";
import { shortName, valueAt, withValue } from "../base/values.js";
import { say } from "../base/words.js";
import { verdictTag } from "../panels/tags.js";
import { openFile } from "./open_draft.js";
import { afterSaving, canSave } from "./saving.js";

/** @import { Check, Content, Field, Path } from "../base/types.js" */
/** @typedef {{ path: Path, control: HTMLInputElement | HTMLSelectElement, element: HTMLElement }} Question */

const MOST_LISTED = 8;

/** What the server may ask before it writes: the dialog's title, its text and its button. */
const QUESTIONS = /** @type {const} */ ({
  conflict: ["conflict", "originChanged", "replaceAnyway"],
  comments: ["updateRegister", "losesComments", "replaceAnyway"],
  copies: ["addToRegister", "hasCopies", "fileTheRest"],
});

/**
 * @param {Field} field
 * @param {Path} path
 * @param {boolean} isForAll Whether the answers are for all the draft's records, and so start blank.
 * @returns {Question[]}
 */
function questionsFor(field, path, isForAll) {
  if (field.fields.length) return field.fields.flatMap((child) => questionsFor(child, [...path, child.key], isForAll));
  const id = ["ask", ...path].join("-");
  const text = isForAll ? "" : String(getValue(path) ?? "");
  const choices = [["", ""], ...field.choices.map(([value, word]) => [String(value), word])];
  if (!choices.some(([value]) => value === text)) choices.push([text, text]);
  const options = choices.map(([value, word]) => el("option", { value, selected: value === text }, word));
  const control = field.choices.length
    ? el("select", { id }, options)
    : el("input", { id, type: "text", value: text, placeholder: say("dateForm"), autocomplete: "off" });
  const label = el("label", { for: id }, el("span", {}, el("b", {}, field.title), smallPrint(field.help)));
  return [{ path, control, element: el("div", { class: "field" }, label, control) }];
}

function courseQuestions(isForAll = false) {
  const fields = pack().shape.fields.filter(({ key }) => pack().answer_fields.includes(key));
  return fields.flatMap((field) => questionsFor(field, [field.key], isForAll));
}

/**
 * Put the answers in the draft. One that cannot be read is refused here, where the user can correct it.
 * @param {Question[]} questions
 */
async function apply(questions, isForAll = false) {
  const trial = structuredClone(draft());
  const indexes = isForAll ? [...trial.records.keys()] : [trial.index];
  for (const index of indexes) {
    for (const { path, control } of questions) {
      const [now, typed] = [String(valueAt(trial.records[index], path) ?? ""), control.value.trim()];
      if (typed === now || (isForAll && now)) continue;
      trial.records[index] = withValue(trial.records[index], path, typed || undefined);
    }
  }
  if (JSON.stringify(trial.records) === JSON.stringify(draft().records)) return;
  const { findings } = await send("check", { draft: trial });
  for (const { rule, path, record_index: index } of findings) {
    const question = questions.find((one) => String(one.path) === String(path));
    if (rule !== "schema" || index === null || !indexes.includes(index) || !question) continue;
    question.control.focus();
    const title = question.element.querySelector("b")?.textContent;
    throw new Error(say(question.control.value.trim() ? "notADate" : "isNeeded", title));
  }
  edit(() => Object.assign(draft(), { records: trial.records }), "structure");
}

/** @param {Record<string, string>} answers The questions to which the user has said yes. */
async function file(answers = {}) {
  const answer = await afterSaving(() => send("file", { draft: draft(), answers }));
  if ("question" in answer) {
    const [title, why, action] = QUESTIONS[answer.question].map((word) => say(word, shortName(draft().file)));
    showQuestion(title, el("p", {}, why), action, () => file({ ...answers, [answer.question]: "yes" }));
    return;
  }
  closeDialog();
  const { index } = draft();
  Object.assign(draft(), { unsaved: 0, isGone: true });
  await openFile(answer.file, { index, how: "replaceState" });
  notifyBriefly(say(pack().has_register ? "filed" : "savedAs", answer.file));
}

/**
 * A dialog with one action. If that fails, the dialog stays and says why.
 * @param {string} title
 * @param {Content} content
 * @param {string} action
 * @param {() => Promise<void>} act
 */
function showQuestion(title, content, action, act) {
  const refusal = el("p", { class: "refusal", role: "alert" });
  const confirm = button(action, run, { class: "main", id: "confirm" });
  async function run() {
    confirm.disabled = true;
    try {
      await act();
    } catch (error) {
      fill(refusal, error instanceof NoAnswer ? say("stopped") : messageOf(error));
    }
    confirm.disabled = false;
  }
  showDialog(title, content, refusal, buttonRow(confirm, button(say("cancel"), closeDialog)));
}

const effectOnFile = () => say(/\.(xlsx|csv)$/i.test(draft().file) ? "willReplace" : "willChange", draft().file);

function canWriteItsFile() {
  const { file: origin } = draft();
  return !isInFolder(origin) || pack().writable_suffixes.some((suffix) => origin.toLowerCase().endsWith(suffix));
}

/** @param {string} title */
const sayItCannotWrite = (title) => showDialog(title, el("p", {}, say("cannotWrite", shortName(draft().file))));

/**
 * What the user should know first: which records do not pass, which were changed, and whether one is a copy.
 * @param {Check} check
 * @param {number[]} changed
 */
function cautions({ records, copy, verdict, index }, changed) {
  const origin = draft().file;
  const names = changed.map((one) => valueAt(draft().records, [one, pack().id_field])).join(", ");
  const verdicts = records.map((record, n) => ({ ...record, verdict: n === index ? verdict : record.verdict }));
  const notPassing = verdicts.filter((record) => record.verdict !== "pass");
  const items = notPassing.slice(0, MOST_LISTED).map((one) => el("li", {}, verdictTag(one.verdict), ` ${one.id}`));
  const caution = (/** @type {string} */ text) => el("p", { class: "offer" }, text);
  return [
    copy && caution(say("hasCopy", copy.file)),
    names &&
      (isInFolder(origin)
        ? el("p", {}, say("changedRecords", names))
        : caution(say("notAsReceived", shortName(origin), names))),
    items.length > 0 && [el("p", {}, say("filedThoughFailing")), el("ul", { class: "plain" }, items)],
    notPassing.length > items.length && smallPrint(say("more", notPassing.length - items.length)),
  ];
}

export const askToFile = showingErrors(
  async (/** @type {"updateRegister" | "addToRegister" | "saveAsFile"} */ word) => {
    const { file: origin, records, isEdited } = draft();
    if (isEdited && !canWriteItsFile()) {
      sayItCannotWrite(say(word));
      return;
    }
    const [check, { changed }] = await Promise.all([
      send("check", { draft: draft() }),
      send("changed", { draft: draft() }),
    ]);
    const isForAll = records.length > 1;
    const questions = word === "addToRegister" && canWriteItsFile() ? courseQuestions(isForAll) : [];
    const effect = isEdited || questions.length ? effectOnFile() : say("willStay", origin);
    const content = [
      el("p", {}, isInFolder(origin) ? effect : say("willBeNew")),
      word === "updateRegister" && pack().has_desk && el("p", {}, pack().desk_words.not_a_change),
      isForAll && word !== "updateRegister" && el("p", {}, say("allRecords", records.length)),
      cautions(check, changed),
      questions.length > 0 && el("h3", {}, say(isForAll ? "forAllRecords" : "ifKnown")),
      questions.map(({ element }) => element),
    ];
    let wasReminded = false;
    showQuestion(say(word), content, say(word), async () => {
      const [sent] = questions;
      const isUndated = sent && !sent.control.value.trim() && records.some((record) => !valueAt(record, sent.path));
      if (isUndated && !wasReminded) {
        wasReminded = true;
        sent.control.focus();
        throw new Error(say("undated", sent.element.querySelector("b")?.textContent));
      }
      await apply(questions, isForAll);
      await file();
    });
  },
);

/**
 * The answer goes straight to the register's file, unless other edits would go with it.
 * @param {boolean} isRegistered
 */
export function askForAnswer(isRegistered) {
  if (isRegistered && !canWriteItsFile()) {
    sayItCannotWrite(say("recordAnswer"));
    return;
  }
  const questions = courseQuestions();
  const isFiledAtOnce = isRegistered && canSave() && !draft().isEdited;
  const effect = isFiledAtOnce ? effectOnFile() : say("answerInDraft");
  const content = [questions.map(({ element }) => element), el("p", {}, effect)];
  showQuestion(say("recordAnswer"), content, say("recordAnswer"), async () => {
    await apply(questions);
    if (isFiledAtOnce && draft().isEdited) await file();
    else closeDialog();
  });
}
