// A real FileList is tried in Chromium, by tests/runtimes.
import { mixed } from 'yup';
import { createLocaleRegistry } from 'yup-locale-registry';
import { fileType, hasFile, maxFileSize } from 'yup-locale-registry/rules';
import { de, en, fr } from 'yup-locale-registry/rules/locales';
import { wordedAndListed } from '../support/every-route';
import { file, judges } from '../support/verdicts';

const upload = (rule) => mixed().nullable().test(rule);
const DOCX = 'application/vnd.openxmlformats-officedocument.wordprocessingml.document';

describe.each([
  ['a File', (name, type, size) => file(name, type, size)],
  ['multer', (originalname, mimetype, size) => ({ fieldname: 'cv', originalname, mimetype, size })],
  ['Ant Design', (name, type, size) => ({ uid: '1', name, type, size, url: '/preview' })],
  ["Expo's documents", (name, mimeType, size) => ({ uri: 'file:///a', name, mimeType, size })],
  [
    "Expo's images",
    (fileName, mimeType, fileSize) => ({ uri: 'file:///a', type: 'image', fileName, mimeType, fileSize }),
  ],
])('%s', (_, make) => {
  const good = make('Me.PNG', 'image/png', 10);
  const bad = make('me.gif', 'image/gif', 11);

  test('is a file, even if it is empty', () => {
    judges(upload(hasFile()), 'hasFile', [good, [good], [null, good], make('a.txt', 'text/plain', 0)], []);
  });

  test.each([maxFileSize({ max: 10 }), fileType({ accept: '.png' }), fileType({ accept: 'IMAGE/PNG' })])(
    'is held to $name with $params, alone and in a list',
    (rule) => judges(upload(rule), rule.name, [good, [good, good]], [bad, [good, bad], [bad, good]]),
  );
});

test('a Blob is a file, with no name', () => {
  const blob = new Blob(['abc'], { type: 'audio/webm;codecs=opus' });
  judges(upload(hasFile()), 'hasFile', [blob], []);
  judges(upload(fileType({ accept: 'audio/webm' })), 'fileType', [blob], []);
  judges(upload(fileType({ accept: '.webm' })), 'fileType', [], [blob]);
});

describe('what is no new file', () => {
  const untouched = file('', 'application/octet-stream', 0);
  const none = [undefined, null, '', [], [null], untouched, [untouched]];
  const [link, stored] = ['/uploads/a.exe', { uid: '1', name: 'a.exe', url: '/uploads/a.exe' }];
  const unreadable = [5, true, {}, { name: 'a.pdf' }, { name: 'a.pdf', size: '1' }, new Set([1]), [[]]];

  test('only a stored object counts for hasFile', () => {
    judges(upload(hasFile()), 'hasFile', [stored, [stored]], [...none, link, [link], ...unreadable]);
  });

  test.each([maxFileSize({ max: 10 }), fileType({ accept: '.pdf' })])('$name lets it be', (rule) => {
    const passing = [...none, link, stored, [stored, link, file('a.pdf')]];
    judges(upload(rule), rule.name, passing, [...unreadable, [stored, file('a.exe', '', 11)]]);
  });

  test('an untouched input is none after a trip through a request', async () => {
    const body = new FormData();
    body.set('cv', untouched);
    const received = await new Response(body).formData();
    judges(upload(hasFile()), 'hasFile', [], [received.get('cv'), received.getAll('cv')]);
  });
});

test.each([-1, NaN, Infinity])('a size of %d is not small', (size) => {
  judges(upload(maxFileSize({ max: 10 })), 'maxFileSize', [], [{ name: 'a', size }]);
});

test.each([
  [' .PDF , .docx,', [file('a.pdf'), file('a.b.DOCX')], [file('pdf'), file('a.pdf.exe'), file('a.doc')]],
  [['.pdf'], [file('a.pdf', 'text/html')], [file('a', 'application/pdf')]],
  ['application/pdf', [file('a', 'application/pdf')], [file('a.pdf'), file('a', 'application/pdfx')]],
  [
    ['image/*', '.a,.b'],
    [file('a', 'image/heic'), file('x.b')],
    [file('a.png'), file('a', 'imagery/png')],
  ],
  ['.tar.gz', [file('a.tar.gz')], [file('a.gz')]],
  ['.c++', [file('a.c++')], [file('a.cc')]],
  ['*/*', [file('a')], []],
])('accept %j', (accept, passing, failing) =>
  judges(upload(fileType({ accept })), 'fileType', passing, failing),
);

describe('in a message', () => {
  const HUGE = { name: 'a.b', type: 'a/b', size: 2 ** 53 };
  const registry = createLocaleRegistry({ packs: [en, de, fr], style: 'inline' });
  const own = registry.scope().setLocale({ mixed: { maxFileSize: '${size}', fileType: '${types}' } });

  test.each([
    [1, '1 byte'],
    [999, '999 bytes'],
    [1000, '1 kB'],
    [1024, '1 kB'],
    [1536, '1.5 kB'],
    [500 * 1024, '500 kB'],
    [999_999, '999.99 kB'],
    [1_239_000, '1.23 MB'],
    [1_150_000, '1.15 MB'],
    [1.1 * 1024 * 1024, '1.1 MB'],
    [500 * 1024 * 1024, '500 MB'],
    [500_000_000, '500 MB'],
    [2 * 1024 ** 3, '2 GB'],
    [1024 ** 4, '1 TB'],
  ])('%d bytes are %s', (max, size) => {
    expect(wordedAndListed(own, upload(maxFileSize({ max })), HUGE)).toBe(size);
  });

  test.each([
    ['fr', 2_500_000, '2,5 Mo'],
    ['fr', 500, '500 octets'],
    ['de', 1536, '1,5 kB'],
  ])('in %s, %d bytes are %s', (language, max, size) => {
    expect(wordedAndListed(own, upload(maxFileSize({ max })), HUGE, { language })).toBe(size);
  });

  test.each([
    [`.pdf,${DOCX},application/pdf`, 'Allowed file types: PDF and DOCX'],
    ['image/jpeg,.jpg,.jpeg,image/png', 'Allowed file types: JPG and PNG'],
    ['image/svg+xml,text/plain,audio/mpeg', 'Allowed file types: SVG, TXT, and MP3'],
    ['application/x-zip-compressed,application/zip', 'Allowed file types: ZIP'],
    ['image/*', 'Choose an image'],
    ['image/*,.png', 'Choose an image'],
    ['image/*,.pdf,.doc', 'Choose an image or a file of type PDF or DOC'],
    ['video/*', 'This type of file is not allowed'],
    ['image/*,audio/*,.pdf', 'This type of file is not allowed'],
    ['.pdf,application/vnd.acme.thing', 'This type of file is not allowed'],
  ])('%s reads "%s"', (accept, text) => {
    expect(wordedAndListed(registry, upload(fileType({ accept })), HUGE)).toBe(text);
  });

  test("an app's own text gets names, joined for its language, and never a MIME type", () => {
    const said = (accept) => wordedAndListed(own, upload(fileType({ accept })), HUGE, { language: 'de' });
    expect(said(['application/pdf', DOCX, '.odt'])).toBe('PDF, DOCX und ODT');
    expect(said('video/*')).toBe('MP4, MOV und WEBM');
  });
});
