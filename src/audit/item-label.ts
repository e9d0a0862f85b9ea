import type { LanguageSearch } from '../catalog/search-order.js';
import type { Field } from '../protocol.js';
import { enclosing } from '../resolve/labels.js';
import { entriesFor, labelsFor } from '../resolve/order.js';
import { last } from '../util.js';
import { inspect, type Question } from './inspector.js';
import type { SurveyedRule } from './survey.js';

/** Whether this is an item that a pack's text names after its array, so that it needs no label of its own. */
export function isNamedAfterArray(
  rule: SurveyedRule,
  searches: LanguageSearch[],
  asked: Question,
  isFallback: boolean,
): boolean {
  const { failure } = rule;
  const question = { ...asked, note() {} };

  function hasLabelledArray(field: Field): boolean {
    const segment = last(field.places[0]?.path ?? []);
    if (field.label || typeof segment !== 'number') return false;
    const array = enclosing(field, 1);
    const entry = inspect(labelsFor(searches, array), rule, question, true);
    return !!entry || (!!array.label && isFallback) || hasLabelledArray(array);
  }
  if (failure.given != null || !hasLabelledArray(failure)) return false;

  const candidates = entriesFor(searches, failure, failure.keys, [], 'full');
  const shown = inspect(candidates, rule, question);
  return shown
    ? candidates.some(({ entry, origin }) => entry === shown && origin === 'pack')
    : !!failure.test?.asPack;
}
