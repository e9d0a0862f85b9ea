// Mistakes that would otherwise pass in silence. Each gets a warning that says what was meant, and none throws.
import { checkMissedKey } from './export-slips.js';
import { checkOptions } from './option-slips.js';
import { checkRulePack } from './pack-slips.js';
import { findForeignPlaceholder } from './template-slips.js';
import { checkTree } from './tree-slips.js';

declare const process: { env: { NODE_ENV?: string } };

const checks = { checkOptions, checkTree, checkMissedKey, checkRulePack, findForeignPlaceholder };

/** Absent in a production build, from which a bundler then drops this whole file. */
export const slips = /* @__PURE__ */ (() => {
  try {
    if (process.env.NODE_ENV !== 'production') return checks;
  } catch {
    // A browser has no `process` unless a bundler writes one in.
    return checks;
  }
  return undefined;
})();
