import { check, last } from '../util.js';
import { parsePath } from './path.js';

const isCapital = (letter = ''): boolean => letter !== letter.toLowerCase();
const isSmall = (letter = ''): boolean => letter !== letter.toUpperCase();

/** The last name in a path, as words: `billing.zip_code` is "Zip code", and `userID` "User ID". */
export function humanize(path: string): string {
  check(typeof path === 'string', 'humanize takes a path, such as "billing.zip_code"');
  const name =
    last(parsePath(path).filter((segment) => typeof segment === 'string' && segment !== '*')) ?? '';
  const letters = [...`${name}`];
  const words = letters
    .map((letter, at) => {
      // A capital starts a word, unless it is inside an abbreviation or before the "s" of its plural.
      const endsAbbreviation =
        isSmall(letters[at + 1]) && (letters[at + 1] !== 's' || isSmall(letters[at + 2]));
      const startsWord = isCapital(letter) && (!isCapital(letters[at - 1]) || endsAbbreviation);
      return startsWord ? ` ${letter}` : letter;
    })
    .join('')
    // A number after a word is a word too: `line2`, but not `i18n`.
    .replace(/([a-z]{2})(\d+)(?![a-z\d])/g, '$1 $2')
    .split(/[\s_$.-]+/)
    .filter(Boolean);
  const isShouted = words.length > 1 && !letters.some(isSmall);
  const text = words.map((word) => (isCapital(word[1]) && !isShouted ? word : word.toLowerCase())).join(' ');
  return text.charAt(0).toUpperCase() + text.slice(1);
}
