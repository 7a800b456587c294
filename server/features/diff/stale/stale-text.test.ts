import { describe, expect, test } from 'vitest';
import { components } from '../../../../test/support/generator-game.ts';
import { changes, kitchen, recipe } from '../../../../test/support/page-changes.ts';

describe('numbers that no tag can reach', () => {
  test('a constant, and a default in another file that reads it', async () => {
    const grid = {
      'Content.Shared/Grid.cs': 'namespace Content.Shared;\npublic static class Grid { public const int Mains = 120; }',
    };
    const { stale } = await changes('The grid mains are at 115.\n\nA hand dynamo has a voltage of 230.', {}, grid);
    expect(stale.toSorted((a, b) => a.line - b.line)).toMatchObject([
      {
        kind: 'constant',
        prototype: 'Grid',
        field: 'Mains',
        tag: null,
        expression: 'Grid.Mains',
        value: '120',
      },
      { field: 'Generator.Voltage', old: 230, new: 240, cause: { file: 'Content.Shared/Grid.cs', line: 2 } },
    ]);
  });

  test('a sure source comes with a fact', async () => {
    const fuel = (amount: number) => ({
      'Resources/Prototypes/tank.yml': `- {type: entity, id: Tank, components: [{type: Tank, fuels: {Diesel: ${amount}}}]}`,
    });
    const committed = { ...components({ Tank: ['Dictionary<string, int> Fuels = new()'] }), ...fuel(135) };
    const { stale } = await changes('<GuideEntityEmbed Entity="Tank"/>\n- Diesel fuel: 135', committed, fuel(145));
    expect(stale).toMatchObject([{ tag: null, fact: { text: '[fact="Tank.Tank.Fuels.Diesel"]145[/fact]' } }]);
  });

  test("a CVar's default", async () => {
    const cvars = (seconds: number) => ({
      'Content.Shared/CCVars.cs': `using Robust.Shared.Configuration;
namespace Content.Shared;
public sealed class CCVars
{
    public static readonly CVarDef<float> FerryDockTime = CVarDef.Create("ferry.dock_time", ${seconds}f, CVar.SERVERONLY);
}`,
    });
    expect((await changes('The ferry stays docked for 180 seconds.', cvars(180), cvars(240))).stale).toMatchObject([
      { expression: 'CCVars.FerryDockTime', old: 180, new: 240 },
    ]);
  });

  test("a comparison with a parent's value", async () => {
    const child = (output: number) => ({
      'Resources/Prototypes/old.yml': `- {type: entity, id: OldDynamo, parent: Dynamo, components: [{type: Generator, output: ${output}}]}`,
    });
    const { stale } = await changes(
      '<GuideEntityEmbed Entity="OldDynamo"/>\nIt is 25% weaker.',
      child(15000),
      child(12000),
    );
    expect(stale).toMatchObject([
      { number: '25%', expression: expect.stringMatching(/OldDynamo.* \/ .*Dynamo\.Generator/), value: '40' },
    ]);
  });

  test('the recipe that makes what is embedded', async () => {
    expect((await changes(recipe, kitchen('Flour', 15), kitchen('Flour', 20))).stale).toMatchObject([
      { line: 2, prototype: 'MakeBatter', old: 15, new: 20 },
    ]);
  });
});
