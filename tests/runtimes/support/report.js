import assert from 'node:assert/strict';
import { report } from '../apps/every-entry/report.js';

/** Holds each topic of another runtime's report to Node's. */
export async function compareWithNode(t, results) {
  for (const [topic, expected] of Object.entries(await report())) {
    await t.test(topic, () => {
      assert.equal(expected.threw, undefined);
      assert.deepEqual(results[topic], expected);
    });
  }
}
