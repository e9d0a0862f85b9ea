import { formatsOf } from '../catalog/formats.js';
import { PRINT, type Choice, type Failure } from '../protocol.js';
import { printList } from '../text/print-list.js';
import { countFormat } from '../text/print-number.js';
import { printValue } from '../text/print-value.js';
import { printFor, printItem, printText, type Printing } from '../text/printer.js';
import { own, type Params } from '../util.js';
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

function isCount(name: string, { schemaType }: Failure): boolean {
  if (name === 'min' || name === 'max')
    return schemaType === 'string' || schemaType === 'array' || schemaType === 'tuple';
  return name === 'length' || name === 'position' || name === 'count' || name === 'precision';
}

function printChoices({ job }: Subject, choices: Choice[], printing: Printing): string {
  const items = realChoices(choices).map((choice) => {
    const label = choice.field ? job.labels.of(job, choice.field) : job.labels.ofChoice(job, choice.value);
    return label === undefined
      ? printItem((choice as { value: unknown }).value, printing)
      : printValue(label);
  });
  return printList(items, 'or', printing, printing.formats.list);
}

/** What a placeholder prints in one of the registry's `${}` templates. */
export function printParam(subject: Subject, name: string, language: string): string {
  const { failure, isLabel } = subject;
  if ((name === 'path' || name === 'label') && typeof subject.label === 'string')
    return printText(subject.label);
  if (name === 'values' && failure.choices && !isLabel) {
    return printChoices(subject, failure.choices, printingFor(subject, language, true));
  }
  const missing = labelOfMissing(subject, name);
  const value = missing ?? own(failure.dates, name) ?? readParam(subject, name);
  // Whatever the rule did not bring is a label, a path or a position.
  const isValue =
    !isLabel && missing === undefined && name !== 'originalPath' && Object.hasOwn(failure.params, name);
  const printing = printingFor(subject, language, isValue);
  if (isCount(name, failure))
    printing.formats = { ...printing.formats, number: countFormat(printing.formats.number) };
  return printFor(value, printing);
}

/** The params for another syntax, which prints for itself but cannot undo yup's joined list or read its limits. */
export function paramsToCompile(subject: Subject, language: string): Params {
  const { failure, isLabel } = subject;
  const { choices, missing = {} } = failure;
  const params = Object.assign(allParams(subject), failure.dates);
  const print = (value: unknown): string =>
    printFor(value, printingFor({ ...subject, isLabel: true }, language));
  if (!isLabel) {
    for (const name of Object.keys(missing)) defineLazily(params, name, () => labelOfMissing(subject, name));
    if (choices)
      defineLazily(params, 'values', () => printChoices(subject, choices, printingFor(subject, language)));
  }
  return Object.defineProperty(params, PRINT, { value: print });
}
