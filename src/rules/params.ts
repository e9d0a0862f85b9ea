// The checks that a rule's params get as the schema is built.
import { ref } from 'yup';
import { check, type Params } from '../util.js';
import type { Ref } from '../yup/internals.js';
import { isRef } from '../yup/refs.js';

export function need(isMet: unknown, rule: string, param: string, what: string): asserts isMet {
  check(isMet, `${rule}: ${param} must be ${what}`);
}

export function readCount(rule: string, params: Params, name: string): number {
  const count = params[name];
  need(Number.isInteger(count) && (count as number) >= 0, rule, name, 'a whole number, 0 or more');
  return count as number;
}

/** The texts choose a form by it, so it is there even if it was left out. */
export function readFlag(rule: string, params: Params, name: string): boolean {
  const flag = params[name] ?? false;
  need(typeof flag === 'boolean', rule, name, 'true or false');
  return flag;
}

export function readField(rule: string, param: string, field: unknown): Ref {
  need(
    isRef(field) || (typeof field === 'string' && field.trim()),
    rule,
    param,
    'the name of a field, or a ref',
  );
  return isRef(field) ? field : (ref(field as string) as unknown as Ref);
}
