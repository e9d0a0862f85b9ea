// Registered symbols, so that two copies of the library understand each other's objects.
// Changing the shape of what one of them holds needs a new number in its name.

/** On a registry: its `Scope`. */
export const SCOPE: unique symbol = Symbol.for('yup-locale-registry.1.scope');
/** On an adopted schema, or an adopted lazy's builder: its `Site`. */
export const SITE: unique symbol = Symbol.for('yup-locale-registry.1.site');
/** On a derived prototype or an adopted lazy's builder: yup's original. */
export const BASE: unique symbol = Symbol.for('yup-locale-registry.1.base');
/** On a message function from `defineTest` or `messageKey`: its `Resolver` fields. */
export const RESOLVER: unique symbol = Symbol.for('yup-locale-registry.1.resolver');
/** On a test's context: makes an error on behalf of any test config. */
export const REPORT: unique symbol = Symbol.for('yup-locale-registry.1.report');
/** On an error: its `Trace`. */
export const TRACE: unique symbol = Symbol.for('yup-locale-registry.1.trace');
/** On the test function of `parallel` and `debounce`: the configs inside. */
export const STEPS: unique symbol = Symbol.for('yup-locale-registry.1.steps');
/** On the test function of `debounce`: overtakes its waiting calls. */
export const OVERTAKE: unique symbol = Symbol.for('yup-locale-registry.1.overtake');
