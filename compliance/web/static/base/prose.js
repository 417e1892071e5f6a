// The server's messages are written for files and the command line. Here they are put in the page's terms: a key,
// a flag or a rule's id becomes the title under which the page shows it.

import { allGroups, fieldAt, titleAt } from "./fields.js";
import { pack } from "./state.js";
import { language, say } from "./words.js";

/** @import { Field, Path } from "./types.js" */

/** What the user typed, a file's name or an address. None of them is reworded. */
const LITERAL =
  /((?<![\p{L}\d])'[^']*'(?![\p{L}\d])|https?:\S+|[^\s`]+\.(?:ya?ml|json|csv|xlsx?|ods|txt|toml|rules)\b)/u;
const KEY_AND_VALUE =
  /(`?)(?<![\p{L}\d_.-])([a-z]\w*(?:\[\d+\]|\.[a-z]\w*)*)(?![\p{L}\d_-])(?:: ([a-z][a-z-]*)\b)?\1/gu;
const PLAIN_WORD = /(?<![\p{L}\d_-])[a-z][a-z\d-]*(?![\p{L}\d_])/gu;
const SPANISH_TOO = ["horizontal", "radial", "sea", "sector", "total", "vertical"];
const QUOTED_HINT = /(?<=(?:Did you mean|Quiso decir) )'(\w+)'/g;
const LIST_OF_KEYS = / (?:The keys here are|Las claves aquí son): [^.]*\./;
const DATE_ORDER = /(?:Write it|Escríbala) [^.]*--date-order[^.]*\./;

/** Rules' ids that are also plain English when a noun follows. */
const ADJECTIVES = /^(?:co-channel|adjacent-channel|adjacent-band|non-broadcast|sky-wave) [a-z]/;
/** An id of one word is a plain word too, unless it comes after one of these. */
const BEFORE_RULE = /(?:Limited by|because of|waiver of|not meet|under|Lo limita|por|dispensa de|no cumple|, en|:) $/;

/** @param {string} title */
const quoted = (title) => say("quoted", title);

/**
 * @param {string} text
 * @returns {Path}
 */
const pathOf = (text) => text.split(/[.[]/).map((step) => (step.endsWith("]") ? parseInt(step) - 1 : step));

/**
 * Whether a word is meant as a key or a choice's value. Spanish has no other use for an English word.
 * @param {string} word
 */
const isMeantAsCode = (word) => /[_.[-]/.test(word) || (language === "es" && !SPANISH_TOO.includes(word));

/** @param {string} text */
function choicesAsWords(text) {
  const choices = allGroups().flatMap((group) => group.fields.flatMap((field) => field.choices));
  return text.replace(PLAIN_WORD, (value, start) => {
    const word = choices.find(([choice]) => String(choice) === value)?.[1];
    const isCode = word && word.toLowerCase() !== value && isMeantAsCode(value) && !ADJECTIVES.test(text.slice(start));
    return isCode ? quoted(word) : value;
  });
}

/**
 * @param {string} text
 * @param {Path} near The path that the text is about. Its own group is searched first.
 */
function keysAsTitles(text, near) {
  const around = near.map((_, depth) => fieldAt(near.slice(0, near.length - depth)) ?? []).flat();
  const groups = [...around, ...allGroups()];
  /** @type {(whole: string, tick: string, key: string, value: string | undefined) => string} */
  const reworded = (whole, tick, key, value) => {
    const path = pathOf(key);
    const group = groups.find((one) => fieldAt(path, one));
    const field = group && fieldAt(path, group);
    const word = field?.choices.find(([choice]) => String(choice) === value)?.[1];
    if (!field || !(tick || word || isMeantAsCode(key))) {
      return value && !tick ? `${key}: ${keysAsTitles(value, near)}` : whole;
    }
    return quoted(titleAt(path, group)) + (value ? `: ${word ? quoted(word) : value}` : "");
  };
  return choicesAsWords(text.replace(KEY_AND_VALUE, reworded));
}

/** @param {string} text */
function rulesAsTitles(text) {
  return text.replace(PLAIN_WORD, (id, start) => {
    if (!Object.hasOwn(pack().rule_titles, id)) return id;
    const isRule = id.includes("-")
      ? !ADJECTIVES.test(text.slice(start))
      : BEFORE_RULE.test(text.slice(0, start)) && /^(?: \(|,| for | para )/.test(text.slice(start + id.length));
    return isRule ? quoted(pack().rule_titles[id]) : id;
  });
}

/** @param {string} text */
function commandsAsTitles(text) {
  return text.replace(/(^|[.?!] )?`compliance (\w+) ?(\w*)[^`]*`/g, (_, sentenceEnd, command, name) => {
    const suggestion = command === "suggest" && pack().suggestions.find((one) => one.name === name);
    let words = say(command === "check" ? "theCheck" : "theCommandLine");
    if (suggestion) words = quoted(`${say("suggestions")} › ${suggestion.title}`);
    if (command === "audit") words = quoted(pack().audit_title);
    return sentenceEnd === undefined ? words : sentenceEnd + words[0].toUpperCase() + words.slice(1);
  });
}

/**
 * A flag that the page has a control for becomes its title. Advice to use any other is left out.
 * @param {string} text
 */
function flagsAsTitles(text) {
  const questions = pack().suggestions.flatMap((suggestion) => suggestion.questions);
  const controls = [...pack().supplies, ...questions.map(({ name, title }) => ({ option: name, title }))];
  return text
    .replace(DATE_ORDER, say("asYearMonthDay"))
    .replace(/`?(?<![\w-])--([a-z][a-z-]*)`?(?: [A-Z]{5,}\b)?/g, (whole, flag) => {
      const control = controls.find(({ option }) => option === flag.replaceAll("-", "_"));
      return control ? quoted(control.title) : whole;
    })
    .replace(/ \(--[a-z][^)]*\)|(?:;|,? or|,? o) [^;,.]*(?<![\w-])--[a-z][^;.]*/g, "")
    .replace(/`?(?<![\w-])--[a-z][a-z-]*`?/g, say("theCommandLine"));
}

/**
 * @param {string} text
 * @param {Path} about The field that the text is about, if it is known.
 */
export function inPageWords(text, about = []) {
  const parts = text.replace(LIST_OF_KEYS, "").replace(QUOTED_HINT, (whole, key) => {
    const field = fieldAt([...about.slice(0, -1), key]);
    return field ? quoted(field.title) : whole;
  });
  return parts
    .split(LITERAL)
    .map((part, n) => (n % 2 ? part : keysAsTitles(rulesAsTitles(flagsAsTitles(commandsAsTitles(part))), about)))
    .join("")
    .replace(/`([^`]*)`/g, (_, words) => quoted(words));
}
