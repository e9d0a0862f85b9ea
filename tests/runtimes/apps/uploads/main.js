/* global document */
import * as yup from 'yup';
import { createLocaleRegistry, toIssues } from 'yup-locale-registry';
import { atLeastOne, fileType, hasFile, maxFileSize } from 'yup-locale-registry/rules';
import { en } from 'yup-locale-registry/rules/locales';

const form = document.body.appendChild(document.createElement('form'));
form.innerHTML = '<input type="file" name="cv" multiple>';
const [input] = form;

const schema = createLocaleRegistry({ packs: [en], style: 'inline' }).bind(
  yup.object({
    cv: yup
      .mixed()
      .test(hasFile())
      .test(maxFileSize({ max: 2048 }))
      .test(fileType({ accept: '.pdf,image/png' })),
    link: yup.string().test(atLeastOne({ fields: ['cv', 'link'] })),
  }),
);

const issuesOf = (cv) => schema.validate({ cv }, { abortEarly: false }).then(() => [], toIssues);

/** The records for each way in which an app may read the input. */
globalThis.check = async () => ({
  FileList: await issuesOf(input.files),
  array: await issuesOf([...input.files]),
  'FormData.getAll': await issuesOf(new FormData(form).getAll('cv')),
  ...(input.files.length < 2 && {
    File: await issuesOf(input.files[0]),
    'FormData.get': await issuesOf(new FormData(form).get('cv')),
  }),
});

globalThis.checkBlob = (size, type) => issuesOf(new Blob([new Uint8Array(size)], { type }));
