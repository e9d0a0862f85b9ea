import * as yup from 'yup';
import { createLocaleRegistry } from 'yup-locale-registry';
import { mustNotContain } from './index.js';
import './register.js';

function show(title: string, schema: yup.Schema): void {
  try {
    schema.validateSync('my admin');
  } catch (error) {
    console.log(`${title}: ${(error as Error).message}`);
  }
}

const name = yup.string().label('Name').required();

show('as a test', name.test(mustNotContain({ text: 'admin' })));
show('as a method', name.mustNotContain('admin'));
show('in German', createLocaleRegistry({ language: 'de' }).bind(name.mustNotContain('admin')));

yup.setLocale({ string: { mustNotContain: '${path} may not say ${text}' } } as yup.LocaleObject);
show('with yup.setLocale', name.mustNotContain('admin'));
