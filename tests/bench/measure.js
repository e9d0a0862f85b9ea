const ROUNDS = 41;
const SAMPLE_MICROSECONDS = 20_000;

export const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

/** CPU time of one call, in microseconds. The collector's threads count too. */
async function sample(run, calls) {
  const start = process.cpuUsage();
  for (let call = 0; call < calls; call++) {
    const pending = run();
    if (pending instanceof Promise) await pending;
  }
  const { user, system } = process.cpuUsage(start);
  return (user + system) / calls;
}

async function warmUp(run) {
  let calls = 0;
  const start = performance.now();
  for (; performance.now() - start < 400; calls++) await run();
  return Math.ceil((SAMPLE_MICROSECONDS * calls) / ((performance.now() - start) * 1000));
}

/** The two take turns, and turns to go first, so that whatever else the machine does hits both alike. */
export async function compare(subject, baseline) {
  const contenders = [];
  for (const run of [subject, baseline]) contenders.push({ run, calls: await warmUp(run), times: [] });
  for (let round = 0; round < ROUNDS; round++) {
    for (const { run, calls, times } of round % 2 ? contenders.toReversed() : contenders) {
      times.push(await sample(run, calls));
    }
  }
  const [ours, theirs] = contenders.map(({ times }) => times);
  return {
    ratio: median(ours.map((time, round) => time / theirs[round])),
    subject: median(ours),
    baseline: median(theirs),
  };
}

/** How many bytes the heap keeps after `calls` calls. */
export function heapGrowth(run, calls) {
  const settled = () => (globalThis.gc(), globalThis.gc(), process.memoryUsage().heapUsed);
  const before = settled();
  for (let call = 0; call < calls; call++) run(call);
  return settled() - before;
}
