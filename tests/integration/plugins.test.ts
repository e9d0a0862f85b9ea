import * as yup from 'yup';
import { createLocaleRegistry } from 'yup-locale-registry';
import * as locales from 'yup-locales';
import { secondCopy, texts } from '../support/validate';

test.each(Object.keys(locales).filter((name) => name !== 'default'))(
  "yup-locales' %s loads as it is",
  async (name) => {
    const tree = locales[name];
    const schema = createLocaleRegistry()
      .setLocale(tree)
      .bind(yup.object({ a: yup.string().required(), b: yup.string().min(3) }));
    const expand = (message, params) => yup.ValidationError.formatError(message, params);
    expect(await texts(schema, { b: 'x' })).toEqual([
      expand(tree.mixed.required, { path: 'a' }),
      expand(tree.string.min, { path: 'b', min: 3 }),
    ]);
  },
);

test.each(['before', 'after'])(
  'yup-password is translated when set up %s the library loads',
  async (order) => {
    const [ownYup, library] = secondCopy((load) => {
      const setUp = () => load('yup-password')(load('yup'));
      if (order === 'before') setUp();
      const loaded = load('yup-locale-registry');
      if (order === 'after') setUp();
      return [load('yup'), loaded];
    });
    const registry = library
      .createLocaleRegistry()
      .setLocale({ string: { minNumbers: 'digits: ${length}', min: 'short' } });
    expect(await texts(registry.bind(ownYup.string().label('P').password()), 'aB')).toEqual([
      'short',
      'digits: 1',
      'P must contain at least 1 symbol',
    ]);
  },
);
