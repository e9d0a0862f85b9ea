import type { Failure, Place, Voice } from '../registry/failure.js';
import { printPath, type Segment } from '../registry/path.js';
import { branchesOf } from '../yup/branches.js';
import { foresee } from '../yup/foresee.js';
import type { Node } from '../yup/internals.js';
import { resolverOf } from '../yup/report.js';
import { settle, siteOf, type Site } from '../yup/site.js';
import { walk } from '../yup/walk.js';

export interface SurveyedRule {
  failure: Failure;
  /** Whether a person filling in a form can meet it. */
  isShown: boolean;
  /** The words in a custom test's source: it may use any as a param or a `type` that only a failure would reveal. */
  words: Set<string>;
}

export interface SurveyedField {
  voice: Voice;
  places: Place[];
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

export function survey(boundSchemas: Node[]): Survey {
  const doubts: Survey['doubts'] = [];
  const stops = boundSchemas.flatMap((schema) =>
    walk(schema, { context: {} }, (node, options, path) =>
      branchesOf(node, options, (what) => doubts.push({ path, id: printPath(path), what })),
    ),
  );

  const fields = stops.map((stop): SurveyedField => {
    const { type, spec } = stop.schema;
    const rules = foresee(stop).map(({ origin: { config }, failure, implied }) => {
      const body = failure.builtIn ? '' : (resolverOf(config.message)?.test?.test ?? config.test);
      // Any text that is typed can fail to be a number or a date.
      const isTyped = failure.keys[0] === 'notType' && (type === 'number' || type === 'date');
      return { failure, isShown: !implied || isTyped, words: new Set(`${body}`.match(/[\w-]+/g)) };
    });
    const { voice, places } = settle(siteOf(stop.schema) as Site);
    return { voice, places, label: spec.label, schemaType: type, rules, recurs: stop.recurs };
  });
  return { fields, doubts };
}
