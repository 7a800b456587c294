/** Whole processes, from start to exit or to the first answer: with an empty cache, and then after one YAML edit. */
import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Edit, type Edits, findEdits } from '../edits.ts';
import { addFacts } from '../facts.ts';
import { commitAll, git } from '../git.ts';
import { againstR, type Bench, type Measure, median, type Row, repeat } from '../measure.ts';
import { emptyCache, ownCommand, timeCommand, timeFirstAnswer } from '../processes.ts';

const runs = 3;

interface Command {
  readonly what: string;
  /** @param program The script of this build or of the earlier one. */
  time(program: string): Promise<number>;
  /** In R, after one YAML edit. */
  readonly atMost?: number;
  /** With an empty cache, as a multiple of the earlier release's time. Absent where that lacks the command. */
  readonly coldAtMost?: number;
}

async function* coldThenWarm(bench: Bench, { leaf, others }: Edits, command: Command): AsyncIterable<Row> {
  const { what, time, atMost, coldAtMost } = command;
  emptyCache();
  leaf.save();
  const [cold, coldName] = [await time(ownCommand), `${what}, with an empty cache`];
  if (bench.release && coldAtMost) {
    const baseline = { name: 'the earlier release', value: await time(bench.release) };
    yield { what: coldName, ours: cold, unit: 'ms', baseline, atMost: coldAtMost };
  } else yield againstR(bench, coldName, cold);
  leaf.undo();
  if (atMost === undefined) return;
  yield againstR(bench, `${what}, after one YAML edit`, await afterEach(others, () => time(ownCommand)), atMost);
}

/** The median. Each run has an edit that no earlier one has seen, since the same edit again would be too easy. */
async function afterEach(edits: readonly Edit[], time: (edit: Edit) => Promise<number>): Promise<number> {
  const samples: number[] = [];
  for (const edit of edits) {
    edit.save();
    samples.push(await time(edit));
    edit.undo();
  }
  return median(samples);
}

function commandLine({ root }: Bench, ...parameters: string[]): Command['time'] {
  return (program) => timeCommand(program, root, parameters);
}

export const values: Measure = async function* (bench) {
  const edits = await findEdits(bench.root);
  const { prototype, component, member } = edits.leaf.path;
  const value = `${prototype}.${component}.${member}`;
  const times: Record<string, Command['time']> = {
    dump: commandLine(bench, 'dump'),
    get: commandLine(bench, 'get', value),
    eval: commandLine(bench, 'eval', value),
    'serve, until its first answer': (program) => timeFirstAnswer(bench.root, program),
  };
  for (const [what, time] of Object.entries(times))
    yield* coldThenWarm(bench, edits, { what, time, atMost: 4, coldAtMost: 1.25 });
};

export const checks: Measure = async function* (bench) {
  const { root, scratch } = bench;
  const edits = await findEdits(root);
  const removeFacts = await addFacts(root, 100);
  commitAll(root);

  appendFileSync(join(root, 'README.md'), '\nA change that no page shows.\n');
  git(root, 'add', 'README.md');
  for (const flags of [['--since', 'HEAD'], ['--staged']]) {
    const samples = await repeat(runs, () => {
      emptyCache();
      return commandLine(bench, 'check', ...flags)(ownCommand);
    });
    yield againstR(bench, `check ${flags[0]}, of a README alone, with an empty cache`, median(samples), 2);
  }

  const time = commandLine(bench, 'check');
  yield* coldThenWarm(bench, edits, { what: 'check, with 100 facts', time, atMost: 7, coldAtMost: 1.25 });
  const staged = await afterEach(edits.others, () => {
    git(root, 'add', ...edits.others.map(({ name }) => name));
    return commandLine(bench, 'check', '--staged')(ownCommand);
  });
  yield againstR(bench, 'check --staged, after one YAML edit', staged, 8);
  removeFacts();

  let sites = 0;
  const exporting: Command['time'] = (program) =>
    timeCommand(program, root, ['export', join(scratch, `site-${sites++}`)]);
  yield* coldThenWarm(bench, edits, { what: 'export', time: exporting, coldAtMost: 1.25 });
};

export const audits: Measure = async function* (bench) {
  const { root, release } = bench;
  const edits = await findEdits(root);
  commitAll(root);
  const diff = commandLine(bench, 'diff', 'HEAD');
  yield* coldThenWarm(bench, edits, { what: 'diff', time: diff, atMost: 12, coldAtMost: 1.25 });
  // The earlier release audits nothing but pages, and has no flag to say so.
  const ofPages: Command['time'] = (program) =>
    timeCommand(program, root, program === release ? ['audit'] : ['audit', '--only', 'pages']);
  yield* coldThenWarm(bench, edits, { what: 'audit of pages', time: ofPages, coldAtMost: 1 });
  yield* coldThenWarm(bench, edits, { what: 'audit', time: commandLine(bench, 'audit'), atMost: 15 });
  // `diff` must match the numbers that equal an edited value, unless `audit` already has.
  edits.leaf.save();
  await diff(ownCommand);
  edits.leaf.undo();
  const afterAudit = await afterEach(edits.others, () => diff(ownCommand));
  yield againstR(bench, 'diff, after one YAML edit, where audit has run too', afterAudit, 12);
};
