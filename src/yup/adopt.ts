// A bound or sequenced schema is a copy of the caller's, on a prototype derived from yup's. `clone` keeps the
// prototype, so whatever is derived from the copy stays adopted, and nothing of yup's is written to.
import { ValidationError } from 'yup';
import { BASE, SITE } from '../marks.js';
import { ITEM, printPath, type Segment } from '../registry/path.js';
import { Speaker } from '../registry/speaker.js';
import { bareFailure, wordSummary } from '../registry/word.js';
import { check, mapValues, memoize } from '../util.js';
import type { Builder, Failed, Node } from './internals.js';
import { withTrace } from './report.js';
import { rulesToRun } from './run-rule.js';
import { settle, siteOf, type Anchor, type Site } from './site.js';

const MAX_ANCHORS = 8;

type Adopted = Node & { [SITE]: Site };

function isSchema(value: unknown): value is Node {
  const { __isYupSchema__, asNestedTest } = Object(value);
  return !!(__isYupSchema__ && asNestedTest);
}

export function requireSchema(value: unknown): Node {
  check(isSchema(value), 'Expected a yup 1.x schema');
  return value;
}

function throwSummarized(error: Failed, site: Site): never {
  const count = ValidationError.isError(error) && error.errors?.length;
  if (site.anchors.length && count && error.message === `${count} errors occurred`) {
    const { voice } = settle(site);
    withTrace(error, { voice }).message = (wordSummary(count, voice) ?? error.message) as string;
  }
  throw error;
}

function derivePrototype(base: Node): Node {
  const derived: Partial<Node> & ThisType<Adopted> = {
    [BASE]: base,

    clone(spec) {
      const next = base.clone.call(this, spec);
      // A custom type may clone through its constructor.
      if (!next[BASE]) return copyTo(next, this[SITE]);
      next[SITE] = this[SITE];
      return next;
    },

    resolve(options) {
      // `plain.concat(adopted)` sets the items of an array by a way that cannot be overridden.
      if (this.innerType && !siteOf(this.innerType)) adoptChildren(this);
      return adopt(base.resolve.call(this, options), this[SITE]);
    },

    concat(other) {
      if (other === this || !other?.tests) return base.concat.call(this, other);
      // yup builds the result from its argument. Fields that were adopted elsewhere count as parts.
      const [ours, theirs] = [this[SITE], other[SITE]];
      const anchors = ours.anchors.length ? ours.anchors : (theirs?.anchors ?? []);
      const site = { anchors, order: ours.order ?? theirs?.order, holder: ours.holder };
      return adoptChildren(base.concat.call(this, copyTo(other, site)));
    },

    runTests(run, panic, next) {
      const { order } = this[SITE];
      if (order) return order(this, run, panic, next);
      if (run.tests[0]?.OPTIONS) run.tests = rulesToRun(this, run);
      if (!run.tests.length) return next([], run.value);
      base.runTests.call(this, run, panic, next);
    },

    validate(value, options) {
      return base.validate.call(this, value, options).catch((error) => throwSummarized(error, this[SITE]));
    },

    validateSync(value, options) {
      try {
        return base.validateSync.call(this, value, options);
      } catch (error) {
        return throwSummarized(error as Failed, this[SITE]);
      }
    },

    describe(options) {
      const description = base.describe.call(this, options);
      if (!this[SITE].anchors.length) return description;
      const { voice, places } = settle(this[SITE]);
      const { label } = description;
      const field = bareFailure('label', { path: printPath(places[0]?.path ?? []), label, places });
      description.label = new Speaker(field, voice, true).ownLabel(field) ?? label;
      return description;
    },
  };
  for (const name of ['setFields', 'of'] as const) {
    const method = base[name] as ((...args: unknown[]) => Node) | undefined;
    if (method) {
      derived[name] = function (this: Node, ...args: unknown[]): Node {
        return adoptChildren(method.apply(this, args));
      };
    }
  }
  return Object.setPrototypeOf(derived, base);
}

const prototypes = new WeakMap<Node, Node>();

/** A shallow copy is enough: yup clones a schema before it changes one. */
function copyTo(node: Node, site: Site): Node {
  const base: Node = node[BASE] ?? Object.getPrototypeOf(node);
  let prototype = prototypes.get(base);
  if (!prototype) prototypes.set(base, (prototype = derivePrototype(base)));
  const copy: Node = Object.assign(Object.create(prototype), node);
  if (copy._mutate) copy._mutate = false;
  copy[SITE] = site;
  return copy;
}

/** yup sorts an object's errors by a slow search for each path's rank, which is its distance from the first key. */
function rememberRanks(node: Node, firstKey?: string): void {
  const compare = node._sortErrors;
  if (!compare) return;
  const rank = memoize((path?: string) => compare({ path }, { path: firstKey }));
  node._sortErrors = (one, other) => rank(one.path) - rank(other.path);
}

function adoptChildren(node: Node, replaced?: Anchor[]): Node {
  const { anchors, order } = node[SITE] as Site;
  const adoptAt = (child: Node, key: Segment): Node => {
    const within = anchors.map(({ binding, path }) => ({ binding, path: [...path, key] }));
    return adopt(child, { anchors: within, order, holder: node }, replaced);
  };
  const { fields, innerType, spec } = node;
  if (fields) node.fields = Object.setPrototypeOf(mapValues(fields, adoptAt), Object.getPrototypeOf(fields));
  if (fields) rememberRanks(node, Object.keys(fields)[0]);
  if (innerType) node.innerType = adoptAt(innerType, ITEM);
  if (Array.isArray(spec.types)) node.spec = { ...spec, types: spec.types.map(adoptAt) };
  return node;
}

/** Copies a tree to `site`, in place of wherever its root stood. */
export function moveTo(node: Node, site: Site): Node {
  if (!node.builder) return adoptChildren(copyTo(node, site), node[SITE]?.anchors);
  const original = node.builder[BASE] ?? node.builder;
  const builder: Builder = function (this: Node, value, options) {
    return adopt(original.call(this, value, options), site);
  };
  const lazy = node.clone();
  lazy.builder = Object.assign(builder, { [BASE]: original, [SITE]: site });
  return lazy;
}

/** Takes a schema into a tree. One that was bound on its own is a part, and keeps its anchors too. */
export function adopt(node: Node, site: Site, replaced: Anchor[] = []): Node {
  if (node?.[SITE] === site || !isSchema(node)) return node;
  const old = siteOf(node);
  if (!old) return moveTo(node, site);
  const inherited = [...replaced, ...site.anchors].map(({ binding }) => binding);
  const kept = old.anchors.filter(({ binding, path }) => !path.length || !inherited.includes(binding));
  const anchors = [...site.anchors, ...kept];
  // A recursive bound schema is a part of itself at every level. The outermost and the nearest are what count.
  anchors.splice(1, anchors.length - MAX_ANCHORS);
  return moveTo(node, { anchors, order: site.order ?? old.order, holder: site.holder });
}
