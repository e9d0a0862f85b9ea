import type { Binding, Failure, Placement, RelativePath, Segment } from '../protocol.js';
import { printPath } from '../text/path.js';
import { resolverOf } from '../yup/failure/report.js';
import { branchesOf } from '../yup/inspect/branches.js';
import { possibleFailures } from '../yup/inspect/possible-failures.js';
import { walk } from '../yup/inspect/walk.js';
import type { Schema } from '../yup/internals.js';
import { effectiveBinding, placementOf } from '../yup/placement.js';

export interface SurveyedRule {
  failure: Failure;
  /** Whether a person filling in a form can meet it. */
  isShown: boolean;
  /** The words in a custom test's source: it may use any as a param or a `type` that only a failure would reveal. */
  words: Set<string>;
}

export interface SurveyedField {
  voice: Binding;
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
}

export function survey(boundSchemas: Schema[]): Survey {
  const doubts: Survey['doubts'] = [];
  const visits = boundSchemas.flatMap((schema) =>
    walk(schema, { context: {} }, (node, options, path) =>
      branchesOf(node, options, (what) => doubts.push({ path, id: printPath(path), what })),
    ),
  );

  const fields = visits.map((visit): SurveyedField => {
    const { type, spec } = visit.schema;
    const rules = possibleFailures(visit).map(({ rule: { config }, failure, implied }) => {
      const body = failure.builtIn ? '' : (resolverOf(config.message)?.test?.test ?? config.test);
      // Any text that is typed can fail to be a number or a date.
      const isTyped = failure.keys[0] === 'notType' && (type === 'number' || type === 'date');
      return { failure, isShown: !implied || isTyped, words: new Set(`${body}`.match(/[\w-]+/g)) };
    });
    const { voice, places } = effectiveBinding(placementOf(visit.schema) as Placement);
    return { voice, places, label: spec.label, schemaType: type, rules, recurs: visit.recurs };
  });
  return { fields, doubts };
}
