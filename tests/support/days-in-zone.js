// Run by ../time-zones.test.ts in a process of its own, since a process has one time zone.
import { readFileSync } from 'node:fs';
import dayjs from 'dayjs';
import * as yup from 'yup';
import { createLocaleRegistry, toIssues } from 'yup-locale-registry';

const DAY = 86_400_000;
const registry = createLocaleRegistry().setLocale({ date: { min: '${min}', max: '${max}' } });

const dayOf = (time) => new Date(time).toISOString().slice(0, 10);

const LIMITS = {
  moment: (time) => new Date(time),
  utcMidnight: (time) => new Date(dayOf(time)),
  localMidnight: (time) => new Date(`${dayOf(time)}T00:00`),
  localEnd: (time) => new Date(`${dayOf(time)}T23:59:59.999`),
  dayText: dayOf,
  momentText: (time) => new Date(time).toISOString(),
  dayjs: (time) => dayjs(time),
  ref: () => yup.ref('$time'),
};

function errorOf(schema, value, context) {
  try {
    schema.validateSync(value, { context });
  } catch (error) {
    return error;
  }
}

function check({ rule, kind, time, isTyped }) {
  const schema = yup.date()[rule](LIMITS[kind](time));
  const context = { time };
  const outward = rule === 'min' ? -DAY : DAY;
  const far = time + 5 * outward;
  const error = errorOf(registry.bind(schema), isTyped ? dayOf(far) : new Date(far), context);
  const named = Date.parse(`${error.message} UTC`);
  const isDay = !error.message.includes(':');
  const passes = (day) => schema.isValidSync(dayOf(day), { context });
  return {
    message: error.message,
    issue: toIssues(error)[0],
    isDay,
    namedPasses: isDay && passes(named),
    beyondPasses: isDay && passes(named + outward),
  };
}

const { cases = [], issues = [] } = JSON.parse(readFileSync(0, 'utf8'));
console.log(
  JSON.stringify({ checked: cases.map(check), formatted: issues.map((issue) => registry.format(issue)) }),
);
