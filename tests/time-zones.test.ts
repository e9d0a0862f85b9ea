import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import fc from 'fast-check';
import { runs } from './support/generate';

const HOUR = 3_600_000;

// Each with days on which its clocks changed. In the first four, a midnight was skipped or came twice.
const ZONES = {
  'America/Sao_Paulo': ['2017-10-15', '2018-02-18'],
  'America/Havana': ['2020-03-08', '2020-11-01'],
  'Asia/Beirut': ['2021-03-28', '2021-10-31'],
  'Asia/Tehran': ['2020-03-21', '2020-09-21'],
  'Australia/Lord_Howe': ['2020-04-05', '2020-10-04'],
  'America/St_Johns': ['2020-03-08'],
  'Asia/Kathmandu': [],
  'Pacific/Kiritimati': [],
  'Pacific/Pago_Pago': [],
};
const KINDS = ['moment', 'utcMidnight', 'localMidnight', 'localEnd', 'dayText', 'momentText', 'dayjs', 'ref'];

function runIn(TZ, input) {
  const script = join(__dirname, 'support/days-in-zone.js');
  const options = { env: { ...process.env, TZ }, input: JSON.stringify(input), maxBuffer: Infinity };
  return JSON.parse(execFileSync(process.execPath, [script], options));
}

function casesAround(days) {
  const near = fc
    .tuple(
      fc.constantFrom('2000-01-01', '2024-02-29', ...days),
      fc.integer({ min: -144, max: 144 }),
      fc.constantFrom(-1, 0, 1),
    )
    .map(([day, quarters, milliseconds]) => Date.parse(day) + (quarters * HOUR) / 4 + milliseconds);
  const time = fc.oneof(
    { arbitrary: near, weight: 3 },
    fc.integer({ min: Date.UTC(1996, 0), max: Date.UTC(2040, 0) }),
  );
  const isTyped = fc.constantFrom(true, true, true, false);
  return fc.sample(
    fc.record({ rule: fc.constantFrom('min', 'max'), kind: fc.constantFrom(...KINDS), time, isTyped }),
    runs(500),
  );
}

test.each(Object.keys(ZONES))(
  'in %s a named day is the last to pass, and stays that day elsewhere',
  (zone) => {
    const cases = casesAround(ZONES[zone]);
    const results = runIn(zone, { cases }).checked.map((result, index) => ({ ...cases[index], ...result }));
    const typed = results.filter(({ isTyped }) => isTyped);
    expect(typed.length).toBeGreaterThan(0);
    expect(typed.filter(({ namedPasses, beyondPasses }) => !namedPasses || beyondPasses)).toEqual([]);

    const days = results.filter(({ isDay }) => isDay);
    const elsewhere = zone === 'Pacific/Kiritimati' ? 'America/Sao_Paulo' : 'Pacific/Kiritimati';
    for (const other of [elsewhere, 'Pacific/Pago_Pago']) {
      const { formatted } = runIn(other, { issues: days.map(({ issue }) => issue) });
      expect(formatted).toEqual(days.map(({ message }) => message));
    }
  },
);

test('midnight in UTC is one day in São Paulo and the next in Tokyo', () => {
  const cases = [{ rule: 'min', kind: 'utcMidnight', time: Date.UTC(2000, 0, 1), isTyped: true }];
  expect(
    ['America/Sao_Paulo', 'Asia/Tokyo'].map((zone) => runIn(zone, { cases }).checked[0].message),
  ).toEqual(['Jan 1, 2000', 'Jan 2, 2000']);
});
