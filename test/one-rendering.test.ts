/** `check` must find every fault that `render` or `export` would show to a reader. */
import { expect, test } from 'vitest';
import { checkProject } from '../server/features/checks/check-project.ts';
import { buildSite } from '../server/features/export/build-site.tsx';
import { loadSnapshot } from '../server/game/snapshot/build-snapshot.ts';
import { findPage, pageOf } from '../server/guide/pages/pages.ts';
import { renderContext } from '../server/guide/pages/render-context.ts';
import type { Diagnostic } from '../shared/diagnostic.ts';
import { limits } from '../shared/limits.ts';
import { pageText } from '../shared/render/page-text.ts';
import { type Files, tempProject } from './support/temp-project.ts';

async function guideOf(prototypes: readonly string[], files: Files = {}) {
  const snapshot = await loadSnapshot(
    tempProject({
      'prototypes/all.yml': prototypes.join('\n'),
      'guidebook/Drinks.xml': '<GuideReagentGroupEmbed Group="Drinks"/>',
      ...files,
    }),
  );
  const page = pageOf(snapshot, findPage(snapshot, 'Drinks.xml')!.file!);
  const exportProblems: Diagnostic[] = [];
  const site = buildSite(snapshot, ['en-US'], undefined, (problem) => exportProblems.push(problem));
  return {
    rendered: pageText(page, renderContext(snapshot, page, 'en-US')),
    exported: String([...site].find(([path]) => /drinks\.html$/i.test(path))?.[1]),
    exportProblems,
    checked: (await checkProject(snapshot)).filter(({ severity }) => severity !== 'note'),
  };
}

const drinks = ['Ale', 'Beer', 'Cider'];

/** Three cards, whose recipes and sources differ only in what they name. */
function bar(changed: string, { name = 'malt', color = '#aa8800', source = 'Sugar' }): string[] {
  return [
    '- { type: reagent, id: Sugar, name: sugar }',
    ...drinks.flatMap((id) => {
      const own = id === changed ? { name, color, source } : { name: 'malt', color: '#aa8800', source: 'Sugar' };
      return [
        `- { type: reagent, id: ${id}, name: ${id}, group: Drinks }`,
        `- { type: reagent, id: ${id}Malt, name: ${own.name}, color: "${own.color}" }`,
        `- { type: reaction, id: Brew${id}, reactants: { ${id}Malt: { amount: 1 } }, products: { ${id}: 1 } }`,
        `- { type: reaction, id: Split${id}, source: true, reactants: { ${own.source}: { amount: 1 } }, products: { ${id}: 1 } }`,
      ];
    }),
  ];
}

const fluent = { 'guidebook/locale/en-US/a.ftl': 'unused = Unused' };

test('a guide without faults passes', async () => {
  expect((await guideOf(bar('', {}), fluent)).checked).toEqual([]);
});

test.each(drinks)('a fault in one row is found on whichever card it is: %s', async (id) => {
  for (const [change, shown, code] of [
    [{ name: 'lost-message' }, 'lost-message', 'embed-message-missing'],
    [{ source: 'Nothing' }, 'Nothing', 'embed-reference-missing'],
    [{ color: 'mauvish' }, 'malt', 'value-wrong-type'],
  ] as const) {
    const { rendered, exported, checked } = await guideOf(bar(id, change), fluent);
    expect([rendered.includes(shown), exported.includes(shown)]).toEqual([true, true]);
    expect(checked).toMatchObject([{ code }]);
  }
});

test.each([
  [0.4, []],
  [0.6, ['expansion-too-large']],
])('check and export agree on whether recipes make a page too large: twice %s of the limit', async (share, codes) => {
  const { rendered, exportProblems, checked } = await guideOf([
    `- { type: reagent, id: Malt, name: ${'x'.repeat(limits.pageExpansion * share)} }`,
    '- { type: reagent, id: Ale, name: ale, group: Drinks }',
    '- { type: reaction, id: One, reactants: { Malt: { amount: 1 } }, products: { Ale: 1 } }',
    '- { type: reaction, id: Two, reactants: { Malt: { amount: 2 } }, products: { Ale: 1 } }',
  ]);
  expect(checked.map(({ code }) => code)).toEqual(codes);
  expect(exportProblems.map(({ code }) => code)).toEqual(codes);
  expect(rendered.includes('left out')).toBe(codes.length > 0);
});
