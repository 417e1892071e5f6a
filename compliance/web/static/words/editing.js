// The words of the form, its findings and its explanations. words.js adds them to the rest.

export const EDITING_WORDS = {
  ruleTitled: { en: "Rule: {0}", es: "Regla: {0}" },
  unfinished: { en: "INCOMPLETE", es: "INCOMPLETA" },
  leftCount: {
    en: "Left to fill in: {0}",
    es: "Datos por llenar: {0}",
  },
  notUntilComplete: { en: "The rules run once it is complete.", es: "Las reglas se aplican cuando esté completa." },
  left: { en: "Left to fill in", es: "Falta por llenar" },
  toFindings: { en: "Go to the findings (F8)", es: "Ir a los hallazgos (F8)" },
  findingCount: { en: "Findings: {0}", es: "Hallazgos: {0}" },
  notes: { en: "Notes ({0})", es: "Notas ({0})" },
  seeFinding: { en: "See the finding", es: "Ver el hallazgo" },
  toField: { en: "Go to the field", es: "Ir al campo" },
  computed: { en: "Calculated, unless you type one", es: "Calculado, si no escribe otro" },
  useComputed: { en: "Use the calculated {0}", es: "Usar el calculado, {0}" },
  gridHint: {
    en: "Paste cells from a spreadsheet. Move with the arrows and Enter.",
    es: "Pegue celdas de una hoja de cálculo. Muévase con las flechas e Intro.",
  },
  pasted: { en: "Rows pasted: {0}. “Undo” takes them back.", es: "Filas pegadas: {0}. «Deshacer» lo revierte." },
  pastedInOrder: {
    en: "Not every heading was recognised, so check that the columns are in this table's order.",
    es: "No se reconocieron todos los encabezados: compruebe que las columnas siguen el orden de esta tabla.",
  },
  pasteTooWide: {
    en: "Nothing was pasted: the block has {0} columns, and from this cell there is room for {1}.",
    es: "No se pegó nada: el bloque tiene {0} columnas, y desde esta celda caben {1}.",
  },
  pasteTooLong: {
    en: "Nothing was pasted: the limit is {0} rows at a time.",
    es: "No se pegó nada: el límite es de {0} filas cada vez.",
  },
  pasteUnknown: {
    en: "Nothing was pasted: it is not clear which column “{0}” is. Give it this table's heading, or leave it out.",
    es: "No se pegó nada: no está claro qué columna es «{0}». Póngale el encabezado de esta tabla u omítala.",
  },
  everyRule: { en: "Every rule", es: "Todas las reglas" },
  rulesOpen: { en: "Rules with findings", es: "Reglas con hallazgos" },
  rulesSkipped: { en: "Rules not checked", es: "Reglas sin revisar" },
  rulesPassed: { en: "Rules met", es: "Reglas que se cumplen" },
  rulesNotApplied: { en: "Rules that did not apply", es: "Reglas que no se aplicaron" },
  notApplied: { en: "did not apply", es: "no se aplicó" },
  purpose: { en: "Why there is such a rule", es: "Por qué existe la regla" },
  source: { en: "Show the source", es: "Ver el código de la regla" },
  labelByRules: { en: "The rules work it out from the record.", es: "Las reglas lo deducen de la ficha." },
  enlargePlot: { en: "Enlarge: {0}", es: "Ampliar: {0}" },
  quoted: { en: "“{0}”", es: "«{0}»" },
  theCheck: { en: "the check", es: "la revisión" },
  theCommandLine: { en: "the command line", es: "la línea de órdenes" },
  asYearMonthDay: { en: "Write it as year-month-day.", es: "Escríbala como año-mes-día." },
};
