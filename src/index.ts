export { fieldErrors } from './errors/field-errors.js';
export { toIssues } from './errors/to-issues.js';
export { translate } from './errors/translate.js';
export { createLocaleRegistry } from './registry.js';
export { debounce } from './order/debounce.js';
export { defineTest } from './define/define-test.js';
export { messageKey } from './define/message-key.js';
export { parallel } from './order/parallel.js';
export { sequence } from './order/sequence.js';
export { humanize } from './text/humanize.js';

export type { TestDefinition, TestFactory } from './types/define-test.js';
export type { Issue } from './types/issue.js';
export type { LanguagePack, LocaleMessage, LocaleTree, MessageInfo } from './types/locale.js';
export type { LocaleFor } from './types/locale-for.js';
export type {
  BindOptions,
  Language,
  LocaleRegistry,
  Problem,
  RegistryOptions,
  Rule,
  RulesOptions,
} from './types/registry.js';
