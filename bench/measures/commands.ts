/** Whole processes, from start to exit or to the first answer: with an empty cache, and then after one YAML edit. */
import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Edit, findEdits } from '../edits.ts';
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

async function* coldThenWarm(bench: Bench, edit: Pick<Edit, 'save'>, command: Command): AsyncIterable<Row> {
  const { what, time, atMost, coldAtMost } = command;
  emptyCache();
  edit.save();
  const [cold, coldName] = [await time(ownCommand), `${what}, with an empty cache`];
  if (bench.release && coldAtMost) {
    const baseline = { name: 'the earlier release', value: await time(bench.release) };
    yield { what: coldName, ours: cold, unit: 'ms', baseline, atMost: coldAtMost };
  } else yield againstR(bench, coldName, cold);
  if (atMost === undefined) return;
  const samples = await repeat(runs, () => {
    edit.save();
    return time(ownCommand);
  });
  yield againstR(bench, `${what}, after one YAML edit`, median(samples), atMost);
}

function commandLine({ root }: Bench, ...parameters: string[]): Command['time'] {
  return (program) => timeCommand(program, root, parameters);
}

export const values: Measure = async function* (bench) {
  const { leaf } = await findEdits(bench.root);
  const value = `${leaf.path.prototype}.${leaf.path.component}.${leaf.path.member}`;
  const times: Record<string, Command['time']> = {
    dump: commandLine(bench, 'dump'),
    get: commandLine(bench, 'get', value),
    eval: commandLine(bench, 'eval', value),
    'serve, until its first answer': (program) => timeFirstAnswer(bench.root, program),
  };
  for (const [what, time] of Object.entries(times))
    yield* coldThenWarm(bench, leaf, { what, time, atMost: 4, coldAtMost: 1.25 });
  leaf.undo();
};

export const checks: Measure = async function* (bench) {
  const { root, scratch } = bench;
  const { leaf } = await findEdits(root);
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
  yield* coldThenWarm(bench, leaf, { what: 'check, with 100 facts', time, atMost: 7, coldAtMost: 1.25 });
  const staged = await repeat(runs, () => {
    leaf.save();
    git(root, 'add', leaf.name);
    return commandLine(bench, 'check', '--staged')(ownCommand);
  });
  yield againstR(bench, 'check --staged, after one YAML edit', median(staged), 8);
  leaf.undo();
  removeFacts();

  let sites = 0;
  const exporting: Command['time'] = (program) =>
    timeCommand(program, root, ['export', join(scratch, `site-${sites++}`)]);
  yield* coldThenWarm(bench, leaf, { what: 'export', time: exporting, coldAtMost: 1.25 });
  leaf.undo();
};

export const audits: Measure = async function* (bench) {
  const { root, release } = bench;
  const { leaf } = await findEdits(root);
  commitAll(root);
  const time = commandLine(bench, 'diff', 'HEAD');
  yield* coldThenWarm(bench, leaf, { what: 'diff', time, atMost: 12, coldAtMost: 1.25 });
  // The earlier release audits nothing but pages, and has no flag to say so.
  const ofPages: Command['time'] = (program) =>
    timeCommand(program, root, program === release ? ['audit'] : ['audit', '--only', 'pages']);
  yield* coldThenWarm(bench, leaf, { what: 'audit of pages', time: ofPages, coldAtMost: 1 });
  yield* coldThenWarm(bench, leaf, { what: 'audit', time: commandLine(bench, 'audit'), atMost: 15 });
  leaf.undo();
};
