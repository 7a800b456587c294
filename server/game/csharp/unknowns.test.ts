import { describe, expect, test } from 'vitest';
import { probeClass, probeGame, probePath, probeText, readProbe } from '../../../test/support/csharp-game.ts';

const unknown = expect.stringMatching(/^\? /);

async function texts(members: string, names: string[], fields = '') {
  const game = await probeGame('', fields, { [probePath]: probeClass(members, 'Component, ISerializationHooks') });
  return names.map((name) => probeText(game, name));
}

describe('what cannot be followed is unknown, with its line', () => {
  test.each([
    ['public int A => IoCManager.Resolve<IRobustRandom>().Next(5);', 'randomness'],
    ['public int A = Random.Shared.Next();', 'randomness'],
    ['public int A => Engine.Thing;', 'the source of Engine.Thing is not at hand'],
    ['public int A { get { try { return 1; } catch { return 2; } } }', 'try statement'],
    ['public int A => new List<int>().Min();', 'throws InvalidOperationException'],
    ['public int A { get { while (true) { } } }', 'more than 200000 steps'],
    ['public int A { get { List<int> l = [1]; foreach (var i in l) l.Add(i); return 1; } }', 'while it is enumerated'],
    ['public partial int A { get; }', 'a source generator'],
    ['public int A => A + 1;', 'more than 200 deep'],
    ['public const int A = B; const int B = A;', 'depends on itself'],
    ['public int A { get { var s = "x"; for (;;) s += s; } }', 'more than 200000 steps'],
    ['public int A => new int[int.MaxValue].Length;', 'more than 200000 steps'],
    ['public int A => Shared; static int Shared = 1; void Change() { Shared++; }', 'other code may assign'],
    ['public int A => L.Count; static readonly List<int> L = []; void Join() { L.Add(1); }', 'may change the items'],
    ['public int A { get { var n = 0; new[] { 2, 1 }.OrderBy(x => n++).ToList(); return n; } }', 'side effects'],
    ['int n; IEnumerable<int> Up() { n++; yield return 1; n++; } public int A => Up().First() + n;', 'side effects'],
    ['int F(object o) => 1; int F(int i) => 2; int G<T>(T t) => F(t); public int A => G(5);', 'in generic code'],
    ['int Line([CallerLineNumber] int line = 0) => line; public int A => Line();', 'caller information'],
    ['[DataField(customTypeSerializer: typeof(OddSerializer))] public int A;', 'custom serializer OddSerializer'],
  ])('%s', async (member, cause) => {
    const game = await probeGame(`public int Fine = 1;\n${member}`, 'a: 5');
    expect(probeText(game, 'A')).toContain(cause);
    expect(probeText(game, 'A')).toContain('(ProbeComponent.cs:3)');
    expect(probeText(game, 'Fine')).toBe('1');
  });

  test('syntax past the nesting limit', async () => {
    const game = await probeGame(
      `public int A = ${'('.repeat(5000)}1${')'.repeat(5000)};\n[GuidebookData] public int Fine = 1;`,
    );
    expect(probeText(game, 'A')).toContain('nested more than 200 levels');
    expect(probeText(game, 'Fine')).toBe('1');
  });

  test('a method past the nesting limit', async () => {
    const deep = `${'('.repeat(5000)}A = 2${')'.repeat(5000)}`;
    const members = `public int A = 1; void ISerializationHooks.AfterDeserialization() { _ = ${deep}; }`;
    expect(await texts(members, ['A'])).toEqual([expect.stringContaining('deeply nested')]);
  });

  test('lambdas nested so that their types take exponential time', async () => {
    const nested = `${'L.Sum(x => { return '.repeat(22)}1${'; })'.repeat(22)}`;
    expect(await texts(`int[] L = [1]; public int A => ${nested};`, ['A'])).toEqual([expect.stringContaining('steps')]);
  });

  test('a query or iterator may change what it made itself, and sees its source as it is when enumerated', async () => {
    const members = `static readonly List<int> L = [1]; static ProbeComponent() { L.Add(2); }
      IEnumerable<int> Twice(List<int> from) { var n = 0; foreach (var i in from) { n += i; yield return n * 2; } }
      public int A { get { List<int> l = [1]; var twice = Twice(l); l.Add(2); return twice.Sum() + twice.Count(); } }
      public int B => L.Select(i => { var own = new List<int> { i }; own.Add(1); return own.Sum(); }).Sum();
      public bool C => typeof(int) == 5.GetType() && int.TryParse("7", out var n) && n == 7 && !float.TryParse("x", out _);
      public Direction D => Enum.Parse<Direction>("north", true);`;
    expect(await texts(members, ['A', 'B', 'C', 'D'])).toEqual(['10', '5', 'True', 'North']);
  });

  test('a custom serializer leaves the default known, and a branch that is not taken does no harm', async () => {
    const members = `[DataField(customTypeSerializer: typeof(OddSerializer))] public int A = 4;
      public int B { get { if (A > 9) return Engine.Thing; return A; } }`;
    expect(await texts(members, ['A', 'B'])).toEqual(['4', '4']);
  });
});

describe('code that cannot be followed loses all that it might write, and no more', () => {
  const hook = (body: string) =>
    `[DataField] public int A = 1, B = 2, C = 3; void ISerializationHooks.AfterDeserialization() { ${body} }`;

  test.each([
    ['an assignment', 'A = Engine.Thing; B = 5;', [unknown, '5', '3']],
    ['a condition', 'if (Engine.On) A = 7; C = A;', [unknown, '2', unknown]],
    ['a return', 'if (Engine.On) return; B = 5;', ['1', unknown, '3']],
    ['an out argument', 'Engine.Get(out A, B);', [unknown, '2', '3']],
    ['a lambda', 'Engine.Run(() => this.C++);', ['1', '2', unknown]],
    ['a stored lambda', 'Action act = () => C++; Engine.Run(act);', [unknown, unknown, unknown]],
    ['this, handed out', 'Engine.Adjust(this);', [unknown, unknown, unknown]],
    ['an alias of this', 'var self = this; Engine.Adjust(self);', [unknown, unknown, unknown]],
    ['a local function', 'if (Engine.On) Set(); void Set() => B = 0;', ['1', unknown, '3']],
    ['a statement that is not understood', 'try { A = 9; } finally { }', [unknown, '2', '3']],
    ['only a read', 'Engine.Log(A, nameof(B)); DebugTools.Assert(this != null);', ['1', '2', '3']],
  ])('in a hook: %s', async (_, body, expected) => {
    expect(await texts(hook(body), ['A', 'B', 'C'])).toEqual(expected);
  });

  test('through methods and setters', async () => {
    const members = `${hook('if (Engine.On) Indirect();')} void Indirect() { Alias = 1; } int Alias { set => B = value; }`;
    expect(await texts(members, ['A', 'B'])).toEqual(['1', unknown]);
  });

  test('through a lambda that a field holds', async () => {
    const members = `${hook('act = () => A++; Engine.Run(act);')} Action act;`;
    expect(await texts(members, ['A'])).toEqual([unknown]);
  });

  test('in a list that is handed out', async () => {
    const members = `${hook('var same = Items; Engine.Shuffle(same);')} public List<int> Items = [1, 2]; public int First => Items[0];`;
    expect(await texts(members, ['First', 'A'])).toEqual([unknown, '1']);
  });

  test('in a constructor, until YAML sets the member', async () => {
    const members = '[DataField] public int A = 1, B = 2; public ProbeComponent() { Engine.Adjust(this); }';
    expect(await texts(members, ['A', 'B'], 'b: 8')).toEqual([unknown, '8']);
  });

  test('in a setter, only where YAML calls it', async () => {
    const members =
      'public int A = 1, B = 2; [DataField] public int Knob { get => 0; set { if (Engine.On) return; A = value; } }';
    expect(await texts(members, ['A', 'B'], 'knob: 8')).toEqual([unknown, '2']);
    expect(await texts(members, ['A', 'B'])).toEqual(['1', '2']);
  });

  test('a hook that throws leaves nothing known', async () => {
    expect(await texts(hook('if (A < 0) throw new ArgumentException();'), ['B'], 'a: -1')).toEqual([
      expect.stringContaining('throws ArgumentException'),
    ]);
  });

  test("one member's getter does not change another's value", async () => {
    const game = await probeGame('int count; public int A => ++count; public int B => ++count;');
    expect([probeText(game, 'A'), probeText(game, 'B')]).toEqual(['1', '1']);
  });
});

test('the origin of an unknown value is the construct', async () => {
  const game = await probeGame('public int A => B;\nint B => Engine.Thing;');
  expect(readProbe(game, 'A').origin()?.at).toMatchObject({ file: probePath, line: 3 });
});
