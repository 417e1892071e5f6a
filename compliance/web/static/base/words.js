// The page's own words, in English and Spanish. Those of the pack, its rules and its form come from the server.

import { EDITING_WORDS } from "../words/editing.js";
import { FOLDER_WORDS } from "../words/folder.js";

const WORDS = {
  ...FOLDER_WORDS,
  ...EDITING_WORDS,
  otherLanguage: { en: "Español", es: "English" },
  toStart: { en: "← Desk", es: "← Escritorio" },
  new: { en: "New", es: "Nuevo" },
  open: { en: "Open a file…", es: "Abrir un archivo…" },
  undo: { en: "↶ Undo", es: "↶ Deshacer" },
  redo: { en: "↷ Redo", es: "↷ Rehacer" },
  begin: { en: "Start here", es: "Empiece aquí" },
  drop: {
    en: "Drop a workbook or any record file here, or click to choose one",
    es: "Suelte aquí un libro de Excel u otro archivo de fichas, o pulse para elegirlo",
  },
  inFolder: { en: "Files in the folder", es: "Archivos de la carpeta" },
  noFiles: { en: "No record files yet.", es: "Aún no hay archivos de fichas." },
  map: { en: "Map", es: "Mapa" },
  site: { en: "The site: drag it, or use the arrow keys", es: "El sitio: arrástrelo o use las flechas" },
  dragIt: { en: "Drag the site ◉", es: "Arrastre el sitio ◉" },
  toSite: { en: "Zoom to site", es: "Ir al sitio" },
  fit: { en: "Show all", es: "Ver todo" },
  enlarge: { en: "Large map", es: "Mapa grande" },
  restsOn: { en: "Given: {0}", es: "Se indicó: {0}" },
  ifTrue: { en: "only if you are sure", es: "solo si le consta" },
  proposed: { en: "Proposed site", es: "Sitio propuesto" },
  zoomIn: { en: "Zoom in", es: "Acercar" },
  zoomOut: { en: "Zoom out", es: "Alejar" },
  checking: { en: "Checking…", es: "Revisando…" },
  notChecked: { en: "NOT CHECKED", es: "SIN REVISAR" },
  incomplete: {
    en: "Correct the marked fields; the rules run after that.",
    es: "Corrija los campos marcados; después se aplican las reglas.",
  },
  stopped: {
    en: "The program has stopped, so nothing is being checked. Your draft is safe. Start the workbench again, and this page will carry on.",
    es: "El programa se detuvo y no se está revisando nada. Su borrador está a salvo. Inicie de nuevo la mesa de trabajo y esta página continuará.",
  },
  unsaved: {
    en: "The browser cannot keep this draft. Download it before you reload or close the page.",
    es: "El navegador no puede guardar este borrador. Descárguelo antes de recargar o cerrar la página.",
  },
  notOpened: { en: "{0} was NOT opened or checked. {1}", es: "{0} NO se abrió ni se revisó. {1}" },
  edited: { en: "your edits to {0}; the file is as it was", es: "sus cambios a {0}; el archivo sigue igual" },
  fileChanged: {
    en: "{0} has changed, and this verdict is not for it.",
    es: "{0} cambió, y este veredicto no le corresponde.",
  },
  reopen: { en: "Open it again", es: "Abrirlo de nuevo" },
  tooLarge: { en: "{0} is larger than the limit of {1} MB.", es: "{0} supera el límite de {1} MB." },
  oneFile: { en: "Drop one file at a time.", es: "Suelte un solo archivo cada vez." },
  added: { en: "{0} is now used for “{1}”.", es: "{0} se usa ahora para «{1}»." },
  record: { en: "Record ({0} in this file)", es: "Ficha ({0} en este archivo)" },
  othersOpen: {
    en: "Other records in this file that do not pass: {0}.",
    es: "Otras fichas de este archivo que no cumplen: {0}.",
  },
  findings: { en: "Findings", es: "Hallazgos" },
  noFindings: { en: "Nothing to correct.", es: "Nada que corregir." },
  heldBack: {
    en: "This record cannot pass until the file's other records are corrected: part of one may belong to it.",
    es: "Esta ficha no puede aprobarse hasta corregir las demás del archivo: parte de alguna podría pertenecerle.",
  },
  allRules: { en: "See every rule", es: "Ver todas las reglas" },
  why: { en: "Why?", es: "¿Por qué?" },
  explanation: { en: "Explanation", es: "Explicación" },
  toDo: { en: "To do:", es: "Qué hacer:" },
  measured: { en: "Measured:", es: "Medido:" },
  unread: { en: "Correct the file and open it again.", es: "Corrija el archivo y ábralo de nuevo." },
  inSettings: { en: "{0} in compliance.toml", es: "{0} en compliance.toml" },
  more: { en: "… and {0} more.", es: "… y {0} más." },
  formHelp: {
    en: "Fields with * are required. The help for each field appears here.",
    es: "Los campos con * son obligatorios. Aquí aparece la ayuda de cada campo.",
  },
  example: { en: "e.g.", es: "p. ej." },
  further: { en: "Further information", es: "Información adicional" },
  add: { en: "+ Add: {0}", es: "+ Añadir: {0}" },
  addRow: { en: "+ Add a row", es: "+ Añadir una fila" },
  remove: { en: "Remove", es: "Quitar" },
  row: { en: "row {0}", es: "fila {0}" },
  moreColumns: { en: "Show optional columns", es: "Mostrar columnas opcionales" },
  supplies: { en: "Data for the check", es: "Datos para la revisión" },
  wanted: { en: "needed to decide", es: "falta para decidir" },
  give: { en: "Go to “{0}”", es: "Ir a «{0}»" },
  choose: { en: "Choose or drop a file…", es: "Elegir o soltar archivo…" },
  suggestions: { en: "Find what would pass", es: "Buscar lo que cumpliría" },
  suggestion: { en: "Suggestion", es: "Sugerencia" },
  search: { en: "Search", es: "Buscar" },
  searching: { en: "Searching…", es: "Buscando…" },
  optional: { en: "optional", es: "opcional" },
  cancel: { en: "Cancel", es: "Cancelar" },
  close: { en: "Close", es: "Cerrar" },
  apply: { en: "Apply", es: "Aplicar" },
  applied: { en: "Applied: {0}. “Undo” takes it back.", es: "Aplicado: {0}. «Deshacer» lo revierte." },
  noChange: { en: "There is no change to apply.", es: "No hay ningún cambio que aplicar." },
  outdated: {
    en: "The record or its data have changed since this search began.",
    es: "La ficha o sus datos cambiaron desde que empezó esta búsqueda.",
  },
  again: { en: "Search again", es: "Buscar de nuevo" },
  changes: { en: "What changes ({0})", es: "Qué cambia ({0})" },
  field: { en: "Field", es: "Campo" },
  now: { en: "Now", es: "Ahora" },
  after: { en: "After", es: "Después" },
  downloads: { en: "Download", es: "Descargar" },
  report: { en: "Report", es: "Informe" },
  xlsx: { en: "Excel workbook", es: "Libro de Excel" },
  yaml: { en: "YAML", es: "YAML" },
  notPassed: {
    en: "This record has not passed. Download its form anyway?",
    es: "Esta ficha no está aprobada. ¿Descargar su formulario de todos modos?",
  },
  partly: {
    en: "Part of the file could not be read, and will not be in this copy. Download it anyway?",
    es: "Parte del archivo no se pudo leer y no estará en esta copia. ¿Descargarla de todos modos?",
  },
  anyway: { en: "Download anyway", es: "Descargar de todos modos" },
  assumptions: { en: "What this verdict assumes", es: "Supuestos de este veredicto" },
};

/** @typedef {keyof typeof WORDS} WordName */

/** @type {"en" | "es"} */
export let language = "en";

/**
 * @param {WordName} name
 * @param {unknown[]} values What stands for {0}, {1} and so on.
 */
export function say(name, ...values) {
  return WORDS[name][language].replace(/\{(\d)\}/g, (_, index) => String(values[index]));
}

/**
 * The words that an attribute in index.html names.
 * @param {Element} element
 * @param {string} attribute
 */
const wordsNamedBy = (element, attribute) => say(/** @type {WordName} */ (element.getAttribute(attribute)));

/** @param {string} chosen */
export function setLanguage(chosen) {
  language = chosen === "es" ? "es" : "en";
  document.documentElement.lang = language;
  for (const element of document.querySelectorAll("[data-word]")) {
    element.textContent = wordsNamedBy(element, "data-word");
  }
  for (const element of document.querySelectorAll("[data-label]")) {
    element.ariaLabel = wordsNamedBy(element, "data-label");
  }
}
