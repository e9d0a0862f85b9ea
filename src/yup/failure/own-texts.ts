import type { Failure } from '../../protocol.js';
import { last, type Params } from '../../util.js';
import type { Config, FailedRule, Schema } from '../internals.js';
import { versionOf } from '../version.js';
import {
  addAllFromLocale,
  addFromLocale,
  isDefaultEntry,
  isLocaleEntry,
  isYupKey,
  yupEntry,
  type LocaleMessages,
} from './global-locale.js';
import { nameRule } from './name-rule.js';
import { resolverOf } from './report.js';

/** What a schema itself says about a failure's text. */
export interface OwnTexts extends Pick<
  Failure,
  'keys' | 'hasMessageKey' | 'globalKeys' | 'given' | 'yupText' | keyof LocaleMessages | 'builtIn' | 'test'
> {
  /** From `messageKey`, with refs not yet resolved. */
  keyParams?: Params;
}

/** The message, unless the rule took it from a locale of yup's. */
function givenIn(message: unknown, keys: string[], schema: Schema): unknown {
  const isDefault =
    keys.some((key) => message === yupEntry(schema.type, key) || isLocaleEntry(message, key)) ||
    isDefaultEntry(message) ||
    versionOf(schema).typeErrors.includes(message);
  return isDefault ? undefined : message;
}

/** An emptied number, date or boolean fails its cast, yet to the person it is simply missing. */
function requiredBehindBlank({ config, context: { schema, originalValue } }: FailedRule): Config | undefined {
  const { optionality, typeError } = schema.internalTests;
  const isBlank = config === typeError?.OPTIONS && typeof originalValue === 'string' && !originalValue.trim();
  if (!isBlank || schema.spec.optional || !/^(number|date|boolean)$/.test(schema.type)) return undefined;
  const presence = optionality?.OPTIONS;
  return presence && nameRule(presence, schema).includes('required') ? presence : undefined;
}

export function ownTextsOf(rule: FailedRule): OwnTexts {
  const { config, context, overrides } = rule;
  const { schema } = context;
  const { test, given: givenToFactory } = resolverOf(config.message) ?? {};
  let keys = test ? [config.name || test.name] : nameRule(config, schema);
  const ruleKey = last(keys) as string;
  if (overrides.type && overrides.type !== config.name) keys = [overrides.type, ...keys];

  const message = overrides.message || (test ? givenToFactory : config.message);
  let given = test || message == null ? message : givenIn(message, keys, schema);
  // yup fills in `mixed.default` for a test that has no message.
  const hasNone = message == null || (given === undefined && isDefaultEntry(message));
  const builtIn = !test && !hasNone && isYupKey(ruleKey);
  let globalKeys = builtIn ? [] : keys;
  let yupText: unknown;
  if (given === undefined && !hasNone) yupText = message;
  else if (builtIn) yupText = yupEntry(schema.type, ruleKey) ?? yupEntry('mixed', ruleKey);

  const inLocale: LocaleMessages = {};
  addFromLocale(inLocale, ruleKey, yupText);

  const required = requiredBehindBlank(rule);
  if (required) {
    keys = ['required', ...keys];
    const givenToRequired = givenIn(required.message, keys, schema);
    if (givenToRequired === undefined) addFromLocale(inLocale, 'required', required.message);
    given = givenToRequired ?? given;
  }

  const { key, params: keyParams } = resolverOf(given) ?? {};
  if (key) {
    keys = [key, ...keys];
    globalKeys = [key, ...globalKeys];
    given = undefined;
  }

  addAllFromLocale(inLocale, schema.type, builtIn ? globalKeys : [...globalKeys, 'default']);
  const { localeTexts, localeMessages } = inLocale;
  return {
    keys,
    hasMessageKey: !!key,
    globalKeys,
    given,
    yupText,
    localeTexts,
    localeMessages,
    builtIn,
    test,
    keyParams,
  };
}
