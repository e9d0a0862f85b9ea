import type { Rule, RuleWith } from '../types/rules.js';
import type { Params } from '../util.js';
import { defineRule, guarding, judging } from './define-rule.js';
import * as english from './english.js';
import { sizeInEnglish } from './file-size.js';
import { describeTypes } from './file-types.js';
import { need } from './params.js';
import { everyFile, readFiles, type Upload } from './read-files.js';

/** At least one file. */
export const hasFile: Rule = /* @__PURE__ */ defineRule<Params>('hasFile', english.hasFile, {
  skipAbsent: false,
  test: /* @__PURE__ */ guarding((value) =>
    readFiles(value).some(({ kind }) => kind === 'file' || kind === 'stored'),
  ),
});

/** Every file has at most `max` bytes. */
export const maxFileSize: RuleWith<{ max: number }> = /* @__PURE__ */ defineRule<{ max: number }>(
  'maxFileSize',
  english.maxFileSize,
  {
    prepare(params) {
      const { max } = params;
      need(
        typeof max === 'number' && max >= 1 && max < 2 ** 53,
        'maxFileSize',
        'max',
        'a number of bytes, 1 or more',
      );
      return { ...params, size: sizeInEnglish(max) };
    },
    prints: { max: 'count', size: 'size' },
    test: /* @__PURE__ */ judging((value, { max }) => everyFile(value, ({ size = Infinity }) => size <= max)),
  },
);

const ACCEPTED = /^(\.[^\s/*]+|[\w.+-]+\/([\w.+-]+|\*)|\*\/\*)$/;

function itemsIn(accept: unknown): string[] {
  const items = `${accept}`.toLowerCase().split(',');
  return items.map((item) => item.trim()).filter(Boolean);
}

function isAccepted({ name, type }: Upload, accepted: string): boolean {
  if (accepted.startsWith('.')) return name.endsWith(accepted);
  if (accepted.endsWith('*')) return accepted === '*/*' || type.startsWith(accepted.slice(0, -1));
  // A recording may name its codec after a semicolon.
  return type.split(';')[0]?.trim() === accepted;
}

/** Every file fits HTML's `accept`. It trusts the name and the type that the browser sent. */
export const fileType: RuleWith<{ accept: string | readonly string[] }> = /* @__PURE__ */ defineRule<Params>(
  'fileType',
  english.fileType,
  {
    prepare(params) {
      const isText = [params.accept].flat().every((item) => typeof item === 'string');
      const items = isText ? itemsIn(params.accept) : [];
      need(
        items.length && items.every((item) => ACCEPTED.test(item)),
        'fileType',
        'accept',
        `extensions or types, such as '.pdf,image/*'`,
      );
      return { ...params, ...describeTypes(items) };
    },
    prints: { types: 'and', anyType: 'or' },
    test: /* @__PURE__ */ judging((value, { accept }) => {
      const items = itemsIn(accept);
      return everyFile(value, (file) => items.some((accepted) => isAccepted(file, accepted)));
    }),
  },
);
