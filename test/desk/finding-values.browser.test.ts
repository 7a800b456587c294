/** Finding a value and writing it down, as someone who knows the game but not its YAML would. */
import type { Page } from 'playwright-core';
import { expect } from 'vitest';
import { seriousViolations } from '../reader/screen.ts';
import { browserTest, newPage } from '../support/browser.ts';
import { testPair } from '../support/test-pair.ts';
import { button, editor, expectSource, expectText, openEditor, typeAtEnd } from './desk.ts';

const component = (name: string, members: string) =>
  `[RegisterComponent] public sealed partial class ${name}Component : Component { ${members} }`;

const files = {
  'Content.Shared/Game.cs': `
${component('Sling', '[DataField] public float BurstFireRate = 8; [DataField] public float FireRate = 2; [DataField] public string? Pouch;')}
${component('Pouch', '[DataField] public EntProtoId Holds;')}
${component('Pebble', '[DataField] public int Bruise;')}
[Prototype("tonic")] public sealed partial class TonicPrototype : IPrototype {
  [IdDataField] public string ID { get; private set; } = default!;
  [DataField] public List<Effect> Effects = new();
}
[ImplicitDataDefinitionForInheritors] public abstract partial class Effect { [DataField] public float Chance = 1; }
public sealed partial class Mend : Effect { [DataField] public int Amount; [DataField] public string Part = "skin"; }
/// <summary>
/// Harms above a dose, as in overdoses.
/// </summary>
[Serializable]
public sealed partial class Threshold : Effect { [DataField] public int Min; }
public sealed partial class PlaytimeNeeded : Effect { [DataField] public TimeSpan Time; }`,
  'Resources/Prototypes/game.yml': `
- { type: entity, id: Sling, name: sling, components: [{ type: Sling, pouch: LeatherPouch }] }
- { type: entity, id: LeatherPouch, name: leather pouch, components: [{ type: Pouch, holds: Flint }] }
- { type: entity, id: Flint, name: flint, components: [{ type: Pebble, bruise: 14 }] }
- { type: entity, id: BottleYarrow, name: yarrow bottle }
- type: tonic
  id: Yarrow
  effects:
  - !type:Mend { amount: 3 }
  - !type:Mend { amount: 7 }
  - !type:Threshold { min: 15 }
  - !type:PlaytimeNeeded { time: 129600 }
`,
};

async function openScratch(): Promise<Page> {
  const { server } = await testPair({ files });
  const page = await openEditor(await newPage(), `${server.url}/?view=edit&scratch=1`);
  await editor(page).fill('');
  return page;
}

const search = (page: Page) => page.getByRole('combobox', { name: /Find a prototype/ });
const filter = (page: Page) => page.getByRole('combobox', { name: /Filter components/ });
const offers = '.cm-tooltip-autocomplete:not(.cm-tooltip-autocomplete-disabled) li';

browserTest('exact matches come first, across kinds, and members are found by their class', async () => {
  const page = await openScratch();
  await button(page, 'Insert value').click();
  await search(page).fill('sling');
  await expectText(page, '.desk-members h2').toBe('sling');
  await filter(page).fill('fire rate');
  await expectText(page, '.desk-members [role=option]').toMatch(/^Sling.*?\.\s*FireRate\s+2.*BurstFireRate/s);
  await expectText(page, '.desk-members [aria-selected=true]').toMatch(/\bFireRate\s+2/);

  await search(page).fill('yarrow');
  await expectText(page, '.desk-prototypes [role=option]').toMatch(/^Yarrow\s+Yarrow\s+tonic\s+yarrow bottle/);
  await expectText(page, '.desk-members h2').toBe('Yarrow');
  await filter(page).fill('overdose');
  await expectText(page, '.desk-members [role=option]').toMatch(/^Effects[^[]*\[2]\s+Threshold[^[]*Min\s+15[^[]*$/);
  await filter(page).fill('playtime');
  await page.getByRole('option', { name: /^Time/ }).click();
  await expectText(page, '.desk-choice').toMatch(/^36\s+hours.*seconds.*minutes$/s);
  await button(page, 'Insert').click();
  await expectSource(page).toBe('[fact="tonic.Yarrow.Effects[3].Time.TotalHours"]36[/fact]');
});

browserTest("an id leads on, from a weapon to its shot's damage, and back", async () => {
  const page = await openScratch();
  await button(page, 'Insert value').click();
  await search(page).fill('sling');
  await page.getByRole('option', { name: /Pouch\s*LeatherPouch/ }).click();
  await page.getByRole('button', { name: /leather pouch/ }).click();
  await page.getByRole('button', { name: /flint/ }).click();
  await button(page, 'Back to leather pouch').click();
  await page.getByRole('button', { name: /flint/ }).waitFor();
  expect(await seriousViolations(page)).toEqual([]);
  await page.getByRole('button', { name: /flint/ }).press('Enter');
  await expectText(page, '.desk-result[aria-busy=false] .desk-outcome strong').toBe('14');
  await button(page, 'Insert').click();
  await expectSource(page).toBe('[fact="Sling.Sling.Pouch.Pouch.Holds.Pebble.Bruise"]14[/fact]');
});

browserTest("completion tells a list's items apart, closes the bracket and fills in the number", async () => {
  const page = await openScratch();
  const take = async (typed: string, offer: RegExp) => {
    await page.keyboard.type(typed);
    await page.locator(offers).filter({ hasText: offer }).first().click();
  };
  await take('[fac', /^fact/);
  await take('tonic.Yarrow.Eff', /^Effects/);
  await expectText(page, offers).toMatch(/^Effects\[0]\s+Mend · Amount 3 · Part skin\s+Effects\[1]\s+Mend · Amount 7/);
  await take('[', /^\[2]Threshold · Min 15/);
  await take('.Mi', /^Min/);
  await take(' u, or [fac', /^fact/);
  await take('tonic.Yarrow.Effects.', /^\[1]/);
  await take('.Amount * 2', /^= 14/);
  await take(' [fact="Flint.Pebble.Br', /^Bruise/);
  await page.keyboard.type('.');
  await expectSource(page).toBe(
    '[fact="tonic.Yarrow.Effects[2].Min"]15[/fact] u, or [fact="tonic.Yarrow.Effects[1].Amount * 2"]14[/fact] ' +
      '[fact="Flint.Pebble.Bruise"]14[/fact].',
  );
});

browserTest('Ctrl+. offers the obvious fix at once, or says that there is none', async () => {
  const page = await openScratch();
  const askForFix = async (text: string) => {
    await editor(page).fill(text);
    await typeAtEnd(page, '');
    await page.keyboard.press('ControlOrMeta+.');
    await page.locator(offers).first().waitFor();
  };
  for (const [broken = '', mended] of [
    ['<Box>One', '<Box>One</Box>'],
    ['[bold]One', '[bold]One[/bold]'],
    ['<GuideEntityEmbed Entity="Flint"', '<GuideEntityEmbed Entity="Flint"/>'],
    ['[bold]One[/blod]', '[bold]One[/bold]'],
    ['[b]One[/b]', '[bold]One[/bold]'],
  ]) {
    await askForFix(broken);
    await page.keyboard.press('Enter');
    await expectSource(page).toBe(mended);
  }
  await askForFix('# A [bold]heading');
  await expectText(page, offers).toBe('This problem has no automatic fix.');
  await askForFix('Fine.');
  await expectText(page, offers).toBe('There is nothing to fix on this line.');
});
