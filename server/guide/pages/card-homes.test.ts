import { h } from 'preact';
import { render } from 'preact-render-to-string';
import { expect, test } from 'vitest';
import { PageView } from '../../../shared/render/page-view.tsx';
import { tempProject } from '../../../test/support/temp-project.ts';
import { loadSnapshot } from '../../game/snapshot/build-snapshot.ts';
import type { SnapshotOptions } from '../../game/snapshot/snapshot.ts';
import { pageOf } from './parsed-page.ts';
import { renderContext } from './render-context.ts';
import { searchDocuments } from './search-documents.ts';

const files = {
  'prototypes/a.yml': `
- { type: reagent, id: Water, name: water, group: Basics }
- { type: reagent, id: Leaf, name: leaf }
- { type: reagent, id: Tea, name: tea, group: Drinks }
- { type: reagent, id: IcedTea, name: iced tea, group: Drinks }
- { type: reagent, id: Venom, name: venom, group: Secret }
- { type: reaction, id: Tea, reactants: { Water: {}, Leaf: {} }, products: { Tea: 2 } }
- { type: reaction, id: IcedTea, reactants: { Tea: {} }, products: { IcedTea: 1 } }
- { type: reaction, id: Venom, reactants: { Water: {} }, products: { Venom: 1 } }
- { type: entity, id: Dough, name: dough }
- { type: entity, id: Bun, name: bun }
- { type: microwaveMealRecipe, id: MakeDough, result: Dough, reagents: { Water: 5 } }
- { type: microwaveMealRecipe, id: MakeBun, result: Bun, solids: { Dough: 1 } }`,
  'guidebook/basics.xml': '<GuideReagentGroupEmbed Group="Basics"/>',
  'guidebook/drinks.xml': '<GuideReagentEmbed Reagent="Tea"/>\n<GuideReagentGroupEmbed Group="Drinks"/>',
  'guidebook/food.xml': '<GuideMicrowaveGroupEmbed Group="Other"/>',
};

async function pages(more = {}, options: SnapshotOptions = {}) {
  const snapshot = await loadSnapshot(tempProject({ ...files, ...more }), options);
  const html = (id: string) => {
    const page = pageOf(snapshot, snapshot.files.get(`guidebook/${id}.xml`)!);
    return render(h(PageView, { page, context: renderContext(snapshot, page, 'en-US') }));
  };
  const links = (id: string) => [...html(id).matchAll(/class="pd-card-link" href="([^"]*)"/g)].map((found) => found[1]);
  return { snapshot, html, links };
}

test('an ingredient links to its card, on this page or another, and one with no card is plain', async () => {
  const { links } = await pages();
  const ofTea = ['basics.html#reagent.Water', '#reagent.IcedTea'];
  expect(links('drinks')).toEqual([...ofTea, '#reagent.Tea', ...ofTea]);
  expect(links('food')).toEqual(['basics.html#reagent.Water', '#microwaveMealRecipe.MakeDough']);
});

test('a link leads to the shortest page that lists the card', async () => {
  const all = ['Basics', 'Drinks'].map((group) => `<GuideReagentGroupEmbed Group="${group}"/>`).join('');
  const { links } = await pages({
    'guidebook/all.xml': `${all}<GuideMicrowaveGroupEmbed Group="Other"/>`,
    'guidebook/aside.xml': '<GuideReagentEmbed Reagent="Tea"/>',
  });
  expect(links('basics')).toContain('drinks.html#reagent.Tea');
});

test('a card that a page shows twice has its anchor once', async () => {
  const { html } = await pages();
  expect(html('drinks').match(/ id="[^"]*"/g)).toEqual([' id="reagent.Tea"', ' id="reagent.IcedTea"']);
});

test('a reagent says what it is used in, but not what the guide keeps secret', async () => {
  const { html, links } = await pages();
  expect(html('basics')).toContain('Used in');
  expect(links('basics')).toEqual(['food.html#microwaveMealRecipe.MakeDough', 'drinks.html#reagent.Tea']);
  expect(html('basics')).not.toMatch(/venom/i);
});

test("cards in an extension's markup are linked to as well", async () => {
  const extensions = { controls: { Herbs: () => '<GuideReagentEmbed Reagent="Leaf"/><Herbs/>' } };
  const { links } = await pages({ 'guidebook/herbs.xml': '<Herbs/>' }, { extensions });
  expect(links('drinks')).toContain('herbs.html#reagent.Leaf');
});

test('search has each card under its anchor', async () => {
  const documents = await searchDocuments((await pages()).snapshot, 'en-US');
  expect(documents).toContainEqual(
    expect.objectContaining({ page: 'drinks', heading: 'Iced tea', headingId: 'reagent.IcedTea' }),
  );
});
