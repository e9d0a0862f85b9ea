// The ways in which apps and plugins extend yup with a schema that has fields.
import * as yup from 'yup';

/** Has fields, for a form builder to read, and never validates them. */
export class Address extends yup.Schema {
  constructor(fields) {
    super({ type: 'address', check: (value) => typeof value === 'object' });
    this.fields = fields;
  }

  clone(spec) {
    return Object.assign(super.clone(spec), { fields: this.fields });
  }
}

/** Validates its fields itself, once its own tests have passed. */
export class Group extends Address {
  _validate(input, options = {}, panic, next) {
    super._validate(input, options, panic, (errors, value) => {
      if (errors.length || !value) return next(errors, value);
      const tests = Object.entries(this.fields).map(([key, field]) =>
        field.asNestedTest({ options, key, parent: value, parentPath: options.path, originalParent: value }),
      );
      this.runTests({ tests, value, options }, panic, next);
    });
  }
}

/** An object that takes `{ a: 'B' }` on trust: only its own tests run. */
export class Audited extends yup.ObjectSchema {
  _validate(value, options, panic, next) {
    const type = value?.a === 'B' ? yup.Schema : yup.ObjectSchema;
    type.prototype._validate.call(this, value, options, panic, next);
  }
}

/** An object with a runner of its own, as a tracing plugin has. */
export class Timed extends yup.ObjectSchema {
  runTests(run, panic, next) {
    super.runTests({ ...run, tests: [...run.tests] }, panic, next);
  }
}
