/** C#'s `decimal`: a 96-bit integer and a scale, which shows as trailing zeros. */
import { thrown } from './unknown.ts';

const largest = 2n ** 96n - 1n;
const largestScale = 28;

export type Rounding = 'toEven' | 'awayFromZero' | 'toZero' | 'down' | 'up';

const power = (exponent: number): bigint => 10n ** BigInt(exponent);
const magnitude = (value: bigint): bigint => (value < 0n ? -value : value);

export class Decimal {
  constructor(
    readonly digits: bigint,
    readonly scale = 0,
    /** A zero has a sign too. It never prints, but a conversion to double keeps it. */
    readonly negative = digits < 0n,
  ) {}

  /** From digits with an optional sign, point and exponent. */
  static parse(text: string): Decimal {
    const [mantissa = '', exponent = '0'] = text.toLowerCase().split('e');
    const [whole = '', fraction = ''] = mantissa.split('.');
    const scale = fraction.length - Number(exponent);
    if (text.length > 400 || Math.abs(scale) > 400) throw thrown('OverflowException');
    const digits = BigInt(whole + fraction);
    return scale < 0 ? fitted(digits * power(-scale), 0) : fitted(digits, scale);
  }

  /** .NET keeps 7 digits of a float and 15 of a double. */
  static fromReal(value: number, significantDigits: number): Decimal {
    if (!Number.isFinite(value)) throw thrown('OverflowException');
    const size = Math.abs(value);
    if (size < 2 ** -95) return new Decimal(0n);
    // It guesses the power of ten from the binary exponent, then corrects it. Each step rounds, which can show.
    const rough = Math.floor(Math.log2(size));
    const exponent = 2 ** rough > size ? rough : rough + 1;
    let shift = Math.min(largestScale, significantDigits - 1 - ((exponent * 19_728) >> 16));
    if (shift === -1 && size < 10 ** significantDigits) shift = 0;
    let scaled = shift < 0 ? value / Number(`1e${-shift}`) : value * Number(`1e${shift}`);
    if (Math.abs(scaled) < 10 ** (significantDigits - 1) && shift < largestScale) {
      shift++;
      scaled *= 10;
    }
    const nearest = Math.round(scaled);
    const even = nearest - scaled === 0.5 && nearest % 2 !== 0 ? nearest - 1 : nearest;
    return Decimal.parse(`${even}e${-shift}`).trimmed(Math.max(0, shift - significantDigits + 1));
  }

  add(other: Decimal): Decimal {
    const scale = Math.max(this.scale, other.scale);
    return fitted(this.at(scale) + other.at(scale), scale).signedIfZero(this.negative);
  }

  negate(): Decimal {
    return new Decimal(-this.digits, this.scale, !this.negative);
  }

  multiply(other: Decimal): Decimal {
    const product = fitted(this.digits * other.digits, this.scale + other.scale);
    // .NET drops the scale of a zero product unless both factors fit in 32 bits.
    const small = magnitude(this.digits) < 2n ** 32n && magnitude(other.digits) < 2n ** 32n;
    const keepsScale = small ? this.scale + other.scale <= largestScale + 19 : this.digits * other.digits !== 0n;
    return keepsScale ? product.signedIfZero(this.negative !== other.negative) : new Decimal(0n);
  }

  divide(other: Decimal): Decimal {
    return this.quotient(other).signedIfZero(this.negative !== other.negative);
  }

  remainder(other: Decimal): Decimal {
    if (other.digits === 0n) throw thrown('DivideByZeroException');
    const scale = Math.max(this.scale, other.scale);
    if (magnitude(this.at(scale)) < magnitude(other.at(scale))) return this;
    return fitted(this.at(scale) % other.at(scale), scale).signedIfZero(this.negative);
  }

  compare(other: Decimal): number {
    const scale = Math.max(this.scale, other.scale);
    return Math.sign(Number(this.at(scale) - other.at(scale)));
  }

  round(scale: number, rounding: Rounding): Decimal {
    return scale >= this.scale
      ? this
      : new Decimal(roundedQuotient(this.digits, power(this.scale - scale), rounding), scale, this.negative);
  }

  toNumber(): number {
    const size = magnitude(this.digits);
    const whole = Number(BigInt.asUintN(64, size)) + Number(size >> 64n) * 2 ** 64;
    return (this.negative ? -whole : whole) / Number(power(this.scale));
  }

  toString(): string {
    const digits = String(magnitude(this.digits)).padStart(this.scale + 1, '0');
    const point = digits.length - this.scale;
    return `${this.digits < 0n ? '-' : ''}${digits.slice(0, point)}${this.scale > 0 ? '.' : ''}${digits.slice(point)}`;
  }

  trimmed(leastScale: number): Decimal {
    let { digits, scale } = this;
    for (; scale > leastScale && digits % 10n === 0n; scale--) digits /= 10n;
    return new Decimal(digits, scale);
  }

  private quotient(other: Decimal): Decimal {
    if (other.digits === 0n) throw thrown('DivideByZeroException');
    const least = Math.max(0, this.scale - other.scale);
    const dividendAt = (scale: number): bigint => this.digits * power(scale + other.scale - this.scale);
    if (dividendAt(least) % other.digits === 0n) return fitted(dividendAt(least) / other.digits, least);
    for (let scale = largestScale; scale >= 0 && scale >= least; scale--) {
      const digits = roundedQuotient(dividendAt(scale), other.digits, 'toEven');
      if (magnitude(digits) <= largest) return new Decimal(digits, scale).trimmed(0);
    }
    throw thrown('OverflowException');
  }

  private signedIfZero(negative: boolean): Decimal {
    return this.digits === 0n ? new Decimal(0n, this.scale, negative) : this;
  }

  private at(scale: number): bigint {
    return this.digits * power(scale - this.scale);
  }
}

function fitted(digits: bigint, scale: number): Decimal {
  for (let kept = Math.min(scale, largestScale); kept >= 0; kept--) {
    const rounded = roundedQuotient(digits, power(scale - kept), 'toEven');
    if (magnitude(rounded) <= largest) return new Decimal(rounded, kept);
  }
  throw thrown('OverflowException');
}

function roundedQuotient(dividend: bigint, divisor: bigint, rounding: Rounding): bigint {
  const quotient = dividend / divisor;
  const twiceLeft = 2n * magnitude(dividend % divisor);
  if (twiceLeft === 0n) return quotient;
  const negative = dividend < 0n !== divisor < 0n;
  const size = magnitude(divisor);
  const outward = {
    toEven: twiceLeft > size || (twiceLeft === size && quotient % 2n !== 0n),
    awayFromZero: twiceLeft >= size,
    toZero: false,
    down: negative,
    up: !negative,
  }[rounding];
  return outward ? quotient + (negative ? -1n : 1n) : quotient;
}
