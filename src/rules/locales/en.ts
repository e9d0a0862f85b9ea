import { en as base } from '../../locales/en.js';
import type { RuleTexts } from '../../types/rule-texts.js';
import * as english from '../english.js';
import { withRuleTexts } from '../pack.js';

const builtIn = (style: 0 | 1): Pick<RuleTexts, keyof typeof english> =>
  Object.fromEntries(Object.entries(english).map(([key, both]) => [key, both[style]])) as never;

export const en = /* @__PURE__ */ withRuleTexts(base, {
  full: {
    ...builtIn(0),
    chooseOne: 'Choose an option for ${path}',
    chooseAtLeast: {
      plural: 'min',
      one: 'Choose at least ${min} option for ${path}',
      other: 'Choose at least ${min} options for ${path}',
    },
    chooseAtMost: {
      plural: 'max',
      one: 'Choose at most ${max} option for ${path}',
      other: 'Choose at most ${max} options for ${path}',
    },
    likeExample: '${path} must be in a format like ${example}',
    phone: '${path} must be a valid phone number',
    postalCode: '${path} must be a valid postal code',
    taken: '${path} is already in use',
  },
  inline: {
    ...builtIn(1),
    chooseOne: 'Choose an option',
    chooseAtLeast: {
      plural: 'min',
      one: 'Choose at least ${min} option',
      other: 'Choose at least ${min} options',
    },
    chooseAtMost: {
      plural: 'max',
      one: 'Choose at most ${max} option',
      other: 'Choose at most ${max} options',
    },
    likeExample: 'Use a format like ${example}',
    phone: 'Enter a valid phone number',
    postalCode: 'Enter a valid postal code',
    taken: 'This is already in use',
  },
  // Written by `npm run packs`.
  sizes: ['{0} byte', '{0} kB', '{0} MB', '{0} GB', '{0} TB'],
});

export default en;
