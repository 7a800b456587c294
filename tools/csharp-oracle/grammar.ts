/**
 * Templates for random C# expressions over Fixture.cs. `#name` is replaced by one of that rule's templates. They are
 * only loosely typed, and few are parenthesised, so the compiler decides what each means and whether it is valid.
 */
type Rule = { readonly leaves: string; readonly branches?: string };

const rules: Readonly<Record<string, Rule>> = {
  any: { leaves: '#num | #num | #num | #int | #int | #bool | #text | #text | #opt | #time | #enum | #dec | #meter' },
  intType: { leaves: 'sbyte | byte | short | ushort | int | int | uint | long | ulong | char' },
  realType: { leaves: 'float | float | double' },
  sign: { leaves: '+ | - | * | / | %' },
  bits: { leaves: '& | ¦ | ^ | << | >> | >>>' },
  order: { leaves: '< | <= | > | >= | == | !=' },
  mode: { leaves: 'ToEven | AwayFromZero | ToZero | ToNegativeInfinity | ToPositiveInfinity' },
  format: { leaves: 'N0 | F2 | P1 | 0.## | G4 | E2 | #,0.0' },
  digit: { leaves: '0 | 1 | 2 | 3' },
  i32: {
    leaves:
      '0 | 1 | 2 | 3 | 7 | 10 | -4 | 100 | 255 | 1_000 | i32 | minus | minus | Small | u8 | i16 | ints.Length | crate.Mass',
    branches: `#i32 #sign #i32 | (#i32 #bits #i32) | (int) #real | (int) (#num) | Loops(#i32) | Copies(#meter) | (#i32).Twice()
      | Convert.ToInt32(#num) | int.Clamp(#i32, -3, 40) | Tally(#ints) | Captured(#i32) | Mutate(#i32) | (ints)[#digit] | Total() | Total(#i32, #i32, 1) | Total(rest: [#i32]) | #ints.Sum() | #ints.Count(x => x > #i32) | #ints.Max() | #ints.FirstOrDefault()
      | #ints.Second() | #ints.Aggregate((a, b) => a * 2 - b) | ints[^1] | ints[#digit] | stock["gold"] | stock.GetValueOrDefault(#text, -1)
      | (stock.TryGetValue("iron", out var n) ? n : 0) | (#text).Length | Math.Sign(#num) | (#time).Minutes | (int) (#enum) | (someInt ?? #i32)
      | (+ #i32).CompareTo(#i32) | Larger<int>(#i32, #i32) | Same<int>(#i32) | Same<Crate>(crate).Mass | crates.Sum(c => c.Mass) | (noInt ??= #i32) | i32++ + i32 | --minus | (#meter).Ticks | Larger(#i32, #i32)`,
  },
  int: {
    leaves: `#i32 | #i32 | i8 | u8 | u16 | u32 | i64 | u64 | letter | 'a' | 5u | 3L | 2UL | 0xFF | 0b101 | 3000000000 | int.MaxValue
      | -2147483648 | long.MinValue | zero`,
    branches: `#int #sign #int | #int #sign #int | (#int #sign #int) | #int #bits #int | - #int | ~#int | (#intType) #int | (#intType) (#num)
      | unchecked((#intType) (#int)) | checked(#int #sign #int) | checked((#intType) (#num)) | (#bool ? #int : #int) | Math.Max(#int, #int) | Math.Abs(#int)
      | Math.Clamp(#int, 1, 50) | (u8 += #step) | (i16 *= 3) | (u32 >>= #i32) | (#time).Ticks | (minus) - #int | (Small) + #int | #i32`,
  },
  step: { leaves: '1 | 100 | u8' },
  // Negative zero is a variable: the compiler has a fault by which a null equals the constant -0.0.
  real: {
    leaves:
      '0.1f | 2.5f | 1e-3f | 3f | 16777217f | f32 | f32 | Freezing | 0.5 | 2.5 | 1e21 | 0.1 | 3d | f64 | minusZero | float.MaxValue | double.NaN | MathF.PI',
  },
  num: {
    leaves: '#int | #real | #real',
    branches: `#num #sign #num | #num #sign #num | #num #sign #num | (#num #sign #num) | - #num | (#realType) #num | (#realType) (#num) | (#realType) (#dec)
      | (#bool ? #num : #num) | (#opt ?? #num) | #i32 switch { < 0 => #num, 1 or 2 => #num, > 2 and < 10 => #num, _ => #num }
      | Math.Min(#num, #num) | Math.Abs(#num) | Math.Floor(#real * #num) | Math.Round(#real * #num) | Math.Round(#real / #i32, #digit)
      | Math.Round(#real * #i32, #digit, MidpointRounding.#mode) | MathF.Round((float) (#num), #digit) | MathF.Ceiling(#num) | Math.Sqrt(#num) | MathF.Sqrt(#int)
      | Math.Pow(#num, #digit) | MathF.Pow(#i32, -2) | Math.Clamp(#num, -1, 2.5f) | Math.Truncate(#real) | float.Round(#i32 / 7f, #digit) | double.Floor(#num) | Convert.ToSingle(#num) | Convert.ToDouble(#dec) | (#num) switch { 2 => #num, _ => #num } | floats.Sum() | floats.Average() | floats.Min()
      | doubles.Sum(d => d * #num) | #ints.Average() | #ints.Sum(x => x * #real) | #ints.Max(x => x / #num) | (#time).TotalSeconds | (#time).TotalMinutes
      | (#time) / (#time) | (float) (#meter) | new Square(#i32).Area() | (f32 *= #i32) | new[] { #num, #num }[0] | (#num, b: #num).b | #int`,
  },
  dec: {
    leaves: 'money | 1.10m | 3m | 0.001m | -2.5m | 79228162514264337593543950m',
    branches:
      '#dec #sign #dec | #dec #sign #int | (#dec #sign #dec) | (decimal) (#num) | Math.Round(#dec, #digit) | Math.Floor(#dec) | Math.Max(#dec, #i32) | - #dec',
  },
  opt: {
    leaves:
      'someInt | noInt | someFloat | noFloat | crate?.Mass | noCrate?.Mass | crate.Price | nothing?.Length | noDelay?.TotalSeconds',
    branches: `#opt #sign #num | #num #sign #opt | (#opt #sign #opt) | - #opt | (#opt ?? #opt) | (float?) #opt | (long?) (#opt) | (#bool ? #opt : null)
      | crates.Max(c => c.Price) | crates.Sum(c => c.Price) | crates.Find(c => c.Mass > #i32)?.Label.Length | (boxed as int?) | (#opt).GetValueOrDefault() | (#opt).Value`,
  },
  bool: {
    leaves: 'true | false | yes | !yes',
    branches: `#num #order #num | #int #order #int | #opt #order #num | #opt == #opt | #opt != null | #bool && #bool | #bool ¦¦ #bool | #bool ^ #bool | !(#bool)
      | (#bool) == (#bool) | #i32 is > 1 and < 8 or -7 | #i32 is not 1 and not 2 | #opt is null | #opt is not null && #bool | minus is < 0 && #bool | #opt is { } v && v > 2
      | boxed is int | boxed is float or string | crate is { Mass: > 5, Label.Length: 3 } | crate is (_, 12, _) | (#i32, #bool) is (> 2, true)
      | (#time) #order (#time) | (#enum) #order (#enum) | (#text) == (#text) | sides.HasFlag(Sides.Right) | #ints.Any(x => x == #i32) | #ints.All(x => x > #i32)
      | #ints.SequenceEqual(#ints) | stock.ContainsValue(#i32) | Equals(#any, #any) | #ints.Contains(#i32) | string.IsNullOrEmpty(#text) | ((maybe & (#bool)) ?? true) | (maybe ¦ (#bool)) == true | crate == crate with { Mass = #i32 }
      | (#num).Equals(#num) | (#i32, 2) == (3, #i32) | #dec #order #dec | float.IsNaN(#int) | (#text).Contains("a")`,
  },
  text: {
    leaves:
      '"a" | "" | "x\\ty\\u00e9" | @"c:\\""q""" | word | nothing | crate.Label | nameof(Fixture.word) | """raw "x" y"""',
    branches: `#text + #any | #num + #text | $"{(#any)}" | $"{{{(#num):#format}}} of {(#int),6}" | $"{(#opt),-5:#format}|" | $@"\\{(#time):c}" | (#num).ToString("#format")
      | (#any).ToString() | (#real).ToString(CultureInfo.InvariantCulture) | Pick(#num) | Pick(#any) | Grade(#num) | (#text ?? #text) | (#text)?.Trim().ToUpper()
      | (#text).Substring(#digit) | (#text).PadLeft(#i32 % 9, '.') | (#text).Replace("a", #text) | string.Join(", ", #ints) | string.Join("/", #any, #any)
      | string.Format("{0:#format} {1,4}", #num, #any) | string.Join("", words.OrderBy(w => w)) | Restock(#text) | Restock("iron") | new Square(2).Kind
      | string.Join(" ", crates.OrderByDescending(c => c.Mass).ThenBy(c => c.Label)) | crates.MinBy(c => c.Mass).Label | $"{(#any, #any)}"
      | string.Join(" ", crates.GroupBy(c => c.Mass).Select(g => g.Key + ":" + g.Count())) | gear switch { Gear.Low => #text, Gear.Middle when #bool => "m", _ => null }
      | Describe(#any) | Wider(#bool ? 1 : #digit) | Wider(#int) | new Late(#i32).Log | Statics.Report | floats.ToString() | stock.ToString() | $"{ints}" | (#enum).ToString("D")`,
  },
  ints: {
    leaves: 'ints | ints | noInts | stock.Values | new[] { 1, Small }',
    branches: `#ints.Where(x => x #order #i32) | #ints.Select(x => x #sign #i32) | #ints.Select((x, i) => x * i) | #ints.OrderBy(x => -x) | #ints.Distinct() | #ints.Skip(#digit)
      | #ints.TakeWhile(x => x != #i32) | #ints.SkipWhile(x => x > #i32) | #ints.TakeLast(#digit) | #ints.Zip(#ints, (a, b) => a - b) | #ints.Union(#ints) | #ints.Intersect(#ints) | #ints.Take(#digit) | #ints.Concat(#ints) | #ints.Except(#ints) | #ints.ToList() | #ints.DefaultIfEmpty() | #ints.Select(Math.Abs) | Countdown(#i32)
      | Enumerable.Range(#digit, #digit) | ((int[]) [#i32, ..#ints]) | #ints.SelectMany(x => new[] { x, 1 }) | #ints.Select(x => { if (x > 2) return 1; return x; })`,
  },
  time: {
    leaves: 'delay | Shift | TimeSpan.Zero | new TimeSpan(1, 2, 3)',
    branches: `TimeSpan.FromSeconds(#num) | TimeSpan.FromMinutes(#num) | TimeSpan.FromMilliseconds(#num) | TimeSpan.FromHours(#real) | TimeSpan.FromDays(#i32)
      | #time + #time | #time - #time | #time * #real | #i32 * #time | #time / #i32 | - #time | (noDelay ?? #time) | (#time).Duration() | new[] { #time, #time }.Min()`,
  },
  enum: {
    leaves: 'gear | sides | Gear.High | Sides.Both | default(Gear)',
    branches:
      '(Gear) (#i32) | (Sides) (#i32) | (sides ¦ Sides.Left) | (sides & ~Sides.Top) | (sides ^ Sides.Both) | gear + 1 | (#bool ? gear : 0) | ++gear',
  },
  meter: {
    leaves: 'meter | new Meter(3) | default(Meter)',
    branches: '(#meter + #i32) | (#meter + #real) | #meter * #num | (Meter) (#num) | new Meter { Ticks = #i32 }',
  },
};

/** `¦` stands for `|`, which separates templates. */
function templates(list: string): string[] {
  return list.split(/\s+\|\s+/).map((template) => template.replaceAll('¦', '|'));
}

/** @param random Gives a whole number below its argument. */
export function randomExpression(random: (below: number) => number, depth: number, name = 'any'): string {
  const { leaves, branches } = rules[name] ?? { leaves: `#${name}` };
  const branching = branches !== undefined && depth > 0 && random(5) > 0;
  const choices = templates(branching ? branches : leaves);
  const template = choices[random(choices.length)] ?? '';
  return template.replace(/#([a-z]\w+)/g, (_, inner: string) =>
    randomExpression(random, depth - Number(branching), inner),
  );
}
