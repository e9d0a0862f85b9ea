import type { Field, RelativePath } from '../protocol.js';
import { readMessage } from '../text/message.js';
import type { Issue } from '../types/issue.js';
import { check, isObject, type Params } from '../util.js';

/** A value that JSON cannot hold as it is. */
export type Typed = string | number | { date: string } | { number: string } | Typed[];

/** The whole stored format. docs/issue-format.md says what each field means; none may change its meaning. */
export interface IssueRecord extends Issue {
  version?: number;
  language?: string;
  thenKeys?: string[];
  label?: string;
  places?: RelativePath[];
  typed?: Record<string, Typed>;
  choices?: { value?: Typed; field?: Field }[];
  withheld?: string[];
  given?: boolean;
  labelSpans?: [start: number, end: number][];
  template?: unknown;
  generic?: boolean;
  test?: { name: string; translations: Params };
}

/** The part of a record that describes the rule. */
export type Details = Partial<IssueRecord> & Pick<Issue, 'key' | 'schemaType' | 'params'>;

type Check = (value: unknown) => boolean;

const isText: Check = (value) => typeof value === 'string';
const isNumber: Check = (value) => typeof value === 'number';
const isListOf = (value: unknown, each: Check): boolean => Array.isArray(value) && value.every(each);
const isSegment: Check = (value) => isText(value) || isNumber(value);
const isPlace: Check = (value) => isObject(value) && isListOf(value.path, isSegment) && isNumber(value.level);
const isField: Check = (value) => isObject(value) && isText(value.path) && isListOf(value.places, isPlace);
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
  labelSpans: (value) => isListOf(value, (span) => isListOf(span, isNumber)),
  test: (value) => isObject(value) && isText(value.name),
};

/** Fields that this release does not know are let be. */
export function readIssue(issue: unknown): IssueRecord {
  check(
    isObject(issue) && isText(issue.path) && isText(issue.key) && issue.message !== undefined,
    'Not an issue: it needs a path, a key and a message',
  );
  for (const [name, isValid] of Object.entries(OPTIONAL)) {
    check(issue[name] === undefined || isValid(issue[name]), `Not an issue: its ${name} field is malformed`);
  }
  return issue as unknown as IssueRecord;
}
