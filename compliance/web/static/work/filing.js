// Adding the draft to the register, and recording the course of its request.

import { isInFolder } from "../base/address.js";
import { button, buttonRow, el, fill, smallPrint } from "../base/dom.js";
import { messageOf, NoAnswer } from "../base/errors.js";
import { closeDialog, notifyBriefly, showDialog } from "../base/messages.js";
import { send } from "../base/server.js";
import { draft, edit, getValue, pack, setValue } from "../base/state.js";
import { shortName, withValue } from "../base/values.js";
import { say } from "../base/words.js";
import { verdictTag } from "../panels/tags.js";
import { currentCheck } from "../panels/verdict.js";
import { openFile } from "./open_draft.js";
import { afterSaving, canSave } from "./saving.js";

/** @import { Content, Field, Path } from "../base/types.js" */
/** @typedef {{ path: Path, control: HTMLInputElement | HTMLSelectElement, element: HTMLElement }} Question */

/**
 * @param {Field} field
 * @param {Path} path
 * @returns {Question[]}
 */
function questionsFor(field, path) {
  if (field.fields.length) return field.fields.flatMap((child) => questionsFor(child, [...path, child.key]));
  const id = ["ask", ...path].join("-");
  const text = String(getValue(path) ?? "");
  const choices = [["", ""], ...field.choices.map(([value, word]) => [String(value), word])];
  if (!choices.some(([value]) => value === text)) choices.push([text, text]);
  const options = choices.map(([value, word]) => el("option", { value, selected: value === text }, word));
  const control = field.choices.length
    ? el("select", { id }, options)
    : el("input", { id, type: "text", value: text, placeholder: say("dateForm"), autocomplete: "off" });
  const label = el("label", { for: id }, el("span", {}, el("b", {}, field.title), smallPrint(field.help)));
  return [{ path, control, element: el("div", { class: "field" }, label, control) }];
}

function courseQuestions() {
  const fields = pack().shape.fields.filter(({ key }) => pack().answer_fields.includes(key));
  return fields.flatMap((field) => questionsFor(field, [field.key]));
}

/**
 * Put the answers in the draft. One that cannot be read is refused here, where the user can correct it.
 * @param {Question[]} questions
 */
async function apply(questions) {
  const changed = questions.filter(({ path, control }) => control.value.trim() !== String(getValue(path) ?? ""));
  if (!changed.length) return;
  const trial = structuredClone(draft());
  for (const { path, control } of changed) {
    trial.records[trial.index] = withValue(trial.records[trial.index], path, control.value.trim() || undefined);
  }
  const { findings } = await send("check", { draft: trial });
  for (const { rule, path, record_index: index } of findings) {
    const question = questions.find((one) => String(one.path) === String(path));
    if (rule !== "schema" || index !== trial.index || !question) continue;
    question.control.focus();
    const title = question.element.querySelector("b")?.textContent;
    throw new Error(say(question.control.value.trim() ? "notADate" : "isNeeded", title));
  }
  edit(() => setValue([], trial.records[trial.index]), "structure");
}

/** @param {boolean} force Whether to replace a file that has changed since the draft was made from it. */
async function file(force) {
  const answer = await afterSaving(() => send("file", { draft: draft(), force }));
  if ("conflict" in answer) {
    const why = el("p", {}, say("originChanged", shortName(draft().file)));
    showQuestion(say("conflict"), [why], say("replaceAnyway"), () => file(true));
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

const effectOnFile = () => say(/\.xlsx$/i.test(draft().file) ? "willReplace" : "willChange", draft().file);

/** @param {"updateRegister" | "addToRegister" | "saveAsFile"} word */
export function askToFile(word) {
  const { file: origin, records, isEdited } = draft();
  const questions = word === "addToRegister" && records.length === 1 ? courseQuestions() : [];
  const mayNotPass = currentCheck?.verdict !== "pass" || currentCheck.records.some(({ verdict }) => verdict !== "pass");
  const effect = isEdited || questions.length ? effectOnFile() : say("willStay", origin);
  const content = [
    el("p", {}, isInFolder(origin) ? effect : say("willBeNew")),
    word === "updateRegister" && pack().has_desk && el("p", {}, pack().desk_words.not_a_change),
    records.length > 1 && el("p", {}, say("allRecords", records.length)),
    mayNotPass && el("p", {}, currentCheck && verdictTag(currentCheck.verdict), " ", say("filedThoughFailing")),
    questions.length > 0 && [el("h3", {}, say("ifKnown")), questions.map(({ element }) => element)],
  ];
  showQuestion(say(word), content, say(word), async () => {
    await apply(questions);
    await file(false);
  });
}

/**
 * The answer goes straight to the register's file, unless other edits would go with it.
 * @param {boolean} isRegistered
 */
export function askForAnswer(isRegistered) {
  const questions = courseQuestions();
  const isFiledAtOnce = isRegistered && canSave() && !draft().isEdited;
  const effect = isFiledAtOnce ? effectOnFile() : say("answerInDraft");
  const content = [questions.map(({ element }) => element), el("p", {}, effect)];
  showQuestion(say("recordAnswer"), content, say("recordAnswer"), async () => {
    await apply(questions);
    if (isFiledAtOnce && draft().isEdited) await file(false);
    else closeDialog();
  });
}
