/** Whole processes, from start to exit or to the first answer. Nothing is cached between runs. */
import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { findEdits } from '../edits.ts';
import { addFacts } from '../facts.ts';
import { againstR, type Measure, median, type Row, repeat } from '../measure.ts';
import { timeCommand, withServer } from '../processes.ts';

const runs = 5;

export async function timeFirstAnswer(root: string): Promise<number> {
  const started = performance.now();
  return withServer(root, async (url) => {
    await (await fetch(`${url}/api/v1/data`)).arrayBuffer();
    return performance.now() - started;
  });
}

function commitAll(root: string): void {
  const settings = ['user.name=bench', 'user.email=bench@example.invalid', 'gc.auto=0'].flatMap((pair) => ['-c', pair]);
  for (const parameters of [['init'], ['add', '--all'], ['commit', '--message', 'Before']]) {
    execFileSync('git', [...settings, ...parameters], { cwd: root, stdio: 'ignore' });
  }
}

export const commands: Measure = async function* (bench) {
  const { root, scratch } = bench;
  const row = async (what: string, atMost: number, sample: (run: number) => Promise<number>): Promise<Row> =>
    againstR(bench, what, median(await repeat(runs, sample)), atMost);
  const { leaf, constant } = await findEdits(root);
  const value = `${leaf.path.prototype}.${leaf.path.component}.${leaf.path.member}`;

  yield row('dump', 3.5, () => timeCommand(root, 'dump'));
  yield row('get', 3.5, () => timeCommand(root, 'get', value));
  yield row('eval', 3.5, () => timeCommand(root, 'eval', value));
  yield row('serve, until its first answer', 3.5, () => timeFirstAnswer(root));
  const removeFacts = await addFacts(root, 100);
  yield row('check, with 100 facts', 8, () => timeCommand(root, 'check'));
  removeFacts();
  yield row('export', 13, (run) => timeCommand(root, 'export', join(scratch, `site-${run}`)));
  yield row('audit', 30, () => timeCommand(root, 'audit'));

  commitAll(root);
  constant.save();
  yield row('diff, after a C# edit', 16, () => timeCommand(root, 'diff', 'HEAD'));
  yield row('check --since, after a C# edit', 16, () => timeCommand(root, 'check', '--since', 'HEAD'));
  constant.undo();
  rmSync(join(root, '.git'), { recursive: true });
};
