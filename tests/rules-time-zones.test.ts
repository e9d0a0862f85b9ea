// The reference reads a day from Intl, for a named zone, while the rules run in a process that is set to that zone.
import fc from 'fast-check';
import { elsewhere } from './support/elsewhere';
import { runs } from './support/generate';

const [MINUTE, DAY] = [60_000, 86_400_000];

// Each with days on which its clocks changed. Apia and Kiritimati skipped a whole day, and others a midnight.
const ZONES = {
  'America/Sao_Paulo': ['2017-10-15', '2018-02-18'],
  'America/Havana': ['2020-03-08', '2020-11-01'],
  'Australia/Lord_Howe': ['2020-04-05', '2020-10-04'],
  'Asia/Kathmandu': [],
  'Pacific/Apia': ['2011-12-30'],
  'Pacific/Kiritimati': ['1994-12-31'],
  'Pacific/Pago_Pago': [],
};

/** Runs in the other process. */
function judge({ yup, load, createLocaleRegistry, said }, cases) {
  const { afterField, between, inFuture, inPast, minAge } = load('yup-locale-registry/rules');
  const revive = ({ kind, time, day }) =>
    ({ day, date: new Date(time), text: new Date(time).toJSON() })[kind];
  const { bind } = createLocaleRegistry().setLocale({ mixed: { between: '${min}' } });
  return cases.map(({ years, ...moments }) => {
    const [value, today, birth] = [moments.value, moments.today, moments.birth].map(revive);
    const passes = (rule, given = value) => yup.mixed().test(rule).isValidSync(given, { context: { today } });
    const { day } = moments.today;
    return {
      inPast: passes(inPast({ today })),
      inFuture: passes(inFuture({ today: yup.ref('$today') })),
      isToday: passes(inPast({ today, orToday: true })) && passes(inFuture({ today, orToday: true })),
      minAge: passes(minAge({ years, today }), birth),
      isLater: passes(afterField({ field: '$today' })),
      limit: said(bind(yup.string().test(between({ min: day, max: day }))), '1900-01-01'),
    };
  });
}

function casesIn(timeZone) {
  const local = new Intl.DateTimeFormat('sv', { timeZone });
  const moment = (time, kind) => ({
    kind,
    time,
    day: kind === 'day' ? new Date(time).toJSON().slice(0, 10) : local.format(time),
  });
  const near = fc.tuple(
    fc.integer({ min: -144, max: 144 }),
    fc.constantFrom(-1, 0),
    fc.constantFrom('day', 'date', 'text'),
  );
  const around = (time, [quarters, tick, kind]) => moment(time + quarters * 15 * MINUTE + tick, kind);
  const days = fc.constantFrom('2000-01-01', '2024-02-29', '2026-03-01', '2100-03-01', ...ZONES[timeZone]);
  const all = fc.tuple(days, fc.constantFrom(1, 2, 16, 18), near, near, near);
  return fc.sample(all, runs(400)).map(([day, years, value, today, birth]) => {
    const time = Date.parse(day);
    const born = new Date(time).setUTCFullYear(day.slice(0, 4) - years);
    return { years, value: around(time, value), today: around(time, today), birth: around(born, birth) };
  });
}

function expectedOf({ years, value, today, birth }) {
  const [year, month, day] = birth.day.split('-').map(Number);
  const daysAhead = (Date.parse(value.day) - Date.parse(today.day)) / DAY;
  // A typed day starts at its local midnight, so only another day, or a moment, is sure to be later.
  const isMoment = value.kind !== 'day' && today.kind !== 'day';
  const isSkipped = [value.day, today.day].some((each) => /2011-12-30|1994-12-31/.test(each));
  const open = expect.anything();
  return {
    inPast: daysAhead < 0,
    inFuture: daysAhead > 0,
    isToday: daysAhead === 0,
    // `Date.UTC` takes a 29 February that does not exist for 1 March.
    minAge: Date.UTC(year + years, month - 1, day) <= Date.parse(today.day),
    isLater: isMoment ? value.time > today.time : daysAhead && !isSkipped ? daysAhead > 0 : open,
    limit: isSkipped
      ? open
      : new Date(today.day).toLocaleDateString('en', { dateStyle: 'medium', timeZone: 'UTC' }),
  };
}

test.each(Object.keys(ZONES))(
  'in %s a typed day is that day, and a moment is on its local day',
  async (zone) => {
    const cases = casesIn(zone);
    // In parts, since they travel on a command line.
    for (let start = 0; start < cases.length; start += 400) {
      const part = cases.slice(start, start + 400);
      const { result } = await elsewhere(`process.env.TZ = '${zone}'`, judge, part);
      part.forEach((each, index) => expect([each, result[index]]).toEqual([each, expectedOf(each)]));
    }
  },
  60_000,
);
