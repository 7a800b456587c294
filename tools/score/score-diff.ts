/**
 * `npm run score:diff -- DIR…` measures how many of `diff`'s alarms are right across real ranges of history. Each folder
 * holds two unpacked revisions, `old` and `new`, and has the name of its label file in `labels/ranges`.
 *
 * A label gives a place in the new revision, `name` or `number`, and a verdict: `stale` if the range made the text wrong
 * or typed it wrongly, and `sound` if not.
 *
 * `--alarms` also lists every alarm with its label, which is how new ones are found and labelled.
 */
import { existsSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { readTable } from './labels.ts';
import { rangeAlarms } from './range.ts';
import { alarmLines, rangeTable, type ScoredRange, scoreRange } from './range-report.ts';

const { values: flags, positionals: folders } = parseArgs({
  allowPositionals: true,
  options: { alarms: { type: 'boolean' } },
});
const missing = folders
  .flatMap((folder) => ['old', 'new'].map((side) => join(folder, side)))
  .find((side) => !existsSync(side));
if (folders.length === 0 || missing) {
  console.error(`${missing ? `There is no folder ${missing}. ` : ''}Usage: npm run score:diff -- DIR… [--alarms]`);
  process.exit(2);
}

const ranges: ScoredRange[] = [];
for (const folder of folders) {
  const name = basename(resolve(folder));
  const labels = new URL(`labels/ranges/${encodeURIComponent(name)}.tsv`, import.meta.url);
  console.error(`Comparing ${name}`);
  ranges.push(scoreRange(name, await rangeAlarms(folder), existsSync(labels) ? readTable(labels) : []));
}
console.log(rangeTable(ranges));
if (flags.alarms) console.log(`\n${ranges.flatMap(alarmLines).join('\n')}`);
