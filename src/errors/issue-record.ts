import type { Field, Place } from '../registry/failure.js';
import type { Issue } from '../types/issue.js';
import type { Params } from '../util.js';

/** A value that JSON cannot hold as it is. */
export type Typed = string | number | { date: string } | { number: string } | Typed[];

/** The whole stored format. docs/issue-format.md says what each field means; none may change its meaning. */
export interface IssueRecord extends Issue {
  version?: number;
  language?: string;
  thenKeys?: string[];
  label?: string;
  places?: Place[];
  typed?: Record<string, Typed>;
  choices?: { value?: Typed; field?: Field }[];
  withheld?: string[];
  given?: boolean;
  labelSpans?: [start: number, end: number][];
  template?: unknown;
  generic?: boolean;
  test?: { name: string; translations: Params };
}
