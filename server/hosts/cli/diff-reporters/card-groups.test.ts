import { expect, test } from 'vitest';
import { generatorGame } from '../../../../test/support/generator-game.ts';
import { changesIn, gitProject } from '../../../../test/support/git-project.ts';
import type { Files } from '../../../../test/support/temp-project.ts';
import { cardGroups } from './card-groups.ts';

const [yamlPath, messagesPath] = ['Resources/Prototypes/drinks.yml', 'Resources/Locale/en-US/drinks.ftl'];
const drinks = `- {type: reagent, id: Cocoa, name: cocoa, group: Drinks, physicalDesc: look}
- {type: reagent, id: Coffee, name: coffee, group: Drinks}
- {type: reagent, id: Milk, name: milk, group: Drinks, physicalDesc: look}
- {type: reagent, id: Tea, name: tea, group: Drinks, physicalDesc: look}
- {type: reaction, id: Brew, reactants: {Milk: {amount: 1}, Tea: {amount: 1}}, products: {Cocoa: 2}}`;
const messages = 'look = warm\nguidebook-reagent-physical-description = It seems {$description}.\n';

async function cardsAfter(edits: Files) {
  const page = '<GuideReagentGroupEmbed Group="Drinks"/>';
  const root = gitProject(generatorGame(page, { [yamlPath]: drinks, [messagesPath]: messages }), edits);
  const { sentences } = await changesIn(root);
  return { sentences, groups: cardGroups(sentences, String) };
}

test('a card that moves is one item, and those that it passes are none', async () => {
  const { sentences } = await cardsAfter({ [yamlPath]: drinks.replace('name: coffee', 'name: xocolatl') });
  expect(sentences).toMatchObject([
    {
      old: expect.stringMatching(/^Coffee/),
      new: expect.stringMatching(/^Xocolatl/),
      card: { prototype: 'reagent.Coffee' },
    },
  ]);
});

test('ingredients in another order are no change', async () => {
  const swapped = drinks.replace('Milk: {amount: 1}, Tea', 'Tea: {amount: 1}, Milk');
  expect((await cardsAfter({ [yamlPath]: swapped })).sentences).toEqual([]);
});

test("a reworded message is told once for all its cards, apart from one card's own change", async () => {
  const { sentences, groups } = await cardsAfter({
    [messagesPath]: messages.replace('seems', 'looks'),
    [yamlPath]: drinks.replace('Cocoa: 2', 'Cocoa: 3'),
  });
  expect(sentences.map(({ card }) => card?.name)).toEqual(['Cocoa', 'Milk', 'Tea']);
  expect(groups).toMatchObject([
    {
      heading: expect.stringMatching(/^Cocoa, at .* because of .*drinks.yml:5$/),
      lines: [{ new: expect.stringContaining('3') }],
    },
    {
      heading: `3 cards: Cocoa, Milk, Tea, because of ${messagesPath}:2`,
      lines: [{ old: 'It seems warm.', new: 'It looks warm.' }],
    },
  ]);
});

const changed = (name: string, old: string | null, now: string) => ({
  ...{ file: 'Drinks.xml', line: 1, column: 1, old, new: now },
  card: { name, prototype: name, lines: [{ old, new: now, cause: null }] },
});

test.each([null, 'Deals 9 Heat.'])('lines with the same words and other numbers are each shown, after %j', (old) => {
  const groups = cardGroups([changed('Tea', old, 'Heals 1 Heat.'), changed('Milk', old, 'Heals 2 Heat.')], String);
  expect(groups).toMatchObject([{ lines: [{ new: 'Heals 1 Heat.' }] }, { lines: [{ new: 'Heals 2 Heat.' }] }]);
});

test('a long list shows only the items that differ', () => {
  const [group] = cardGroups([changed('Milk', 'Used in: cocoa, kefir, tea', 'Used in: cocoa, latte, tea')], String);
  expect(group?.lines).toMatchObject([{ old: 'Used in: …, kefir', new: 'Used in: …, latte' }]);
});

test('cards that come and go are listed by name, and are never paired', async () => {
  const { groups } = await cardsAfter({
    [yamlPath]: drinks.replace(
      'id: Tea, name: tea, group: Drinks',
      'id: Tea, name: tea}\n- {type: reagent, id: Soda, name: soda, group: Drinks',
    ),
  });
  expect(groups.map(({ heading }) => heading.replace(/ \S+:/, ':'))).toEqual(['Added to: Soda', 'Removed from: Tea']);
});
