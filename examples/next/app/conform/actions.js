'use server';

import { headers } from 'next/headers';
import { parse } from './schema.js';

export async function apply(previous, formData) {
  const submission = parse(formData, (await headers()).get('accept-language'));
  // When `submission.status` is 'success', save `submission.value` here.
  return submission.reply();
}
