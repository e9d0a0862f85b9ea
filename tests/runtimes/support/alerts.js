import assert from 'node:assert/strict';
import { setTimeout } from 'node:timers/promises';

/** Waits for a form to show these messages, one for each input. */
export async function shows(page, expected) {
  for (const end = Date.now() + 20_000; ; await setTimeout(25)) {
    const shown = await page.locator('form [role=alert]').allTextContents();
    try {
      return assert.deepEqual(
        shown.map((text) => text.replace(/\s/g, ' ')),
        expected,
      );
    } catch (error) {
      if (Date.now() > end) throw error;
    }
  }
}
