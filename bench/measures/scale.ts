/** A generated tree against one ten times its size, since no real checkout is that large. */
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { findEdits } from '../edits.ts';
import type { Measure, Row } from '../measure.ts';
import { emptyCache, residentMegabytes, timeFirstAnswer, visit } from '../processes.ts';
import { generateTree } from '../tree/generate.ts';
import { saveTime, withClient } from './saves.ts';

type Figures = Record<'start' | 'memory' | 'save', number>;

async function figuresAt(scratch: string, scale: number): Promise<Figures> {
  const root = join(scratch, `scale-${scale}`);
  generateTree(root, scale);
  emptyCache();
  const start = await timeFirstAnswer(root);
  const { leaf } = await findEdits(root);
  const figures = await withClient(root, async (client, url) => {
    await visit(url);
    return { start, save: await saveTime(client, leaf, 20), memory: await residentMegabytes(url) };
  });
  rmSync(root, { recursive: true });
  return figures;
}

export const scale: Measure = async function* ({ scratch }) {
  const [once, tenfold] = [await figuresAt(scratch, 1), await figuresAt(scratch, 10)];
  const row = (figure: keyof Figures, unit: string, atMost: number): Row => ({
    what: `ten times the content: ${figure}`,
    ours: tenfold[figure],
    unit,
    baseline: { name: 'at one time', value: once[figure] },
    atMost,
  });
  yield* [row('start', 'ms', 11), row('memory', 'MB', 11), row('save', 'ms', 2)];
};
