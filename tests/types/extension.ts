import * as yup from 'yup';
import '../../examples/extension/register.js';

const before = yup.string().required().mustNotContain('a');
const after = yup.string().mustNotContain('a').required();
export const values: string[] = [before.validateSync(''), after.validateSync('')];
// @ts-expect-error without required() it may be undefined
export const optional: string = yup.string().mustNotContain('a').validateSync('');
// @ts-expect-error it takes a text
yup.string().mustNotContain(5);
