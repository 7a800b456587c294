import { expect, test } from 'vitest';
import { probeGame, probeText, thing, thingsPath } from '../../../test/support/csharp-game.ts';

const gauge = (members: string) => ({
  'Content.Shared/Gauge.cs': `namespace Content.Shared; public struct Gauge : ISelfSerialize { ${members} }`,
});
const twoThings = (fields: string) => ({ [thingsPath]: thing(fields) + thing(fields, 'Other') });

test('a struct that is read from the same text twice is two values', async () => {
  const game = await probeGame(
    `[DataField] public Gauge A; [DataField] public Gauge B;
     public int Changed { get { A.Level += 5; return A.Level * 100 + B.Level; } }
     public int Plain => A.Level;`,
    '',
    {
      ...gauge('public int Level; public void Deserialize(string text) { Level = int.Parse(text) * 2; }'),
      ...twoThings('a: 3\nb: 3'),
    },
  );
  expect([probeText(game, 'Changed'), probeText(game, 'Plain', 'Other')]).toEqual(['1106', '6']);
});

test('nor does it share a list with the other', async () => {
  const game = await probeGame(
    `[DataField] public Gauge A; [DataField] public Gauge B;
     public int Changed { get { A.Marks.Add(1); return A.Marks.Count * 10 + B.Marks.Count; } }`,
    'a: 3\nb: 3',
    gauge('public List<int> Marks; public void Deserialize(string text) { Marks = new() { int.Parse(text) }; }'),
  );
  expect(probeText(game, 'Changed')).toBe('21');
});

test('one that asks for a message still gets it', async () => {
  const game = await probeGame('[DataField] public Gauge A; public string Label => A.Label;', 'a: gauge-low', {
    ...gauge('public string Label; public void Deserialize(string text) { Label = Loc.GetString(text); }'),
    'Resources/Locale/en-US/gauge.ftl': 'gauge-low = Low\n',
  });
  expect(probeText(game, 'Label')).toBe('Low');
});

test('its steps count against the limit each time that it is read', async () => {
  const slow = 'public int Level; public void Deserialize(string text) { for (var i = 0; i < 20000; i++) Level++; }';
  const members = '[DataField] public List<Gauge> All = new(); public int Count => All.Count;';
  const game = await probeGame(members, '', {
    ...gauge(slow),
    [thingsPath]: thing('all: [1]') + thing(`all: [${Array(20).fill(1)}]`, 'Other'),
  });
  expect(probeText(game, 'Count')).toBe('1');
  expect(probeText(game, 'Count', 'Other')).toMatch(/^\? it takes more than 200000 steps/);
});

test("a fork's FixedPoint2 prints by its own code, each amount by itself", async () => {
  const game = await probeGame(
    '[DataField] public FixedPoint2 A; [DataField] public FixedPoint2 B;',
    'a: 1.2345\nb: 7',
    {
      'Content.Shared/FixedPoint2.cs': `namespace Content.Shared; public struct FixedPoint2 : ISelfSerialize {
      public long Value;
      public void Deserialize(string text) { Value = (long) (double.Parse(text, CultureInfo.InvariantCulture) * 1000); }
      public override string ToString() => (Value / 1000.0).ToString(CultureInfo.InvariantCulture);
    }`,
    },
  );
  expect(['A', 'B', 'A'].map((member) => probeText(game, member))).toEqual(['1.234', '7', '1.234']);
});
