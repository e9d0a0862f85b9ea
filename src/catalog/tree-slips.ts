import { isVariants } from '../text/message.js';
import { canonicalTag } from '../text/tag.js';
import { isObject, warn } from '../util.js';
import { checkExportedEntry } from './export-slips.js';
import type { TreeEntry } from './tree.js';

const SECTION =
  /^(mixed|string|number|date|boolean|object|array|tuple|common|labels|values|fields|inline|messages)$/;
const PLURAL_FORM = /^(zero|one|two|few|many|=\d+)$/;

export function checkTree(entries: TreeEntry[]): void {
  const ids = new Set(entries.map(({ id }) => id));
  for (const { path, id, message } of entries) {
    const [section = '', next = ''] = path.map(String);
    // Under `fields`, and where they were flattened, the forms have each become an entry.
    const [, holder, form = ''] = /^(.*)\.(=?\w+)$/s.exec(id) ?? [];
    const holdsNoRules = /^(labels|values|messages)$/.test(section);
    const isLooseForm = !holdsNoRules && PLURAL_FORM.test(form) && ids.has(`${holder}.other`);
    const hasForms =
      isObject(message) &&
      !isVariants(message) &&
      'other' in message &&
      Object.keys(message).some((name) => PLURAL_FORM.test(name));
    // A custom type may have a name like a tag, and a test named like a section: `{ ip: { string: '…' } }`.
    const isWrapped =
      canonicalTag(section) &&
      SECTION.test(next) &&
      (path.length > 2 || (isObject(message) && !isVariants(message)));
    if (!SECTION.test(section) && SECTION.test(section.toLowerCase())) {
      warn(`A tree has no section "${section}". Did you mean "${section.toLowerCase()}"?`);
    } else if (isWrapped) {
      // The other languages in it would only say the same.
      return warn(`This tree is wrapped in its language. Write setLocale('${section}', tree['${section}']).`);
    } else if (isLooseForm || hasForms) {
      warn(
        `${hasForms ? id : holder} has plural forms, but does not say what they count. Add plural: 'min', or whichever param it is.`,
      );
    } else if (!holdsNoRules) checkExportedEntry({ path, id, message }, ids);
  }
}
