/** The sample station is everyone's first impression: nothing in it is broken, and it shows all that a page can hold. */
import { expect, test } from 'vitest';
import { packageFile } from '../server/base/package-file.ts';
import { loadSnapshot } from '../server/game/snapshot/build-snapshot.ts';
import { embedNames } from '../server/guide/embeds/embeds.ts';
import { guideDiagnostics } from '../server/guide/pages/guide.ts';
import { pageDiagnostics } from '../server/guide/pages/page-diagnostics.ts';
import { pageEmbeds } from '../server/guide/pages/page-embeds.ts';
import { pageFiles, pageOf } from '../server/guide/pages/pages.ts';
import { renderContext } from '../server/guide/pages/render-context.ts';
import { sheetCredit } from '../server/guide/sprites/credits.ts';
import { pageControls, pageTags } from '../shared/page/page-uses.ts';
import { controls } from '../shared/render/controls/controls.ts';
import { pageText } from '../shared/render/page-text.ts';
import { tags } from '../shared/render/tags/tags.ts';

const station = await loadSnapshot(packageFile(''));
const pages = pageFiles(station).map((file) => pageOf(station, file));

test('it has no diagnostics', () => {
  expect([
    ...station.loadDiagnostics(),
    ...station.locales.diagnostics(),
    ...guideDiagnostics(station),
    ...pageFiles(station).flatMap((file) => pageDiagnostics(station, file)),
  ]).toEqual([]);
});

test.each(['en-US', 'ru-RU'])('every value and message resolves in %s', (locale) => {
  const text = pages.map((page) => pageText(page, renderContext(station, page, locale))).join('\n');
  expect(text).toContain(locale === 'ru-RU' ? 'Морозный бальзам' : 'Frostbalm');
  expect(text).not.toMatch(/\?\?\?|NULL|[{}]|\b(embed|reagent|law|guide|technology)-[a-z]/);
});

test('it uses every control and tag', () => {
  const used = pages.flatMap((page) => [...pageControls(page), ...pageTags(page).map(({ tag }) => tag)]);
  const names = new Set(used.map(({ name }) => name));
  expect([...controls.keys(), ...embedNames(station), ...tags.keys()].filter((name) => !names.has(name))).toEqual([]);
});

test('every English message and entity has its Russian', () => {
  const entities = station.prototypes.ofKind('entity').flatMap(({ id, abstract }) => (abstract ? [] : `ent-${id}`));
  const ids = [...station.locales.catalogues.get('en-US')!.ids(), ...entities];
  expect(ids.filter((id) => !station.locales.catalogues.get('ru-RU')!.get(id))).toEqual([]);
});

test('every sheet is credited', () => {
  const shown = pageFiles(station).flatMap((file) => pageEmbeds(station, file, 'en-US'));
  const licenses = shown
    .flatMap(({ view, data }) => view.sheets(data))
    .map((sheet) => sheetCredit(station, sheet).license);
  expect(new Set(licenses)).toEqual(new Set(['CC0-1.0']));
});
