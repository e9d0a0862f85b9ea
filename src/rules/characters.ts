import type { Rule } from '../types/rules.js';
import { defineRule } from './define-rule.js';
import * as english from './english.js';

type Judge = (text: string) => boolean;

function textRule(name: string, texts: unknown[], passes: Judge): Rule {
  return defineRule(name, texts, { test: (value) => typeof value === 'string' && (!value || passes(value)) });
}

/** Older Hermes knows no `\p{…}`, and would refuse a whole bundle that has one in a literal. */
function finder(pattern: string, without: Judge): Judge {
  try {
    const regex = new RegExp(pattern, 'u');
    return (text) => regex.test(text);
  } catch {
    return without;
  }
}

// What stands in there: the digits of the packs' scripts, each by its zero, and the common blocks of symbols.
const hasCommonDigit: Judge = (text) =>
  [...'0٠۰०০੦૦୦௦౦೦൦๐໐၀០０'].some((zero) =>
    [...text].some((character) => (character.charCodeAt(0) - zero.charCodeAt(0)) >>> 0 < 10),
  );
const hasCommonSymbol: Judge = (text) =>
  /[!-/:-@[-`{-~¡-©«-´¶-¹»-¿×÷،؛؟٪-٭۔।॥฿‐-‧‰-⁞₠-₿™←-⯿、-〄〈-〠！-／：-＠［-｀｛-･￠-￦\ud83c-\ud83e]/.test(
    text,
  );

/** A small letter, in any script. */
export const hasLowercase: Rule = /* @__PURE__ */ textRule(
  'hasLowercase',
  english.hasLowercase,
  /* @__PURE__ */ finder('\\p{Ll}', (text) => text !== text.toUpperCase()),
);

/** A capital letter, in any script. */
export const hasUppercase: Rule = /* @__PURE__ */ textRule(
  'hasUppercase',
  english.hasUppercase,
  /* @__PURE__ */ finder('\\p{Lu}', (text) => text !== text.toLowerCase()),
);

/** A digit, in any script. */
export const hasDigit: Rule = /* @__PURE__ */ textRule(
  'hasDigit',
  english.hasDigit,
  /* @__PURE__ */ finder('\\p{Nd}', hasCommonDigit),
);

/** A character that is no letter, mark, digit or space. */
export const hasSymbol: Rule = /* @__PURE__ */ textRule(
  'hasSymbol',
  english.hasSymbol,
  /* @__PURE__ */ finder('[^\\p{L}\\p{M}\\p{Nd}\\s]', hasCommonSymbol),
);

/** Nothing but 0 to 9. */
export const onlyDigits: Rule = /* @__PURE__ */ textRule(
  'onlyDigits',
  english.onlyDigits,
  (text) => !/\D/.test(text),
);

// A mark counts only on a letter.
const hasOther = /* @__PURE__ */ finder(
  '[^\\p{L}\\p{M}\\p{Nd}]|(^|\\p{Nd})\\p{M}',
  (text) => hasCommonSymbol(text) || /\s/.test(text),
);

/** Nothing but letters, their marks and digits, in any script. */
export const alphanumeric: Rule = /* @__PURE__ */ textRule(
  'alphanumeric',
  english.alphanumeric,
  (text) => !hasOther(text),
);
