import type { Field, RelativePath, TestTexts } from '../protocol.js';
import { readMessage } from '../text/message.js';
import type { Issue } from '../types/issue.js';
import type { Style } from '../types/locale.js';
import { check, isObject, type Params } from '../util.js';

/** A value that JSON cannot hold as it is. */
export type Typed = string | number | { date: string } | { number: string } | Typed[];

export interface StoredChoice {
  value?: Typed;
  field?: Field;
}

/** The whole stored format. docs/reference/records.md says what each field means; none may change its meaning. */
export interface IssueRecord
  extends Pick<Issue, 'path' | 'type' | 'key'>, Partial<Pick<Issue, 'schemaType' | 'params'>> {
  /** Absent from a backend's error code. */
  message?: unknown;
  version?: number;
  language?: string;
  thenKeys?: string[];
  label?: string;
  places?: RelativePath[];
  typed?: Record<string, Typed>;
  choices?: StoredChoice[];
  lists?: Record<string, StoredChoice[]>;
  blankChoices?: number[];
  narrower?: string;
  other?: Field;
  missing?: Record<string, Field>;
  dates?: Record<string, string>;
  boundPath?: string;
  outerLabels?: unknown[];
  style?: Style;
  hasMessageKey?: boolean;
  givenText?: string;
  overridden?: boolean;
  localeTexts?: [key: string, text: string][];
  withheld?: string[];
  given?: boolean;
  labelSpans?: [start: number, end: number][];
  template?: unknown;
  generic?: boolean;
  test?: Pick<TestTexts, 'name' | 'translations' | 'prints' | 'asPack'>;
  inline?: { name: string; message?: unknown; translations?: Params };
}

/** The part of a record that describes the rule. */
export type Details = Partial<IssueRecord> & Pick<Issue, 'key' | 'schemaType' | 'params'>;

type Check = (value: unknown) => boolean;

const isText: Check = (value) => typeof value === 'string';
const isNumber: Check = (value) => typeof value === 'number';
const isListOf = (value: unknown, each: Check): boolean => Array.isArray(value) && value.every(each);
const isSegment: Check = (value) => isText(value) || isNumber(value);
const isPlace: Check = (value) => isObject(value) && isListOf(value.path, isSegment) && isNumber(value.level);
const isField: Check = (value) =>
  isObject(value) &&
  isText(value.path) &&
  isListOf(value.places, isPlace) &&
  Array.isArray(value.outerLabels ?? []);
const isNamed: Check = (value) => isObject(value) && isText(value.name);
const isChoice: Check = (value) => isObject(value) && (!value.field || isField(value.field));

export function isMessage(value: unknown): boolean {
  try {
    return !!readMessage(value, '');
  } catch {
    return false;
  }
}

const OPTIONAL: Record<string, Check> = {
  schemaType: isText,
  params: isObject,
  typed: isObject,
  template: isMessage,
  thenKeys: (value) => isListOf(value, isText),
  withheld: (value) => isListOf(value, isText),
  places: (value) => isListOf(value, isPlace),
  choices: (value) => isListOf(value, isChoice),
  lists: (value) => isObject(value) && Object.values(value).every((list) => isListOf(list, isChoice)),
  labelSpans: (value) => isListOf(value, (span) => isListOf(span, isNumber)),
  test: isNamed,
  inline: isNamed,
  blankChoices: (value) => isListOf(value, isNumber),
  narrower: isText,
  other: isField,
  missing: (value) => isObject(value) && Object.values(value).every(isField),
  dates: isObject,
  boundPath: isText,
  outerLabels: Array.isArray,
  style: (value) => value === 'full' || value === 'inline',
  givenText: isText,
  localeTexts: (value) => isListOf(value, (pair) => isListOf(pair, isText)),
};

/** Fields that this release does not know are let be. */
export function readIssue(issue: unknown): IssueRecord {
  check(
    isObject(issue) && isText(issue.path) && isText(issue.key),
    'Not an issue: it needs a path and a key, both strings',
  );
  // Many backends write `null` for a field that they leave out.
  const record = Object.fromEntries(Object.entries(issue).filter(([, value]) => value != null));
  for (const [name, isValid] of Object.entries(OPTIONAL)) {
    check(
      record[name] === undefined || isValid(record[name]),
      `Not an issue: its ${name} field is malformed`,
    );
  }
  return record as unknown as IssueRecord;
}
