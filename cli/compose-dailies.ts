// Lengthens the calendar of daily constructions: `node cli/compose-dailies.ts 2033-12-31`. No day that it has is changed.
import { writeFileSync } from 'node:fs';
import { FIRST_COMPOSED_DAY } from '../shared/construction/daily/by-date.ts';
import calendar from '../shared/construction/daily/calendar.json' with { type: 'json' };
import { composeAfter } from '../shared/construction/daily/compose.ts';
import { addDays, isDate } from '../shared/play/calendar.ts';

const FILE = new URL('../shared/construction/daily/calendar.json', import.meta.url);

const [lastDay = ''] = process.argv.slice(2);
if (!isDate(lastDay)) {
  console.error('Name the last day to compose, as YYYY-MM-DD.');
  process.exit(2);
}
const ids: string[] = [...calendar];
for (const id of composeAfter(calendar)) {
  const date = addDays(FIRST_COMPOSED_DAY, ids.length);
  if (date > lastDay) break;
  ids.push(id);
  writeFileSync(FILE, `${JSON.stringify(ids, null, 2)}\n`);
  console.log(date, id);
}
