// A bound or sequenced schema is a copy of the caller's, on a prototype derived from yup's. `clone` keeps the
// prototype, so whatever is derived from the copy stays adopted, and nothing of yup's is written to.
import { ValidationError } from 'yup';
import { BASE, PLACEMENT, type BoundPath, type Placement, type Segment } from '../../protocol.js';
import { Renderer } from '../../resolve/renderer.js';
import { bareFailure, resolveSummary } from '../../resolve/resolve-message.js';
import { ITEM, printPath } from '../../text/path.js';
import { check, mapValues, memoize } from '../../util.js';
import { withTrace } from '../failure/report.js';
import type { Builder, Order, Schema, YupError } from '../internals.js';
import { effectiveBinding, placementOf } from '../placement.js';
import { rulesToRun } from './run-rule.js';

const MAX_ANCHORS = 8;

type Copy = Schema & { [PLACEMENT]: Placement };

function isSchema(value: unknown): value is Schema {
  const { __isYupSchema__, asNestedTest } = Object(value);
  return !!(__isYupSchema__ && asNestedTest);
}

export function requireSchema(value: unknown): Schema {
  check(isSchema(value), 'Expected a yup 1.x schema');
  return value;
}

function throwSummarized(error: YupError, placement: Placement): never {
  const count = ValidationError.isError(error) && error.errors?.length;
  if (placement.anchors.length && count && error.message === `${count} errors occurred`) {
    const { voice } = effectiveBinding(placement);
    withTrace(error, { voice }).message = (resolveSummary(count, voice) ?? error.message) as string;
  }
  throw error;
}

function derivePrototype(base: Schema): Schema {
  const derived: Partial<Schema> & ThisType<Copy> = {
    [BASE]: base,

    clone(spec) {
      const next = base.clone.call(this, spec);
      // A custom type may clone through its constructor.
      if (!next[BASE]) return copyTo(next, this[PLACEMENT]);
      next[PLACEMENT] = this[PLACEMENT];
      return next;
    },

    resolve(options) {
      // `plain.concat(adopted)` sets the items of an array by a way that cannot be overridden.
      if (this.innerType && !placementOf(this.innerType)) copyChildren(this);
      return copyInto(base.resolve.call(this, options), this[PLACEMENT]);
    },

    concat(other) {
      if (other === this || !other?.tests) return base.concat.call(this, other);
      // yup builds the result from its argument. Fields that were adopted elsewhere count as parts.
      const [ours, theirs] = [this[PLACEMENT], other[PLACEMENT]];
      const anchors = ours.anchors.length ? ours.anchors : (theirs?.anchors ?? []);
      const placement = { anchors, order: ours.order ?? theirs?.order, holder: ours.holder };
      return copyChildren(base.concat.call(this, copyTo(other, placement)));
    },

    runTests(run, panic, next) {
      const { order } = this[PLACEMENT];
      if (order) return (order as Order)(this, run, panic, next);
      if (run.tests[0]?.OPTIONS) run.tests = rulesToRun(this, run);
      if (!run.tests.length) return next([], run.value);
      base.runTests.call(this, run, panic, next);
    },

    validate(value, options) {
      return base.validate
        .call(this, value, options)
        .catch((error) => throwSummarized(error, this[PLACEMENT]));
    },

    validateSync(value, options) {
      try {
        return base.validateSync.call(this, value, options);
      } catch (error) {
        return throwSummarized(error as YupError, this[PLACEMENT]);
      }
    },

    describe(options) {
      const description = base.describe.call(this, options);
      if (!this[PLACEMENT].anchors.length) return description;
      const { voice, places } = effectiveBinding(this[PLACEMENT]);
      const { label } = description;
      const field = bareFailure('label', { path: printPath(places[0]?.path ?? []), label, places });
      description.label = new Renderer(field, voice, true).ownLabel(field) ?? label;
      return description;
    },
  };
  for (const name of ['setFields', 'of'] as const) {
    const method = base[name] as ((...args: unknown[]) => Schema) | undefined;
    if (method) {
      derived[name] = function (this: Schema, ...args: unknown[]): Schema {
        return copyChildren(method.apply(this, args));
      };
    }
  }
  return Object.setPrototypeOf(derived, base);
}

const prototypes = new WeakMap<Schema, Schema>();

/** A shallow copy is enough: yup clones a schema before it changes one. */
function copyTo(node: Schema, placement: Placement): Schema {
  const base: Schema = node[BASE] ?? Object.getPrototypeOf(node);
  let prototype = prototypes.get(base);
  if (!prototype) prototypes.set(base, (prototype = derivePrototype(base)));
  const copy: Schema = Object.assign(Object.create(prototype), node);
  if (copy._mutate) copy._mutate = false;
  copy[PLACEMENT] = placement;
  return copy;
}

/** yup sorts an object's errors by a slow search for each path's rank, which is its distance from the first key. */
function rememberRanks(node: Schema, firstKey?: string): void {
  const compare = node._sortErrors;
  if (!compare) return;
  const rank = memoize((path?: string) => compare({ path }, { path: firstKey }));
  node._sortErrors = (one, other) => rank(one.path) - rank(other.path);
}

function copyChildren(node: Schema, replaced?: BoundPath[]): Schema {
  const { anchors, order } = node[PLACEMENT] as Placement;
  const copyAt = (child: Schema, key: Segment): Schema => {
    const within = anchors.map(({ binding, path }) => ({ binding, path: [...path, key] }));
    return copyInto(child, { anchors: within, order, holder: node }, replaced);
  };
  const { fields, innerType, spec } = node;
  if (fields) node.fields = Object.setPrototypeOf(mapValues(fields, copyAt), Object.getPrototypeOf(fields));
  if (fields) rememberRanks(node, Object.keys(fields)[0]);
  if (innerType) node.innerType = copyAt(innerType, ITEM);
  if (Array.isArray(spec.types)) node.spec = { ...spec, types: spec.types.map(copyAt) };
  return node;
}

/** Copies a tree to `placement`, in place of wherever its root stood. */
export function moveTo(node: Schema, placement: Placement): Schema {
  if (!node.builder) return copyChildren(copyTo(node, placement), node[PLACEMENT]?.anchors);
  const original = node.builder[BASE] ?? node.builder;
  const builder: Builder = function (this: Schema, value, options) {
    return copyInto(original.call(this, value, options), placement);
  };
  const lazy = node.clone();
  lazy.builder = Object.assign(builder, { [BASE]: original, [PLACEMENT]: placement });
  return lazy;
}

/** Takes a schema into a tree. One that was bound on its own is a part, and keeps its anchors too. */
export function copyInto(node: Schema, placement: Placement, replaced: BoundPath[] = []): Schema {
  if (node?.[PLACEMENT] === placement || !isSchema(node)) return node;
  const old = placementOf(node);
  if (!old) return moveTo(node, placement);
  const inherited = [...replaced, ...placement.anchors].map(({ binding }) => binding);
  const kept = old.anchors.filter(({ binding, path }) => !path.length || !inherited.includes(binding));
  const anchors = [...placement.anchors, ...kept];
  // A recursive bound schema is a part of itself at every level. The outermost and the nearest are what count.
  anchors.splice(1, anchors.length - MAX_ANCHORS);
  return moveTo(node, { anchors, order: placement.order ?? old.order, holder: placement.holder });
}
