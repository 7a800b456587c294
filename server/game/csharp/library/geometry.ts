/** `Vector2`, `Vector2i`, `Angle` and `Color`. */
import { namedOrHexColor } from '../../../../shared/markup/color.ts';
import type { Instance } from '../runtime/data.ts';
import { structOf } from '../runtime/objects.ts';
import { thrown } from '../runtime/unknown.ts';
import { builtin, type LibraryType } from './library.ts';

const namespace = 'Robust.Shared.Maths';

function equality(name: string, fields: readonly string[]): string {
  const same = fields.map((field) => `a.${field} == b.${field}`).join(' && ');
  return `
    static bool operator ==(${name} a, ${name} b) => ${same};
    static bool operator !=(${name} a, ${name} b) => !(a == b);`;
}

function vector(name: string, part: string): string {
  const pairwise = [...'+-*/'].map(
    (sign) => `static ${name} operator ${sign}(${name} a, ${name} b) => new(a.X ${sign} b.X, a.Y ${sign} b.Y);`,
  );
  const scaled = [...'*/'].map(
    (sign) => `static ${name} operator ${sign}(${name} a, ${part} by) => new(a.X ${sign} by, a.Y ${sign} by);`,
  );
  return `
    ${part} X;
    ${part} Y;
    ${name}(${part} x, ${part} y) { X = x; Y = y; }
    static ${name} Zero => new(0, 0);
    static ${name} One => new(1, 1);
    static ${name} operator -(${name} a) => new(-a.X, -a.Y);
    ${[...pairwise, ...scaled].join('\n')}${equality(name, ['X', 'Y'])}`;
}

const vector2 = `${vector('Vector2', 'float')}
  Vector2(float value) { X = value; Y = value; }
  static Vector2 Create(float x, float y) => new(x, y);
  static Vector2 UnitX => new(1, 0);
  static Vector2 UnitY => new(0, 1);
  static Vector2 operator *(float by, Vector2 a) => a * by;
  float LengthSquared() => X * X + Y * Y;
  float Length() => MathF.Sqrt(LengthSquared());`;

const vector2i = `${vector('Vector2i', 'int')}
  static Vector2i Up => new(0, 1);
  static Vector2i Down => new(0, -1);
  static Vector2i Left => new(-1, 0);
  static Vector2i Right => new(1, 0);
  static Vector2 operator *(Vector2i a, float by) => new(a.X * by, a.Y * by);
  static Vector2 operator /(Vector2i a, float by) => new(a.X / by, a.Y / by);
  static implicit operator Vector2(Vector2i a) => new(a.X, a.Y);
  static implicit operator Vector2i((int, int) pair) => new(pair.Item1, pair.Item2);
  static explicit operator Vector2i(Vector2 a) => new((int) a.X, (int) a.Y);`;

/** Quarter turns come out the same as the engine's exact ones. */
const angle = `
  double Theta;
  Angle(double theta) { Theta = theta; }
  static Angle Zero => new(0.0);
  static Angle FromDegrees(double degrees) => new(MathHelper.DegreesToRadians(degrees));
  double Degrees => MathHelper.RadiansToDegrees(Theta);
  static implicit operator double(Angle a) => a.Theta;
  static implicit operator Angle(double radians) => new(radians);
  static implicit operator Angle(float radians) => new((double) radians);
  static Angle operator +(Angle a, Angle b) => new(a.Theta + b.Theta);
  static Angle operator -(Angle a, Angle b) => new(a.Theta - b.Theta);
  static Angle operator -(Angle a) => new(-a.Theta);${equality('Angle', ['Theta'])}`;

const color = `
  float R;
  float G;
  float B;
  float A;
  Color(float r, float g, float b, float a = 1) { R = r; G = g; B = b; A = a; }
  Color(byte r, byte g, byte b, byte a = 255) : this(r / 255f, g / 255f, b / 255f, a / 255f) {}
  Color WithAlpha(float newA) => new(R, G, B, newA);
  Color WithAlpha(byte newA) => new(R, G, B, newA / 255f);${equality('Color', [...'RGBA'])}`;

export function geometryTypes(): LibraryType[] {
  const fromText = (isHex: boolean) => (text: string | null) => {
    const parsed = text?.startsWith('#') === isHex ? parseColor(text) : undefined;
    if (!parsed) throw thrown('ArgumentException (not a colour)');
    return parsed;
  };
  return [
    { namespace: 'System.Numerics', header: 'struct Vector2', code: vector2 },
    { namespace, header: 'struct Vector2i', code: vector2i },
    { namespace, header: 'readonly struct Angle', code: angle },
    {
      namespace,
      header: 'struct Color',
      code: color,
      natives: {
        'static Color FromHex(string hexColor)': fromText(true),
        'static Color FromName(string colorname)': fromText(false),
      },
      nativesNamed: (name) =>
        /^[A-Z]\w+$/.test(name) && namedOrHexColor(name) ? { [`static Color ${name}`]: () => parseColor(name) } : {},
    },
  ];
}

export function parseColor(text: string): Instance | undefined {
  const parsed = namedOrHexColor(text);
  if (!parsed) return undefined;
  const [red, green, blue, alpha] = parsed;
  return structOf(builtin('Color'), [red / 255, green / 255, blue / 255, alpha].map(Math.fround));
}
