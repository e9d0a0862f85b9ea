import type { Binding, Failure, RelativePath, Segment } from '../protocol.js';
import { narrowerKeyOf, refusesBlank } from '../resolve/narrower-key.js';
import { printPath } from '../text/path.js';
import { branchesOf } from '../yup/inspect/branches.js';
import { possibleFailures } from '../yup/inspect/possible-failures.js';
import { unknownFields, type UnknownField } from '../yup/inspect/unknown-fields.js';
import { walk } from '../yup/inspect/walk.js';
import type { Schema } from '../yup/internals.js';
import { bindingOf } from '../yup/placement.js';

export interface SurveyedRule {
  failure: Failure;
  binding: Binding;
  /** Its keys, with every narrower one that it may get. */
  keys: string[];
  /** Whether a person filling in a form can meet it. */
  isShown: boolean;
  /** The words in a custom test's source: it may use any as a param or a `type` that only a failure would reveal. */
  words: Set<string>;
}

export interface SurveyedField {
  places: RelativePath[];
  label: unknown;
  schemaType: string;
  rules: SurveyedRule[];
  recurs: boolean;
}

/** What some schemas ask of a catalogue. */
export interface Survey {
  fields: SurveyedField[];
  /** Where a branch may have stayed hidden. */
  doubts: { path: Segment[]; id: string; what: string }[];
  unknownFields: UnknownField[];
}

export function survey(boundSchemas: Schema[]): Survey {
  const doubts: Survey['doubts'] = [];
  const visitsBySchema = boundSchemas.map((schema) =>
    walk(schema, { context: {} }, (node, options, path) =>
      branchesOf(node, options, (what) => doubts.push({ path, id: printPath(path), what })),
    ),
  );

  const fields = visitsBySchema.flat().map((visit): SurveyedField => {
    const { schema, label, recurs } = visit;
    const rules = possibleFailures(visit).map(({ failure, binding, body, implied }) => {
      // Any text that is typed can fail to be a number or a date.
      const isTyped = failure.keys[0] === 'notType' && (schema.type === 'number' || schema.type === 'date');
      const mayFailOnBlank = [undefined, null, ''].some((blank) => refusesBlank(failure, blank));
      const narrower = [failure.narrower, narrowerKeyOf(failure, mayFailOnBlank)];
      const keys = [...failure.keys, ...new Set(narrower.flatMap((key) => key ?? []))];
      return {
        failure,
        binding,
        keys,
        isShown: !implied || isTyped,
        words: new Set(`${body ?? ''}`.match(/[\w-]+/g)),
      };
    });
    return { places: bindingOf(schema).places, label, schemaType: schema.type, rules, recurs };
  });
  return { fields, doubts, unknownFields: visitsBySchema.flatMap(unknownFields) };
}
