import { searchOrderOf, type SearchOrder } from '../catalog/search-order.js';
import { slips } from '../catalog/slips.js';
import type { Binding, Entry, Failure, Field, Scope } from '../protocol.js';
import { chooseForm, MissingParam, parseEntry, parseTemplate, substitute } from '../text/message.js';
import { pluralCategory } from '../text/plural.js';
import { printValue } from '../text/print-value.js';
import type { Style } from '../types/locale.js';
import type { Problem } from '../types/registry.js';
import { isPromise } from '../util.js';
import type { Attempt } from './ask.js';
import { styleOf } from './failure.js';
import { asIsValue } from './narrower-key.js';
import { allParams, labelOfMissing, readParam, type Subject } from './params.js';
import type { TextKind } from './precedence.js';
import { paramsToCompile, printParam } from './print-params.js';
import { findEntry } from './search.js';

/** Renders the candidates for one failure. One that cannot be rendered is reported, and gives `undefined`. */
export class Renderer {
  readonly scope: Scope;
  readonly order: SearchOrder;
  style: Style;
  onProblem?: Scope['report'];
  /** Set under `defaultLabel: false`, for a field that has no label. */
  hidesLabel = false;
  /** Set once a candidate is passed over for want of a withheld param. */
  lacked = false;
  /** The labels of the fields around this one, by path, as far as they were needed. */
  labelsAround?: Map<string, unknown>;

  constructor(
    readonly failure: Failure,
    binding: Binding,
    quiet = false,
  ) {
    const { scope, pinned } = binding;
    this.scope = scope;
    this.onProblem = quiet ? undefined : scope.report;
    this.order = searchOrderOf(scope, pinned, failure.test?.home);
    this.style = styleOf(binding);
  }

  report(kind: Problem['kind'], id: string, language: string, complaint: string, tag?: string): void {
    this.onProblem?.({ kind, id, language, message: `${id} (${language}) ${complaint}` }, tag);
  }

  common(key: string): unknown {
    const { inUse, fallback } = this.order;
    return findEntry([...inUse, ...fallback], this.attempt(this.failure, 'this'), 'common', key);
  }

  /** For the registry's entries, whose values print for their language. */
  attempt(field: Field, label: unknown, isLabel?: boolean): Attempt<unknown> {
    return (entry, asked, key) => {
      const failure =
        key === 'isValue' && this.failure.narrower === key ? asIsValue(this.failure) : this.failure;
      const language = entry.tag || asked;
      let result: unknown;
      try {
        result = this.render(entry, asked, { renderer: this, failure, field, label, isLabel });
      } catch (error) {
        return this.passOver(error, entry.id, language, entry.tag);
      }
      if ((isLabel || entry.isLookup) && isPromise(result)) {
        result.then(undefined, () => {});
        return void this.report(
          'message-threw',
          entry.id,
          language,
          'gave a promise. Load texts first, and answer at once',
          entry.tag,
        );
      }
      return result;
    };
  }

  /** For texts from outside the registry, whose values print as yup prints them. */
  plain(message: unknown, label: unknown, kind: TextKind): unknown {
    if (message == null) return undefined;
    const { failure, order } = this;
    const subject = { renderer: this, failure, field: failure, label };
    const isYups = kind === 'yup' && !failure.localeTexts;
    const read = (name: string): unknown =>
      (isYups ? undefined : labelOfMissing(subject, name)) ?? readParam(subject, name, kind !== 'own');
    const id = `${failure.schemaType}.${failure.keys[0]}`;
    try {
      const locale = { language: kind === 'given' ? order.language : 'en', packs: order.packs };
      const form = chooseForm(message, read, (count) => pluralCategory(locale, count));
      if (typeof form !== 'string') return this.evaluate(form, subject, order.language);
      const template = parseTemplate(form);
      const text = substitute(template, (name) => printValue(read(name)));
      if (template.hasBraces) this.checkSyntax(form, subject, id, order.language);
      return text;
    } catch (error) {
      return this.passOver(error, id, order.language);
    }
  }

  private render({ id, tag, message, compile }: Entry, asked: string, subject: Subject): unknown {
    if (typeof message === 'string' && !compile && !message.includes('{')) return message;
    // A regional tag in use formats any text of its language.
    const language = asked.includes('-') ? asked : tag || asked;
    const form =
      typeof message === 'string'
        ? message
        : chooseForm(
            message,
            (name) => labelOfMissing(subject, name) ?? readParam(subject, name),
            (count) => pluralCategory({ language: tag || asked, packs: this.order.packs }, count),
          );
    if (typeof form !== 'string') return this.evaluate(form, subject, language);
    if (compile) return compile(form, language)(paramsToCompile(subject, language));
    const template = parseEntry(form);
    const text = substitute(template, (name) => printParam(subject, name, language));
    if (template.hasBraces) this.checkSyntax(form, subject, id, tag || asked, tag);
    return text;
  }

  /** Finishes a form that is not a template. */
  private evaluate(form: unknown, subject: Subject, language: string): unknown {
    if (typeof form !== 'function') return form;
    const { keys, schemaType, context, parent } = this.failure;
    const params = allParams(subject);
    if (this.hidesLabel && !subject.isLabel) params.label = undefined;
    return form(params, { language, key: keys[0], schemaType, style: this.style, context, parent });
  }

  private checkSyntax(template: string, subject: Subject, id: string, language: string, tag?: string): void {
    const complaint = slips?.findForeignPlaceholder(template, (name) => name in allParams(subject));
    if (complaint) this.report('unknown-placeholder', id, language, complaint, tag);
  }

  private passOver(error: unknown, id: string, language: string, tag?: string): undefined {
    if (!(error instanceof MissingParam)) {
      this.report('message-threw', id, language, `threw ${printValue(error)}`, tag);
    } else if (this.failure.withheld?.includes(error.message)) {
      this.lacked = true;
    } else if (error.message !== 'parentLabel') {
      this.report('unknown-placeholder', id, language, `names an unknown \${${error.message}}`, tag);
    }
  }
}
