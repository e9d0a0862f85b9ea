import type { ValidationError } from 'yup';
import type { Options, Schema, Test } from './internals.js';

/** What differs between copies and versions of yup. A schema may come from any of them. */
export interface YupVersion {
  ValidationError: typeof ValidationError;
  /** Makes a `ValidationError` without a stack trace. Unlike yup's own, it is still an `Error`. */
  Stackless: typeof ValidationError;
  /** Old yups settle even a synchronous test on a later microtask, which decides the order of errors. */
  defers: boolean;
  /** Whether `error.params` has `disableStackTrace`. */
  hasStackParam: boolean;
  /** Its default `notType` messages: functions, and so its own. */
  typeErrors: unknown[];
}

type SchemaClass = new (options: unknown) => Schema;

function withoutStack({ prototype }: typeof ValidationError): typeof ValidationError {
  function Stackless(
    this: ValidationError,
    message: string,
    value: unknown,
    path: string,
    type: string,
  ): void {
    this.value = value;
    this.path = path;
    this.type = type;
    this.params = undefined;
    this.errors = [message];
    this.inner = [];
    this.name = 'ValidationError';
    this.message = message;
    this[Symbol.toStringTag] = 'Error';
  }
  Stackless.prototype = prototype;
  return Stackless as never;
}

function errorFrom(failing: Schema): ValidationError {
  try {
    return failing.typeError('-').validateSync(0, { disableStackTrace: false }) as never;
  } catch (error) {
    return error as ValidationError;
  }
}

/** The prototype that gives `schema` one of its members. */
export function ownerOf(schema: object, name: string): object | null {
  let owner: object | null = schema;
  while (owner && !Object.hasOwn(owner, name)) owner = Object.getPrototypeOf(owner);
  return owner;
}

function probe(schema: Schema): YupVersion {
  const Base = ownerOf(schema, '__isYupSchema__')?.constructor as SchemaClass;
  const blank = new Base({ type: 'mixed', check: () => false });
  const samples = schema.type === 'tuple' ? [blank, new (schema.constructor as SchemaClass)([])] : [blank];

  let defers = true;
  const passed = (): boolean => (defers = false);
  (blank.internalTests.nullable as Test)(
    { value: 0, originalValue: 0, options: {}, schema: blank },
    passed,
    passed,
  );

  const error = errorFrom(blank);
  const WithStack = error.constructor as typeof ValidationError;
  return {
    ValidationError: WithStack,
    Stackless: withoutStack(WithStack),
    defers,
    hasStackParam: 'disableStackTrace' in (error.params ?? {}),
    typeErrors: samples.map((sample) => sample.internalTests.typeError?.OPTIONS?.message),
  };
}

const versions = new WeakMap<object, YupVersion>();

export function versionOf(schema: Schema): YupVersion {
  const prototype = Object.getPrototypeOf(schema);
  let version = versions.get(prototype);
  if (!version) versions.set(prototype, (version = probe(schema)));
  return version;
}

/** Whether even a synchronous test settles later. */
export function isDeferred(schema: Schema, { sync }: Options): boolean {
  // Asked for every rule, so the quick sign comes first: no yup that has this option defers.
  return !sync && schema.spec.disableStackTrace === undefined && versionOf(schema).defers;
}
