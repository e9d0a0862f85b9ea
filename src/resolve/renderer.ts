import { searchOrderOf, type SearchOrder } from '../catalog/search-order.js';
import type { Binding, Choice, Entry, Failure, Field, Scope } from '../protocol.js';
import { chooseForm, MissingParam, pluralCategory, substitute } from '../text/message.js';
import { printValue } from '../text/print-value.js';
import type { Printer } from '../text/printer.js';
import type { Problem } from '../types/registry.js';
import { own } from '../util.js';
import { allParams, readParam } from './params.js';
import { findEntry, findLabel, type Attempt } from './search.js';

/** Renders the candidates for one failure. One that cannot be rendered is reported, and gives `undefined`. */
export class Renderer {
  readonly view: SearchOrder;
  /** Set once a candidate is passed over for want of a withheld param. */
  lacked = false;
  readonly #failure: Failure;
  readonly #scope: Scope;
  readonly #quiet: boolean;

  constructor(failure: Failure, { scope, pinned }: Binding, quiet = false) {
    this.view = searchOrderOf(scope, pinned, failure.test?.home);
    this.#failure = failure;
    this.#scope = scope;
    this.#quiet = quiet;
  }

  report(kind: Problem['kind'], id: string, language: string, complaint: string, tag?: string): void {
    if (!this.#quiet)
      this.#scope.report({ kind, id, language, message: `${id} (${language}) ${complaint}` }, tag);
  }

  /** The registry's label for a field, if it has one. */
  ownLabel(field: Field): unknown {
    const attempt = this.attempt(field, field.label || field.path);
    return findLabel(this.view.inUse, attempt, field) ?? findLabel(this.view.fallback, attempt, field);
  }

  /** The label of a field for which the registry has none. */
  plainLabel(field: Field): unknown {
    return field.label || field.path || (this.common('root') ?? 'this');
  }

  label(field: Field): unknown {
    return this.ownLabel(field) ?? this.plainLabel(field);
  }

  common(key: string): unknown {
    const { inUse, fallback } = this.view;
    return findEntry([...inUse, ...fallback], this.attempt(this.#failure, 'this'), 'common', key);
  }

  /** For the registry's entries, whose values print for their language. */
  attempt(field: Field, label: unknown, choices?: Choice[]): Attempt<unknown> {
    return (entry, asked) => {
      try {
        return this.#render(entry, asked, field, label, choices);
      } catch (error) {
        return this.#passOver(error, entry.id, entry.tag || asked, entry.tag);
      }
    };
  }

  /** For texts from outside the registry, whose values print as yup prints them. So, if `lenient`, do unknown ones. */
  plain(message: unknown, label: unknown, writtenIn: string, lenient?: boolean): unknown {
    if (message == null) return undefined;
    const failure = this.#failure;
    const read = (name: string): unknown => readParam(failure, failure, label, name, lenient);
    try {
      const form = chooseForm(message, read, (count) => pluralCategory(writtenIn, count));
      if (typeof form === 'string') return substitute(form, (name) => printValue(read(name)));
      return this.#evaluate(form, failure, label, this.view.language);
    } catch (error) {
      return this.#passOver(error, `${failure.schemaType}.${failure.keys[0]}`, this.view.language);
    }
  }

  #render(
    { tag, message, compile }: Entry,
    asked: string,
    field: Field,
    label: unknown,
    choices?: Choice[],
  ): unknown {
    if (typeof message === 'string' && !compile && !message.includes('$')) return message;
    const failure = this.#failure;
    // A regional tag in use formats any text of its language.
    const language = asked.includes('-') ? asked : tag || asked;
    const read = (name: string): unknown => readParam(failure, field, label, name);
    const form = chooseForm(message, read, (count) => pluralCategory(tag || asked, count));
    if (typeof form !== 'string') return this.#evaluate(form, field, label, language);

    const print = this.#scope.printerFor(language);
    if (!compile) {
      return substitute(form, (name) => {
        if (choices && name === 'values') return this.#printChoices(choices, print);
        return print(own(failure.dates, name) ?? read(name));
      });
    }
    // Another syntax prints for itself, but cannot undo yup's joined list or read its date limits.
    const params = allParams(failure, field, label);
    Object.assign(params, failure.dates);
    if (choices) params.values = this.#printChoices(choices, print);
    return compile(form, language)(params);
  }

  #printChoices(choices: Choice[], print: Printer): string {
    const items = choices.map((choice) => (choice.field ? this.label(choice.field) : choice.value));
    return print(items, true);
  }

  /** Finishes a form that is not a template. */
  #evaluate(form: unknown, field: Field, label: unknown, language: string): unknown {
    if (typeof form !== 'function') return form;
    const { keys, schemaType, context, parent } = this.#failure;
    return form(allParams(this.#failure, field, label), {
      language,
      key: keys[0],
      schemaType,
      context,
      parent,
    });
  }

  #passOver(error: unknown, id: string, language: string, tag?: string): undefined {
    if (!(error instanceof MissingParam)) {
      this.report('message-threw', id, language, `threw ${printValue(error)}`, tag);
    } else if (this.#failure.withheld?.includes(error.message)) {
      this.lacked = true;
    } else {
      this.report('unknown-placeholder', id, language, `names an unknown \${${error.message}}`, tag);
    }
  }
}
