import { joinInEnglish } from '../text/english-list.js';
import { own } from '../util.js';

/** The subtypes that are not a type's everyday name, without `x-` and `vnd.`. */
const NAMES: Record<string, string> = {
  jpeg: 'JPG',
  pjpeg: 'JPG',
  icon: 'ICO',
  'microsoft.icon': 'ICO',
  'adobe.photoshop': 'PSD',
  plain: 'TXT',
  markdown: 'MD',
  calendar: 'ICS',
  vcard: 'VCF',
  javascript: 'JS',
  'tab-separated-values': 'TSV',
  rfc822: 'EML',
  msword: 'DOC',
  'ms-excel': 'XLS',
  'ms-powerpoint': 'PPT',
  'ms-outlook': 'MSG',
  'openxmlformats-officedocument.wordprocessingml.document': 'DOCX',
  'openxmlformats-officedocument.spreadsheetml.sheet': 'XLSX',
  'openxmlformats-officedocument.presentationml.presentation': 'PPTX',
  'oasis.opendocument.text': 'ODT',
  'oasis.opendocument.spreadsheet': 'ODS',
  'oasis.opendocument.presentation': 'ODP',
  'zip-compressed': 'ZIP',
  'rar-compressed': 'RAR',
  '7z-compressed': '7Z',
  gzip: 'GZ',
  quicktime: 'MOV',
  msvideo: 'AVI',
  matroska: 'MKV',
  'audio/mpeg': 'MP3',
  'audio/mp4': 'M4A',
};

/** No list of names is true of a wildcard. These are for an app's own text that asks for one all the same. */
const EXAMPLES: Record<string, string[]> = {
  'image/*': ['JPG', 'PNG', 'GIF', 'WEBP'],
  'audio/*': ['MP3', 'WAV', 'M4A'],
  'video/*': ['MP4', 'MOV', 'WEBM'],
  'text/*': ['TXT', 'CSV'],
};

const IMAGE = /^image\/|^\.(jpe?g|png|gif|webp|avif|svg|bmp|tiff?)$/;

/** What people call the files that one item of `accept` lets in, if there is a word for it. */
function nameOf(accepted: string): string | undefined {
  if (accepted.startsWith('.')) return accepted.slice(1).toUpperCase();
  const subtype = accepted.replace(/^.*\/(x-|vnd\.)?|\+.*/g, '');
  const name = (own(NAMES, accepted) ?? own(NAMES, subtype)) as string | undefined;
  return name ?? (/^[a-z\d]+$/.test(subtype) ? subtype.toUpperCase() : undefined);
}

function distinctNames(names: (string | undefined)[]): string[] {
  const all = new Set(names);
  if (all.has('JPG')) all.delete('JPEG');
  return [...all].filter(Boolean) as string[];
}

/** The params that the texts of `fileType` need. */
export function describeTypes(accept: string[]): { kind: string; types: string; anyType: string } {
  const takesImages = accept.includes('image/*');
  const names = accept.filter((each) => !takesImages || !IMAGE.test(each)).map(nameOf);
  const imageKind = names.length ? 'imageOrListed' : 'image';
  const examples = accept.flatMap((each) => (own(EXAMPLES, each) as string[] | undefined) ?? nameOf(each));
  return {
    kind: names.includes(undefined) ? 'other' : takesImages ? imageKind : 'listed',
    types: joinInEnglish(distinctNames(examples)),
    anyType: joinInEnglish(distinctNames(names), 'or'),
  };
}
