// A second entry point, for users who want a method. It is the only one with a side effect.
import { addMethod, string, type Message } from 'yup';
import { mustNotContain } from './index.js';

declare module 'yup' {
  interface StringSchema {
    // `this` keeps whatever `required()` and the like have made of the type.
    mustNotContain(text: string, message?: Message): this;
  }
}

addMethod(string, 'mustNotContain', function (text: string, message?: Message) {
  return this.test(mustNotContain({ text }, message));
});
