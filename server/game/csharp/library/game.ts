/** The engine's ids, enums and constants, and stand-ins for the two types of the game's content that declarations can use. */
import { notFollowed } from '../runtime/unknown.ts';
import { parseOrThrow } from './core.ts';
import type { LibraryType } from './library.ts';

const namespace = 'Robust.Shared.Prototypes';

function id(name: string, extra = ''): string {
  return `
    string Id;
    ${name.replace('<T>', '')}(string id) { Id = id; }
    override string ToString() => Id ?? "";
    bool Equals(string other) => Id == other;
    int CompareTo(${name} other) => string.CompareOrdinal(Id, other.Id);
    static implicit operator string(${name} from) => from.Id;
    static implicit operator ${name}(string from) => new(from);
    static implicit operator ${name}?(string from) => from == null ? null : new ${name}(from);
    static bool operator ==(${name} a, ${name} b) => a.Id == b.Id;
    static bool operator !=(${name} a, ${name} b) => a.Id != b.Id;
    ${extra}`;
}

/** Hundredths in an int. Like the game's, it nudges a real away from zero before dropping the fraction. */
const fixedPoint = `
  int Value;
  static FixedPoint2 FromHundredths(int count) => new FixedPoint2 { Value = count };
  static FixedPoint2 Nudged(float count) => FromHundredths((int) (count + Math.Sign(count) * 1e-5f));
  static FixedPoint2 Nudged(double count) => FromHundredths((int) (count + Math.Sign(count) * 1e-5f));
  static FixedPoint2 Zero => default;
  static FixedPoint2 MaxValue => FromHundredths(int.MaxValue);
  static FixedPoint2 New(int units) => FromHundredths(100 * units);
  ${['float', 'double'].map((real) => `static FixedPoint2 New(${real} units) => Nudged(100 * units);`).join('\n')}
  ${['int', 'float', 'double'].map((kind) => `static implicit operator FixedPoint2(${kind} units) => New(units);`).join('\n')}
  static explicit operator int(FixedPoint2 amount) => amount.Int();
  static explicit operator float(FixedPoint2 amount) => amount.Float();
  static explicit operator double(FixedPoint2 amount) => amount.Double();
  int Int() => (int) Double();
  float Float() => (float) Double();
  double Double() => Value / 100.0;
  static FixedPoint2 operator -(FixedPoint2 a) => Zero - a;
  ${[...'+-'].map((sign) => `static FixedPoint2 operator ${sign}(FixedPoint2 a, FixedPoint2 b) => FromHundredths(a.Value ${sign} b.Value);`).join('\n')}
  static FixedPoint2 operator *(FixedPoint2 a, FixedPoint2 b) => FromHundredths(a.Value * b.Value / 100);
  static FixedPoint2 operator *(FixedPoint2 a, int by) => FromHundredths(a.Value * by);
  ${['float', 'double'].map((real) => `static FixedPoint2 operator *(FixedPoint2 a, ${real} by) => Nudged(a.Value * by);`).join('\n')}
  static FixedPoint2 operator /(FixedPoint2 a, FixedPoint2 b) => FromHundredths((int) (100L * a.Value / b.Value));
  static FixedPoint2 operator /(FixedPoint2 a, float by) => Nudged(a.Value / by);
  ${['==', '!=', '<', '<=', '>', '>='].map((sign) => `static bool operator ${sign}(FixedPoint2 a, FixedPoint2 b) => a.Value ${sign} b.Value;`).join('\n')}
  int CompareTo(FixedPoint2 other) => Math.Sign((long) Value - other.Value);
  void Deserialize(string text) { this = text == "MaxValue" ? MaxValue : New(Parse.Double(text)); }
  override string ToString() => Double().ToString(CultureInfo.InvariantCulture);`;

const damage = `
  Dictionary<string, FixedPoint2> DamageDict = new();
  bool Empty => !DamageDict.Any();
  FixedPoint2 GetTotal() => DamageDict.Values.Sum();
  static DamageSpecifier operator *(DamageSpecifier a, float by) => new() { DamageDict = a.DamageDict.ToDictionary(pair => pair.Key, pair => pair.Value * by) };
  override string ToString() => $"DamageSpecifier({string.Join("; ", DamageDict.Select(pair => $"{pair.Key}:{pair.Value}"))})";`;

/** Components as YAML lists them, or with `entity` set those of an entity prototype, which are read one at a time. */
const componentRegistry = `
  EntityPrototype entity;
  Dictionary<string, ComponentRegistryEntry> listed = new();
  Dictionary<string, ComponentRegistryEntry> Entries => entity == null ? listed : Unlisted();
  int Count => Entries.Count;
  IEnumerable<string> Keys => Entries.Keys;
  IEnumerable<ComponentRegistryEntry> Values => Entries.Values;
  bool ContainsKey(string name) => entity == null ? listed.ContainsKey(name) : entity.Has(name);
  ComponentRegistryEntry this[string name] => entity == null || !entity.Has(name) ? listed[name] : new() { Component = entity.Find(name) };
  bool TryGetValue(string name, out ComponentRegistryEntry entry) => (entry = ContainsKey(name) ? this[name] : null) != null;
  bool TryGetComponent(string name, out object component) => (component = ContainsKey(name) ? this[name].Component : null) != null;`;

function unlisted(): never {
  throw notFollowed("a walk over all of an entity's components");
}

export function gameTypes(): LibraryType[] {
  const parsers = Object.entries({ Int32: 'int', Int64: 'long', Float: 'float', Double: 'double' }).map(
    ([name, kind]) => [`static ${kind} ${name}(string text)`, (text: string | null) => parseOrThrow(text, kind)],
  );
  const entityIds = 'static implicit operator EntProtoId(EntityPrototype from) => new(from.ID);';
  return [
    {
      namespace,
      header: 'readonly struct ProtoId<T>',
      code: id('ProtoId<T>', 'static implicit operator ProtoId<T>(T from) => new(from.ID);'),
    },
    { namespace, header: 'readonly struct EntProtoId', code: id('EntProtoId', entityIds) },
    {
      namespace,
      header: 'readonly struct EntProtoId<T>',
      code: id('EntProtoId<T>', 'static implicit operator EntProtoId(EntProtoId<T> from) => new(from.Id);'),
    },
    {
      namespace,
      header: 'class ComponentRegistry',
      code: componentRegistry,
      natives: { 'Dictionary<string, ComponentRegistryEntry> Unlisted()': unlisted },
    },
    { namespace, header: 'class ComponentRegistryEntry', code: 'object Component;' },
    { namespace: 'Robust.Shared.Localization', header: 'readonly struct LocId', code: id('LocId') },
    { namespace: 'Robust.Shared.Utility', header: 'static class Parse', natives: Object.fromEntries(parsers) },
    {
      namespace: 'Robust.Shared.Maths',
      header:
        'enum Direction : sbyte { Invalid = -1, South, SouthEast, East, NorthEast, North, NorthWest, West, SouthWest }',
    },
    { namespace: 'Robust.Shared.GameObjects', header: 'class DrawDepth', code: 'const int Default = 0;' },
    {
      namespace: 'Robust.Shared.Map',
      header: 'static class MapGridHelpers',
      code: 'const int CollisionGroup = 1 << 31;',
    },
    {
      namespace: 'System',
      header: 'enum DayOfWeek { Sunday, Monday, Tuesday, Wednesday, Thursday, Friday, Saturday }',
    },
    { namespace: 'Robust.Shared.Enums', header: 'enum Gender : byte { Neuter, Epicene, Female, Male }' },
    {
      namespace: 'Content.Shared.FixedPoint',
      header: 'struct FixedPoint2 : ISelfSerialize',
      code: fixedPoint,
      standIn: true,
    },
    { namespace: 'Content.Shared.Damage', header: 'class DamageSpecifier', code: damage, standIn: true },
  ];
}
