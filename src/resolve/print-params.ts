import { formatsOf } from '../catalog/formats.js';
import { PRINT, type Choice, type Failure } from '../protocol.js';
import { printList, type Joiner } from '../text/print-list.js';
import { countFormat } from '../text/print-number.js';
import { printSize } from '../text/print-size.js';
import { printValue } from '../text/print-value.js';
import { printFor, printItem, printText, type Printing } from '../text/printer.js';
import { own, printingAs, type Params } from '../util.js';
import { realChoices } from './narrower-key.js';
import { allParams, defineLazily, labelOfMissing, readParam } from './params.js';
import type { Subject } from './subject.js';

/** How the values in a text print. A field's own formats are for its message, and not for labels. */
function printingFor({ job, failure, isLabel }: Subject, language: string, isolates?: boolean): Printing {
  const { scope, order } = job;
  return {
    language,
    packs: order.packs,
    formats: isLabel ? scope.formats : formatsOf(scope, failure),
    isolates,
  };
}

function printsAs({ failure }: Subject, name: string): unknown {
  return own(failure.test?.prints, name);
}

function isCount(name: string, { schemaType }: Failure): boolean {
  if (name === 'min' || name === 'max')
    return schemaType === 'string' || schemaType === 'array' || schemaType === 'tuple';
  return name === 'length' || name === 'position' || name === 'count' || name === 'precision';
}

function printChoices({ job }: Subject, choices: Choice[], joiner: Joiner, printing: Printing): string {
  const items = realChoices(choices).map((choice) => {
    const label = choice.field ? job.labels.of(job, choice.field) : job.labels.ofChoice(job, choice.value);
    return label === undefined
      ? printItem((choice as { value: unknown }).value, printing)
      : printValue(label);
  });
  return printList(items, joiner, printing, printing.formats.list);
}

/** Whether a param prints by our rules even in a text that prints the rest as yup does. */
export function hasOwnPrinting(subject: Subject, name: string): boolean {
  return !!(own(subject.failure.lists, name) ?? printsAs(subject, name));
}

/** What a placeholder prints in one of the registry's `${}` templates. */
export function printParam(subject: Subject, name: string, language: string, isolates = true): string {
  const { failure, isLabel } = subject;
  if ((name === 'path' || name === 'label') && typeof subject.label === 'string')
    return printText(subject.label);
  const kind = printsAs(subject, name) ?? (isCount(name, failure) && 'count');
  const choices = name === 'values' ? failure.choices : undefined;
  const joiner = choices || kind === 'or' ? 'or' : 'and';
  const listed = choices ?? (own(failure.lists, name) as Choice[] | undefined);
  if (listed && !isLabel)
    return printChoices(subject, listed, joiner, printingFor(subject, language, isolates));

  const missing = labelOfMissing(subject, name);
  const value = missing ?? own(failure.dates, name) ?? readParam(subject, name);
  // Whatever the rule did not bring is a label, a path or a position.
  const isValue =
    !isLabel && missing === undefined && name !== 'originalPath' && Object.hasOwn(failure.params, name);
  const printing = printingFor(subject, language, isolates && isValue);
  if (kind === 'count')
    printing.formats = { ...printing.formats, number: countFormat(printing.formats.number) };
  if (kind === 'size') return printSize(printText(value), printing);
  const isEnglishList = kind === joiner && typeof value === 'string';
  return printFor(isEnglishList ? value.split(/, | and | or /) : value, printing, joiner);
}

/** The params for a function. It gets a test's sizes and lists as text, and values in place of refs. */
export function paramsToCall(subject: Subject, language: string): Params {
  const { lists, resolved, test } = subject.failure;
  const params = allParams(subject);
  for (const name in subject.isLabel ? {} : { ...lists, ...test?.prints }) {
    const print = (): string => printParam(subject, name, language, false);
    const kind = `${printsAs(subject, name)}`;
    if (/size|and|or/.test(kind) || (kind === 'fields' && lists?.[name])) defineLazily(params, name, print);
    else if (resolved?.[name])
      params[name] = printingAs(
        Object.assign(Array.isArray(resolved[name]) ? [] : {}, resolved[name]),
        print,
      );
    else if (lists?.[name]) {
      // A record has the labels, and not the values.
      const get = (_: object, key: unknown): unknown =>
        key === Symbol.toPrimitive ? print : readParam(subject, name);
      defineLazily(params, name, () => new Proxy({}, { get }), false);
    }
  }
  return params;
}

/** The params for another syntax, which prints for itself but cannot undo yup's joined list or read its limits. */
export function paramsToCompile(subject: Subject, language: string): Params {
  const { failure, isLabel } = subject;
  const { choices, lists, missing } = failure;
  const params = Object.assign(paramsToCall(subject, language), failure.dates);
  for (const name in isLabel ? {} : { ...missing, ...lists, ...(choices && { values: choices }) }) {
    defineLazily(
      params,
      name,
      () => labelOfMissing(subject, name) ?? printParam(subject, name, language, false),
    );
  }
  const print = (value: unknown): string =>
    printFor(value, printingFor({ ...subject, isLabel: true }, language));
  return Object.defineProperty(params, PRINT, { value: print });
}
