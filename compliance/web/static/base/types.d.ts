// The data that the page keeps, and that it exchanges with the server. Only `tsc` reads this file.

import type { Geometry } from "geojson";

/** The keys and list indexes that lead to a value in a record. */
export type Path = (string | number)[];

/** Latitude, then longitude. */
export type Site = [number, number];

export type Verdict = "pass" | "fail" | "undecided";

// What the browser stores. Drafts stored by an earlier release must still open.

/** `Draft` in requests.py. */
export interface Draft {
  file: string;
  digest?: string;
  records: unknown[];
  index: number;
  unread: { weight: "problems" | "remarks" | "notes" }[];
  assumptions?: string[][];
  saved_as?: string;
  saved_digest?: string;
  isEdited?: boolean;
  /** What tells it from other drafts in the browser's storage. */
  key: string;
  /** How many edits have not reached its file. */
  unsaved?: number;
  /** Whether it was filed or discarded. */
  isGone?: boolean;
}

/** What Undo brings back. */
export type Step = Pick<Draft, "records" | "index">;

/** A draft with its history, and with the data that were supplied for this page alone. */
export interface Work {
  draft: Draft;
  past: Step[];
  supplied: Record<string, Supplied>;
}

export interface Address {
  pack: string;
  file: string;
  line?: number;
  index?: number;
  /** The key of the draft that this tab showed there. */
  key?: string;
}

/** `Supplied` in requests.py. */
export interface Supplied {
  files?: string[];
  value?: string | boolean;
}

export type View = "start" | "record";

export interface State {
  draft: Draft | null;
  supplied: Record<string, Supplied>;
  view: View;
  /** The latest is last. */
  past: Step[];
  future: Step[];
  pack: Pack | null;
  /** The name of the pack that the user changed to, if any. */
  chosenPack: string;
  /** Whether the folder's records are left out of the register, though the settings could not be made to say so. */
  leavesFolderOut: boolean;
  hasToken: boolean;
  /** The server's stamp of the files on which a verdict depends. */
  version: string | null;
}

/**
 * What has changed: a field's value, the structure of the form, which record is on show, the data supplied for the
 * check, or the view.
 */
export type Change = "value" | "structure" | "record" | "data" | "view";

// The server's description of the pack: handlers/form.py.

export interface Field {
  key: string;
  kind: string;
  title: string;
  help: string;
  /** What a spreadsheet's column for it may be called. */
  headings: string[];
  /** Its number on the official form. */
  item: string;
  unit: string;
  required: boolean;
  choices: [value: unknown, word: string][];
  /** For a list, the key of the field beside it that states its length. */
  count: string | null;
  /** For a list, the key of the field that tells its members apart. */
  numbered_by: string | null;
  fields: Field[];
  member: Field | null;
}

export interface Supply {
  option: string;
  title: string;
  help: string;
  kind: "flag" | "text" | "path" | "paths" | "number or path";
  /** Its value in the settings or on the command line. */
  preset: unknown;
  /** The files that the settings name. */
  removable: string[];
  has_lapsed: boolean;
  /** False if the command line overrides the settings. */
  is_kept: boolean;
}

export interface Question {
  name: string;
  title: string;
  choices: Record<string, string>;
}

export interface Suggestion {
  name: string;
  title: string;
  questions: Question[];
}

export interface Pack {
  pack: string;
  title: string;
  folder: string;
  id_field: string;
  shape: Field;
  site: [latitudeKey: string, longitudeKey: string] | null;
  area_fields: string[] | null;
  has_audit: boolean;
  has_map: boolean;
  map_centre: Site | null;
  map_bounds: [south: number, west: number, north: number, east: number] | null;
  map_credit: string;
  rule_titles: Record<string, string>;
  labelled_layers: string[];
  audit_title: string;
  start_prompt: string;
  start_button: string;
  form_title: string | null;
  suggestions: Suggestion[];
  supplies: Supply[];
  /** By topic, the address of its page. */
  manual: Record<string, string | null>;
  can_write: boolean;
  is_visitor: boolean;
  is_folder_implied: boolean;
  has_register: boolean;
  has_desk: boolean;
  /** `Desk.words` in pack_api/workbench.py. */
  desk_words: Record<string, string>;
  letters: Record<string, string>;
  answer_fields: string[];
  writable_suffixes: string[];
  words: Record<string, string>;
  most_bytes: number;
}

// Maps and plots: handlers/drawings.py.

export interface Feature {
  layer: string;
  legend: string;
  style: string;
  geometry: Geometry;
  label: string;
  in_view: boolean;
  properties: { start?: string | null; entry?: number | null };
}

export interface Plot {
  title: string;
  size: number;
  grid: string[];
  ticks: [text: string, x: number, y: number, anchor: string][];
  paths: [style: string, path: string][];
  dots: [style: string, x: number, y: number][];
  legend: [style: string, text: string, isDots: boolean][];
  notes: string[];
}

// Verdicts: handlers/verdicts.py.

export interface Finding {
  rule: string;
  severity: string;
  /** The severity under which it is shown, which may be "waived". */
  standing: string;
  record: string | null;
  /** Null for a finding about a file. */
  record_index: number | null;
  path: Path;
  place: string;
  clause: string;
  message: string;
  measurement: string;
  remedy: string | null;
  /** In an audit, where its record is, if that is in the folder. */
  opens?: { file: string; line: number } | null;
  /** If all that is wrong is a blank, the field to fill in. */
  to_fill?: Path | null;
}

/** A field whose figure follows from the others. */
export interface Computed {
  path: Path;
  value: number | null;
  agrees: boolean;
}

export interface ExplainedRule {
  id: string;
  title: string;
  clause: string;
  why: string | null;
  status: string;
  /** Why it did not apply, or was not checked. */
  reason: string | null;
  messages: string[];
}

export interface Margins {
  title: string;
  note: string;
  headings: Record<string, string>;
  /** `Row` in margin_table.py. */
  rows: Record<string, string>[];
}

export interface Explanation {
  /** As the command line prints it. */
  text: string;
  rules: ExplainedRule[];
  label: { title: string; word: string; clause: string; meaning: string | null } | null;
  margins: Margins;
}

export interface RecordSummary {
  verdict: Verdict;
  labels: [name: string, word: string][];
  reservation: string;
  site: Site | null;
}

export interface Check extends RecordSummary {
  version: string;
  index: number | null;
  has_changed: boolean;
  is_registered: boolean;
  /** Where the register already has one of these records. */
  copy: { file: string; line: number } | null;
  records: { id: string; line: number; verdict: Verdict }[];
  findings: Finding[];
  assumptions: string[];
  altered: string | null;
  caveat: string | null;
  computed: Computed[];
}

export interface Audit {
  version: string;
  verdict: Verdict;
  totals: string[];
  findings: Finding[];
  features: Feature[];
  altered: string | null;
}

// Suggestions: handlers/suggestions.py.

export interface Proposal extends RecordSummary {
  title: string;
  record: unknown;
  obstacle: string | null;
}

export interface Advice {
  text: (string | { title: string; headings: string[]; rows: unknown[][] })[];
  before: unknown;
  proposals: Proposal[];
  plots: Plot[];
  assumptions: string[];
}

// The first page: handlers/desk.py.

export interface PackName {
  name: string;
  title: string;
}

export interface DeskRow {
  cells: (string | number)[];
  /** Null if the page cannot open it. */
  file: string | null;
  line: number;
}

export interface DeskTable {
  title: string;
  headings: string[];
  rows: DeskRow[];
  is_urgent: boolean;
  is_task: boolean;
  link_column: number;
}

export interface DeskEntry {
  row: DeskRow;
  channel: number;
  verdict: Verdict | null;
  priority: string | null;
  days_left: number | null;
  state: string | null;
}

export interface Overview {
  version: string;
  summary: string[];
  cautions: string[];
  passed_over: string[];
  assumptions: string[];
  tables: DeskTable[];
  entries: DeskEntry[];
  features: Feature[];
}

export type Desk = Overview | { version: string; unread: DeskRow[]; unread_count: number; fits: PackName | null };

export interface DraftRow {
  file: string;
  name: string;
  verdict: Verdict | "incomplete" | null;
  channel?: number | string | null;
  note?: string;
  corrects?: string | null;
}

/** The answer of each route under /api: app.py. */
export interface Answers {
  area: { features: Feature[] };
  audit: Audit;
  backdrop: { features: Feature[] };
  check: Check;
  describe: Pack;
  download: Blob;
  exhibits: { features: Feature[]; plots: Plot[]; credit: string };
  explain: Explanation;
  files: { files: string[] };
  open: { draft: Draft; fits: PackName | null; other_draft: string | null } | { supply: string };
  pulse: {
    version: string;
    progress: [doing: string, done: number, total: number] | null;
    language: string | null;
    has_token: boolean;
    saved_digest?: string;
  };
  packs: { packs: PackName[] };
  desk: Desk;
  drafts: { drafts: DraftRow[] };
  openings: { channels: Record<string, Feature[]>; notes: string[] };
  place: { text: string[]; starts: { title: string; record: unknown }[] };
  letter: { text: string } | { is_refused: true } | Blob;
  follow: { draft: Draft };
  save: { saved_as: string; saved_digest: string } | { conflict: true };
  rename: { saved_as: string };
  discard: object;
  changed: { changed: number[] };
  file: { file: string } | { question: "conflict" | "comments" | "copies" };
  supply: object;
  start: { draft: Draft };
  suggest: Advice;
  upload: { name: string };
}

// Building elements: dom.js.

/** An empty string, false, null and undefined are left out, so `condition && element` may stand in a list. */
export type Content = Node | string | false | null | undefined | Content[];

/** A function is a listener, under a name such as `onclick`. False, null and undefined leave the attribute out. */
export type Attributes = Record<string, string | number | boolean | null | undefined | EventListener>;
