import { MissingParam, readParam, render, substitute } from '../format/message.js';
import type { MessageInfo } from '../types/locale.js';
import type { Problem } from '../types/registry.js';
import type { Params } from '../util.js';
import { readDateLimit } from '../yup/date-limit.js';
import { printValue, renderAsYup } from '../yup/print.js';
import type { Choice, Failure, Field, Voice } from './failure.js';
import { findEntry, findLabel, type Attempt } from './lookup.js';
import { ITEM, positionIn } from './path.js';
import { viewOf, type View } from './view.js';

/** Renders the candidates for one failure. One that cannot be rendered is reported, and gives `undefined`. */
export interface Speaker {
  view: View;
  /** Set once a candidate is passed over for want of a withheld param. */
  lacked?: boolean;
  report(kind: Problem['kind'], id: string, language: string, complaint: string, tag?: string): void;
  /** The registry's label for a field, if it has one. */
  ownLabel(field: Field): unknown;
  /** The label of a field for which the registry has none. */
  plainLabel(field: Field): unknown;
  common(key: string): unknown;
  /** For the registry's entries, whose values print for their language. */
  attempt(field: Field, label: unknown, choices?: Choice[]): Attempt<unknown>;
  /** For texts from outside the registry, whose values print as yup prints them. */
  plain(message: unknown, label: unknown, writtenIn: string, lenient?: boolean): unknown;
}

function positionOf({ places, path }: Field): number | string | undefined {
  const index = places[0]?.path.findLast((segment) => typeof segment === 'number');
  if (index === undefined) return path.includes('[') ? positionIn(path) : undefined;
  return index === ITEM ? '#' : index + 1;
}

function paramsFor({ params, withheld = [] }: Failure, field: Field, label: unknown, shown?: Params): Params {
  const all: Params = { ...params, ...shown, originalPath: field.path, path: label, label };
  const position = positionOf(field);
  if (position !== undefined) all.position ??= position;
  for (const name of withheld) {
    Object.defineProperty(all, name, {
      enumerable: false,
      get() {
        throw new MissingParam(name);
      },
    });
  }
  return all;
}

export function speakerFor(failure: Failure, { scope, pinned }: Voice, quiet?: boolean): Speaker {
  const { keys, schemaType, context, parent } = failure;
  const view = viewOf(scope, pinned, failure.test?.home);
  const infoIn = (language: string): MessageInfo => ({
    language,
    key: keys[0] as string,
    schemaType,
    context,
    parent,
  });

  function passOver(error: unknown, id: string, language: string, tag?: string): undefined {
    if (!(error instanceof MissingParam)) {
      speaker.report('message-threw', id, language, `threw ${printValue(error)}`, tag);
    } else if (failure.withheld?.includes(error.message)) speaker.lacked = true;
    else speaker.report('unknown-placeholder', id, language, `names an unknown \${${error.message}}`, tag);
  }

  const speaker: Speaker = {
    view,

    report(kind, id, language, complaint, tag) {
      if (!quiet) scope.report({ kind, id, language, message: `${id} (${language}) ${complaint}` }, tag);
    },

    ownLabel(field) {
      const attempt = speaker.attempt(field, field.label || field.path);
      return findLabel(view.inUse, attempt, field) ?? findLabel(view.fallback, attempt, field);
    },

    plainLabel: (field) => field.label || field.path || (speaker.common('root') ?? 'this'),

    common: (key) =>
      findEntry([...view.inUse, ...view.fallback], speaker.attempt(failure, 'this'), 'common', key),

    attempt:
      (field, label, choices) =>
      ({ id, tag, message, compile }, asked) => {
        // A regional tag in use formats any text of its language.
        const language = asked.includes('-') ? asked : tag || asked;
        const params = paramsFor(failure, field, label);

        function fill(template: string): unknown {
          const print = scope.printerFor(language);
          const shown: Params = {};
          if (choices) {
            const items = choices.map((choice) =>
              choice.field
                ? (speaker.ownLabel(choice.field) ?? speaker.plainLabel(choice.field))
                : choice.value,
            );
            shown.values = print(items, 'disjunction');
          }
          for (const name of schemaType === 'date' ? ['min', 'max'] : []) {
            if (failure.params[name] != null) shown[name] = readDateLimit(failure.params[name]);
          }
          if (compile) return compile(template, language)(paramsFor(failure, field, label, shown));
          return substitute(template, (name) =>
            choices && name === 'values'
              ? (shown.values as string)
              : print(readParam(Object.hasOwn(shown, name) ? shown : params, name)),
          );
        }

        try {
          return render(message, params, infoIn(language), fill, tag || asked);
        } catch (error) {
          return passOver(error, id, tag || asked, tag);
        }
      },

    plain(message, label, writtenIn, lenient) {
      if (message == null) return undefined;
      try {
        return renderAsYup(
          message,
          paramsFor(failure, failure, label),
          infoIn(view.language),
          writtenIn,
          lenient,
        );
      } catch (error) {
        return passOver(error, `${schemaType}.${keys[0]}`, view.language);
      }
    },
  };
  return speaker;
}
