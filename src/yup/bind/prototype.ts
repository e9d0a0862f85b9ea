import { BASE, PLACEMENT, type Placement } from '../../protocol.js';
import { bareFailure } from '../../resolve/failure.js';
import { registeredLabel } from '../../resolve/labels.js';
import { createJob } from '../../resolve/resolve-message.js';
import { printPath } from '../../text/path.js';
import { outerLabelsOf } from '../failure/label-at.js';
import type { Order, Schema } from '../internals.js';
import { bindingOf, createPlacement, isBound, placementOf } from '../placement.js';
import { countValidation } from './changes.js';
import { copyBranch } from './copy-branch.js';
import type { Copier } from './copy.js';
import { beforeMutation, CLONED_FROM, type Copy } from './mutation.js';
import { errorFinisher } from './outer-binding.js';
import { runAtOnce } from './run-rule.js';
import { track, trackSync } from './track.js';

/** The methods that keep whatever is derived from a copy in its place. */
function derivingMethods(base: Schema, copier: Copier): Partial<Schema> & ThisType<Copy> {
  const { copyTo, copyChildren, moveTo } = copier;
  return {
    clone(spec) {
      const cloned = base.clone.call(this, spec);
      if (cloned === this) return this;
      // A custom type may clone through its constructor.
      const next = (cloned[BASE] ? cloned : copyTo(cloned, this[PLACEMENT])) as Copy;
      next[PLACEMENT] = this[PLACEMENT];
      // Not the schema itself, which would keep all of its own forebears alive.
      next[CLONED_FROM] = { tests: this.tests, transforms: this.transforms, spec: this.spec };
      return next;
    },

    withMutation(change) {
      return beforeMutation(this, base) ?? base.withMutation.call(this, change);
    },

    concat(other) {
      if (other === this || !other?.tests) return base.concat.call(this, other);
      const [ours, theirs] = [this[PLACEMENT], other[PLACEMENT]];
      const anchors = ours.anchors.length ? ours.anchors : (theirs?.anchors ?? []);
      const placement = createPlacement({ ...ours, anchors, order: ours.order ?? theirs?.order });
      // yup leaves a schema that is joined to itself as it is, and these two are copies of one.
      if (other.transforms === this.transforms) return moveTo(this, placement);
      // yup writes to the `exclusiveTests` of the first, and builds the result from the second.
      const first = Object.assign(copyTo(this, ours), { exclusiveTests: { ...this.exclusiveTests } });
      const second = Object.assign(copyTo(other, placement), { tests: [...other.tests] });
      return copyChildren(base.concat.call(first, second));
    },

    resolve(options) {
      const placement = this[PLACEMENT];
      // `plain.concat(copy)` sets the items of an array by a way that cannot be overridden.
      const isPartial = placement.shallow || (this.innerType && !placementOf(this.innerType));
      const whole = isPartial ? moveTo(this, createPlacement({ ...placement, shallow: false })) : this;
      const resolved = base.resolve.call(whole, options);
      return resolved === whole ? whole : copyBranch(resolved, whole[PLACEMENT] as Placement, copier);
    },
  };
}

/** The methods that show texts. */
function validatingMethods(base: Schema): Partial<Schema> & ThisType<Copy> {
  return {
    runTests(run, panic, next) {
      ((this[PLACEMENT].order as Order | undefined) ?? runAtOnce)(this, run, panic, next);
    },

    validate(value, options) {
      return track(this, options?.path, value, options, (own) => base.validate.call(this, value, own));
    },

    validateAt(path, value, options) {
      return track(this, path, value, options, (own) => base.validateAt.call(this, path, value, own));
    },

    validateSync(value, options) {
      countValidation();
      // With a path, this is the field of `validateSyncAt`.
      if (!options?.path) trackSync(this, '', value);
      try {
        return base.validateSync.call(this, value, options);
      } catch (error) {
        throw errorFinisher(this)(error);
      }
    },

    validateSyncAt(path, value, options) {
      trackSync(this, path, value);
      return base.validateSyncAt.call(this, path, value, options);
    },

    describe(options) {
      const description = base.describe.call(this, options);
      if (!isBound(this)) return description;
      const { binding, places } = bindingOf(this);
      const { label } = description;
      const path = printPath(places[0]?.path ?? []);
      const field = bareFailure('label', { path, label, places, outerLabels: outerLabelsOf(this) });
      description.label = registeredLabel(createJob(field, binding, true), field).message ?? label;
      return description;
    },
  };
}

/** The prototype of the copies of one schema class. */
export function derivePrototype(base: Schema, copier: Copier): Schema {
  const derived: Partial<Schema> = {
    [BASE]: base,
    ...derivingMethods(base, copier),
    ...validatingMethods(base),
  };
  for (const name of ['setFields', 'of'] as const) {
    const method = base[name] as ((...args: unknown[]) => Schema) | undefined;
    if (method) {
      derived[name] = function (this: Schema, ...args: unknown[]): Schema {
        return copier.copyChildren(method.apply(this, args));
      };
    }
  }
  return Object.setPrototypeOf(derived, base);
}
