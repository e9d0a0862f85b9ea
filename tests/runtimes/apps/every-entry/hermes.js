/* global print */
import { dates, report } from './report.js';

report()
  .then((results) => print(JSON.stringify({ intl: typeof Intl, results, dates: dates() })))
  .catch((error) => print(JSON.stringify({ threw: error.stack })));
