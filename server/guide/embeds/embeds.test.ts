import { describe, expect, test } from 'vitest';
import { embedsOver } from '../../../test/support/embeds.ts';

const inProject = (yaml: string, files = {}) => embedsOver({ 'prototypes/a.yml': yaml, ...files });

describe('an entity embed', () => {
  const lamps = `
- { type: entity, id: BaseLamp, abstract: true }
- { type: entity, id: Desk.Lamp, name: <b>lamp</b>, description: "[color=red]Hot[/color]." }`;

  test('without a sprite is a labelled placeholder, and its text stays text', async () => {
    const { html, text } = (await inProject(lamps))('GuideEntityEmbed', { Entity: 'Desk.Lamp', Caption: '<script>' });
    expect(html).toContain('class="pd-no-picture">Desk.Lamp<');
    expect(html).toContain('&lt;b>lamp&lt;/b></strong> Hot.');
    expect(html).not.toContain('<script>');
    expect(text).toBe('<script> (<b>lamp</b>)');
  });

  test("takes the game's margins, and an empty caption shows none", async () => {
    const { html } = (await inProject(lamps))('GuideEntityEmbed', {
      Entity: 'Desk.Lamp',
      Caption: '',
      Margin: '1 2 3 4',
    });
    expect(html).toContain('margin:2px 3px 4px 1px');
    expect(html).not.toContain('figcaption');
  });

  test.each([
    [{}, { code: 'embed-argument', message: 'The embed needs the argument Entity.' }],
    [{ Entity: 'Desk.Lmap' }, { code: 'embed-target-missing', argument: 'Entity', suggestions: ['Desk.Lamp'] }],
    [{ Entity: 'BaseLamp' }, { code: 'embed-target-missing', message: expect.stringContaining('abstract') }],
    [
      { Entity: 'Desk.Lamp', Scale: 'big' },
      { code: 'embed-argument', argument: 'Scale' },
    ],
    [
      { Entity: 'Desk.Lamp', Margin: '1 2 3' },
      { code: 'embed-argument', argument: 'Margin' },
    ],
    [
      { Entity: 'Desk.Lamp', Margin: '4,8' },
      { code: 'embed-argument', argument: 'Margin' },
    ],
    [
      { Entity: 'Desk.Lamp', Interactive: 'yes' },
      { code: 'embed-argument', argument: 'Interactive' },
    ],
  ])('with %j shows only its problem', async (args, problem) => {
    expect((await inProject(lamps))('GuideEntityEmbed', args)).toMatchObject({ data: undefined, problems: [problem] });
  });
});

test('an entity that IgnoredPrototypes makes abstract says so, and keeps the path from readers', async () => {
  const show = await embedsOver({
    'Resources/Prototypes/Old/a.yml': '- { type: entity, id: Lamp }',
    'Resources/IgnoredPrototypes/ignored.yml': '- /Prototypes/Old',
  });
  const [problem] = show('GuideEntityEmbed', { Entity: 'Lamp' }).problems;
  expect(problem?.message).toMatch(/^[^/]*IgnoredPrototypes[^/]*$/);
  expect(problem?.hint).toContain('Resources/IgnoredPrototypes/ignored.yml:1');
});

describe('a reagent card', () => {
  const tea = (more: string) => `
- { type: reagent, id: Base, abstract: true, group: Drinks }
- { type: reagent, id: Water, parent: Base, name: water }
- { type: reagent, id: Leaf, name: leaf }
- { type: reagent, id: Tea, parent: Base, name: tea, desc: "Hot [bold]tea.", color: "red;x:url(y)" }
${more}`;

  test('lists recipes by priority, amounts from most to least, and catalysts on both sides', async () => {
    const show = await inProject(
      tea(`
- { type: reaction, id: Cold, priority: 1, maxTemp: 280, reactants: { Leaf: { amount: 0.125 } }, products: { Tea: 1 } }
- type: reaction
  id: Hot
  minTemp: 377.59
  reactants: { Leaf: { catalyst: true }, Water: { amount: 2.5 } }
  products: { Tea: 2 }`),
    );
    const { text, html, prototypes } = show('GuideReagentEmbed', { Reagent: 'Tea' });
    expect(text?.split('\n')).toEqual([
      'Tea',
      'Hot [bold]tea.',
      'How to make it:',
      '- water × 2.5 + leaf × 1 (catalyst) → tea × 2 + leaf × 1 (catalyst) (Mix at 377.59 K or hotter)',
      '- leaf × 0.12 → tea × 1 (Mix at 280 K or colder)',
    ]);
    expect(html).not.toContain('url(y)');
    expect(prototypes?.map(({ id }) => id)).toEqual(['Tea', 'Hot', 'Cold']);
    expect(show('GuideReagentEmbed', { Reagent: 'Tea' }, 'ru-RU').text).toContain('не ниже 377,59 К');
  });

  test('lists sources, one for each name, and no pills', async () => {
    const show = await inProject(
      tea(`
- type: entity
  id: Bush
  name: bush
  components:
  - { type: Extractable, grindableSolutionName: food }
  - { type: SolutionContainerManager, solutions: { food: { reagents: [{ ReagentId: Leaf, Quantity: 4 }] } } }
- { type: entity, id: SameBush, parent: Bush }
- { type: entity, id: Pill, name: pill, parent: Bush, components: [{ type: Pill }] }
- { type: gas, id: Fog, name: Fog, reagent: Leaf }
- { type: reaction, id: Dry, source: true, requiredMixerCategories: [Dry], reactants: { Tea: {} }, products: { Leaf: 1, Water: 3 } }
- { type: mixingCategory, id: Dry, verbText: dry }`),
    );
    expect(show('GuideReagentEmbed', { Reagent: 'Leaf' }).text?.split('\n').slice(2)).toEqual([
      '- bush × 1 → leaf × 4 (Grind)',
      '- fog gas × 1 → leaf × 0.21 (Condense)',
      '- tea × 1 → water × 3 + leaf × 1 (Dry)',
    ]);
  });

  test('prints ??? for a number that it cannot read, and reports what a recipe lacks', async () => {
    const reaction =
      '- { type: reaction, id: R, minTemp: "3,5", reactants: { Watr: { amount: x } }, products: { Tea: 1 } }';
    const { text, problems } = (await inProject(tea(reaction)))('GuideReagentEmbed', { Reagent: 'Tea' });
    expect(text).toContain('Watr × ??? → tea × 1 (Mix at ??? K or hotter)');
    expect(problems).toMatchObject([{ code: 'embed-reference-missing', hint: 'Did you mean Water?' }]);
  });

  test('reads a comma in a number as the game does', async () => {
    const show = await inProject(tea('- { type: reaction, id: R, minTemp: "1,500", products: { Tea: 1 } }'));
    expect(show('GuideReagentEmbed', { Reagent: 'Tea' }).text).toContain('at 1500 K');
  });

  test("uses the project's own wording where it fits, and ours where it does not", async () => {
    const show = await inProject(tea('- { type: reaction, id: R, reactants: { Water: {} }, products: { Tea: 1 } }'), {
      'guidebook/locale/en-US/a.ftl':
        'guidebook-reagent-recipes-header = Brewing\nguidebook-reagent-recipes-reagent-display = { $forked }',
    });
    expect(show('GuideReagentEmbed', { Reagent: 'Tea' }).text).toContain('Brewing:\n- water × 1');
  });

  test('a group is sorted by name, and an empty one offers the nearest', async () => {
    const show = await inProject(tea(''));
    const { html, prototypes } = show('GuideReagentGroupEmbed', { Group: 'Drinks' });
    expect(prototypes?.map(({ id }) => id)).toEqual(['Tea', 'Water']);
    expect(html?.match(/data-filterable/g)).toHaveLength(2);
    expect(show('GuideReagentGroupEmbed', { Group: 'Drink' })).toMatchObject({
      data: [],
      problems: [{ code: 'embed-group-empty', suggestions: ['Drinks'] }],
    });
  });
});

test('microwave cards list liquids, then solids, then the time', async () => {
  const show = await inProject(`
- { type: reagent, id: Milk, name: milk }
- { type: entity, id: Egg, name: egg }
- { type: entity, id: Bun, name: bun, description: Soft. }
- { type: microwaveMealRecipe, id: B, name: b, result: Bun, solids: { Bun: 1, Egg: 2 }, reagents: { Milk: 7.5 } }
- { type: microwaveMealRecipe, id: A, name: a, result: Egg, time: 1 }`);
  expect(show('GuideMicrowaveEmbed', { Recipe: 'B' }).text).toBe(
    'Bun\nYou need:\n- milk × 7.5u\n- egg × 2\n- bun × 1\nCook for:\n5 seconds\nSoft.',
  );
  expect(show('GuideMicrowaveGroupEmbed', { Group: 'Other' }).text).toMatch(/^Egg\n.*1 second\n\nBun/s);
});

test('technology cards go by tier, with costs, prerequisites and unlocks', async () => {
  const show = await inProject(`
- { type: techDiscipline, id: Arts, name: Fine arts, color: "#ff0000" }
- { type: entity, id: Brush, name: brush }
- { type: latheRecipe, id: Brush, result: Brush }
- { type: technology, id: A, name: Art, discipline: Arts, tier: 2, technologyPrerequisites: [Z], recipeUnlocks: [Brush] }
- { type: technology, id: Z, name: Zest, discipline: Arts, tier: 1, cost: 750, genericUnlocks: [{ unlockDescription: Joy }] }`);
  expect(show('GuideTechDisciplineEmbed', { Discipline: 'Arts' }).text?.split('\n\n')).toEqual([
    'Zest\nFine arts, tier 1\n750 research points\nGives you:\n- Joy',
    'Art\nFine arts, tier 2\n10000 research points\nComes after:\n- Zest\nGives you:\n- brush',
  ]);
  expect(show('GuideTechnologyEmbed', { Technology: 'Z' }).prototypes).toEqual([{ kind: 'technology', id: 'Z' }]);
});

test('lawsets number their laws, and are listed by id', async () => {
  const show = await inProject(
    `
- { type: siliconLaw, id: One, lawString: law-one }
- { type: siliconLaw, id: Two, lawString: law-missing }
- { type: siliconLawset, id: Strict, laws: [Two, One] }
- { type: siliconLawset, id: Kind, name: Zealous, laws: [One] }`,
    { 'guidebook/locale/en-US/a.ftl': 'law-one = Be [bold]kind[/bold].' },
  );
  expect(show('GuideLawsetListEmbed').text).toBe('Zealous\n1. Be kind.\n\nStrict\n1. law-missing\n2. Be kind.');
  expect(show('GuideLawsetEmbed', { Lawset: 'Kind' }).html).toContain('Be <strong>kind</strong>.');
});

test('as in the game, sources with no name count as one, which is listed without its id', async () => {
  const ore = (id: string) =>
    `- { type: entity, id: ${id}, components: [{ type: Extractable, juiceSolution: { reagents: [{ ReagentId: Iron, Quantity: 5 }] } }] }`;
  const show = await embedsOver({
    'Resources/Prototypes/a.yml': ['- { type: reagent, id: Iron }', ore('ScrapA'), ore('ScrapB'), ore('Nail')].join(
      '\n',
    ),
    'Resources/Locale/en-US/a.ftl': 'ent-ScrapA = { "" }\nent-ScrapB = { ent-ScrapA }\nent-Nail = nail',
  });
  const { text, prototypes } = show('GuideReagentEmbed', { Reagent: 'Iron' });
  expect(prototypes?.map(({ id }) => id)).toEqual(['Iron', 'ScrapA', 'Nail']);
  expect(text).not.toContain('Scrap');
});
