import { createScope } from '../catalog/scope.js';
import { translationsOf } from '../catalog/translations.js';
import type { Failure, TestTexts, Trace } from '../protocol.js';
import { firstAnswer } from '../resolve/candidate.js';
import { isOverridden } from '../resolve/failure.js';
import { candidatesFor } from '../resolve/order.js';
import { resolveMessage } from '../resolve/resolve-message.js';
import type { Style } from '../types/locale.js';
import type { Params } from '../util.js';
import type { FailedRule } from '../yup/internals.js';
import type { IssueRecord } from './issue-record.js';
import { isStorable, toJson } from './json.js';

// A noncharacter, to stand in for the label and show where it went.
const LABEL_MARK = '\ufdd0';

/** Positions rather than a template, since a given message may quote the value, or be a function. */
function labelSpans(marked: unknown, label: unknown, message: unknown): [number, number][] {
  const pieces = typeof marked === 'string' ? marked.split(LABEL_MARK) : [];
  if (typeof label !== 'string' || pieces.join(label) !== message) return [];
  let end = 0;
  return pieces.slice(0, -1).map((piece) => [(end += piece.length), (end += label.length)]);
}

/** What the schema says where no registry has an entry. */
function schemaText(failure: Failure, style?: Style): unknown {
  return firstAnswer(candidatesFor({ ...failure, defaultText: undefined }, style), ({ message }) => message);
}

function storable(texts: Params): Params | undefined {
  const entries = Object.entries(texts).filter(([, text]) => isStorable(text));
  return entries.length ? (toJson(Object.fromEntries(entries)) as Params) : undefined;
}

function storedTest(failure: Failure, test: TestTexts): Pick<IssueRecord, 'test' | 'inline'> {
  const { name, prints, asPack } = test;
  const { byTag, inlineByTag } = translationsOf(test);
  const translations = storable(byTag);
  const own = schemaText(failure, 'inline');
  const message = own === test.inline?.message && isStorable(own) ? toJson(own) : undefined;
  const inline = { name, message, translations: storable(inlineByTag) };
  return {
    test: translations || prints || asPack ? { name, translations, prints, asPack } : undefined,
    inline: message || inline.translations ? inline : undefined,
  };
}

/** The part of a record that holds the schema's own texts, and says which of them `message` is. */
export function storedTexts(failure: Failure, trace: Trace, message: unknown): Partial<IssueRecord> {
  const { given, test } = failure;
  // An empty registry shows what the schema says by itself.
  const nobody = { scope: createScope({}), pinned: trace.resolved?.language };
  const bare = { ...failure, test: test && { name: test.name, message: test.message, prints: test.prints } };
  const { language, style, label, fromRegistry, fromGivenText } =
    trace.resolved ?? resolveMessage(bare, nobody, true);
  const own = schemaText(failure);
  const isOwnShown = !fromRegistry && own != null;
  const marked = isOwnShown && resolveMessage({ ...bare, label: LABEL_MARK }, nobody, true).message;
  const spans = isOwnShown ? labelSpans(marked, label, message) : undefined;

  // A text made up as the test failed may quote the value.
  const isStatic = !(trace as FailedRule).overrides.message && isStorable(own);
  // Spans find the field's own label in its own text, and nothing else.
  const needsTemplate =
    fromRegistry ||
    own !== schemaText(failure, style) ||
    /\{\s*(other|parentLabel)\s*\}/.test(isStatic ? JSON.stringify(own) : '') ||
    !!(failure.missing || failure.lists || test?.prints || test?.asPack);
  const overridden = !!trace.binding && isOverridden(failure, trace.binding);
  const isGivenShown = given != null && !fromRegistry && !overridden;
  const isKey = typeof given === 'string' && (given === message ? !isGivenShown : isStatic || fromGivenText);
  // What a function returned, or a template gave, may be a user's text.
  const isNoKey = !!trace.binding && isGivenShown && given !== message;

  return {
    language,
    style: style === 'inline' ? style : undefined,
    given: isGivenShown,
    givenText: isKey ? given : isNoKey ? '' : undefined,
    overridden: isKey && overridden,
    labelSpans: spans,
    template: isStatic && needsTemplate ? toJson(own) : undefined,
    generic: own == null,
    ...(test && storedTest(failure, test)),
  };
}
