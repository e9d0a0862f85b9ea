import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { root } from './docs';

/** Runs in the new process: what a body is given. */
function toolsOf(load) {
  const yup = load('yup');
  const library = load('yup-locale-registry');
  const packs = Object.values(load('yup-locale-registry/locales'));
  const said = (schema, value) => {
    try {
      return schema.validateSync(value);
    } catch (error) {
      if (!yup.ValidationError.isError(error)) throw error;
      return error.message;
    }
  };
  /** Functions that give a printed value alone, or the name of a plural form. */
  const printersFor = (language, options = {}) => {
    const forms = ['zero', 'one', 'two', 'few', 'many', 'other'].map((form) => [form, form]);
    const { bind } = library.createLocaleRegistry({ language, packs, ...options }).setLocale({
      mixed: { oneOf: '${values}', print: '${it}', count: { plural: 'it', ...Object.fromEntries(forms) } },
    });
    const printer = (name) => {
      const test = (it, { createError }) => createError({ params: { it } });
      const schema = bind(yup.mixed().test({ name, test }));
      return (it) => said(schema, it);
    };
    const or = (choices) => said(bind(yup.string().oneOf(choices)), 'none');
    return { print: printer('print'), plural: printer('count'), or };
  };
  return { ...library, load, yup, packs, said, printersFor };
}

/**
 * Runs `body` on the built package in a new process, after `prelude`, and gives its result and its warnings.
 * It is sent as text, so it sees nothing around it.
 */
export async function elsewhere(prelude, body, ...args) {
  const code = `${prelude};
    const warnings = [];
    console.warn = (text) => warnings.push(text);
    Promise.resolve((${body})((${toolsOf})(require), ...${JSON.stringify(args)}))
      .then((result) => console.log(JSON.stringify({ result, warnings })));`;
  const { stdout } = await promisify(execFile)(process.execPath, ['-e', code], { cwd: root, maxBuffer: 1e7 });
  return JSON.parse(stdout);
}
