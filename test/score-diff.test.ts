import { expect, test } from 'vitest';
import { rangeAlarms } from '../tools/score/range.ts';
import { rangeTable, scoreRange } from '../tools/score/range-report.ts';
import { generatorGame, generators, generatorsPath, pagePath } from './support/generator-game.ts';
import { type Files, tempProject } from './support/temp-project.ts';

const below = (folder: string, files: Files): Files =>
  Object.fromEntries(Object.entries(files).map(([path, content]) => [`${folder}/${path}`, content]));

test('the alarms between two folders are held to their labels', async () => {
  const page = '<GuideEntityEmbed Entity="Dynamo"/>\nIts output is 20 kW.\n\nBuy a solar panel.\n\nSell a solar panel.';
  const edited = generators.replace('20000', '30000').replace('solar panel', 'sun sheet');
  const root = tempProject({
    ...below('old', generatorGame(page)),
    ...below('new', generatorGame(page, { [generatorsPath]: edited })),
  });
  const label = (line: number, column: number, what: string, verdict: string) => ({
    file: pagePath,
    line: String(line),
    column: String(column),
    what,
    verdict,
  });
  const labels = [label(2, 15, 'number', 'stale'), label(4, 7, 'name', 'sound'), label(9, 1, 'number', 'stale')];
  const lines = rangeTable([scoreRange('spring', await rangeAlarms(root), labels)]).split('\n');
  expect(lines.map((line) => line.replace(/ +/g, ' '))).toEqual(
    expect.arrayContaining([
      '| spring | names | 0 | 1 | 1 | 0 | 0% 0/2 | - |',
      '| spring | numbers | 1 | 0 | 0 | 1 | 100% 1/1 | 50% 1/2 |',
    ]),
  );
});
