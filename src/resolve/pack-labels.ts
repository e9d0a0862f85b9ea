// A label is written to stand on screen, and a pack's text puts it in a sentence. An app's own texts get it as it is.
import type { Field } from '../protocol.js';
import { printFor } from '../text/printer.js';
import type { Style } from '../types/locale.js';
import { last, memoize } from '../util.js';
import { enclosing, labels, madeLabel, MAX_NESTING, plainLabel, registeredLabel } from './labels.js';
import { positionOf } from './params.js';
import type { Job, Subject } from './subject.js';

type PackLabel = Pick<Subject, 'label' | 'isQuestion'>;

const tidyText = /* @__PURE__ */ memoize((label: string): PackLabel => {
  let end = label.length;
  while (/[\s:：*＊]/.test(label.charAt(end - 1))) end--;
  return { label: label.slice(0, end) || label, isQuestion: /[?？؟]/.test(label.charAt(end - 1)) };
});

function tidy(label: unknown): PackLabel | undefined {
  if (typeof label === 'string') return tidyText(label);
  return label ? { label } : undefined;
}

/** A field's own label, or for an item without one that of its array, with the position. */
function writtenLabel(job: Job, field: Field, registered: unknown): PackLabel | undefined {
  const own = registered ?? field.label;
  const path = field.places[0]?.path ?? [];
  if (own) return tidy(own);
  if (typeof last(path) !== 'number' || path.length > MAX_NESTING) return undefined;
  const holder = enclosing(field, 1);
  const array = writtenLabel(job, holder, registeredLabel(job, holder).message);
  if (typeof array?.label !== 'string') return undefined;
  return {
    ...array,
    label: `${array.label} (${printFor(positionOf(field), { ...job.order, formats: {} })})`,
  };
}

const packLabels: Job['labels'] = {
  around: (job, field) => labels.around(job, field),
  ofChoice: (job, choice) => labels.ofChoice(job, choice),
  of(job, field) {
    const found =
      writtenLabel(job, field, registeredLabel(job, field).message) ?? tidy(madeLabel(job, field));
    return found?.label ?? plainLabel(job, field);
  },
};

/** The subject as a pack's texts see it, if that differs. `style` is that of a field that has a label. */
export function subjectInPack(
  subject: Subject,
  registered: unknown,
  made: unknown,
  style: Style,
): Subject | undefined {
  const { job, failure, label } = subject;
  if (!job.order.packs.length && !failure.test?.asPack) return undefined;
  const found = writtenLabel(job, failure, registered) ?? tidy(made);
  if (!failure.other && (!found || (found.label === label && !found.isQuestion))) return undefined;
  return { ...subject, ...found, job: { ...job, labels: packLabels, style: found ? style : job.style } };
}
