/** Authors' colours: read as the engine reads them, and written back only as numbers, so they can't carry CSS. */
import { colorNames } from './color-names.ts';

/** Red, green and blue from 0 to 255, and alpha from 0 to 1. */
export type Color = readonly [number, number, number, number];

export const black: Color = [0, 0, 0, 1];
export const white: Color = [255, 255, 255, 1];

/** The lightest surface that page.css puts behind text, and its colours for text. */
export const palette = {
  surface: [37, 40, 48, 1],
  text: [226, 228, 233, 1],
  muted: [164, 170, 182, 1],
  link: [138, 180, 248, 1],
  heading: [217, 186, 124, 1],
} as const satisfies Record<string, Color>;

/** `#rgb`, `#rgba`, `#rrggbb` or `#rrggbbaa`. */
export function hexColor(text: string): Color | undefined {
  if (!/^#([0-9a-f]{3,4}|[0-9a-f]{6}|[0-9a-f]{8})$/i.test(text)) return undefined;
  const digits = text.length > 5 ? text.slice(1) : text.slice(1).replace(/./g, '$&$&');
  const byte = (index: number): number => Number.parseInt(digits.slice(index * 2, index * 2 + 2) || 'ff', 16);
  return [byte(0), byte(1), byte(2), byte(3) / 255];
}

export function namedOrHexColor(text: string): Color | undefined {
  return hexColor(colorNames.get(text.toLowerCase()) ?? text);
}

export function cssColor([red, green, blue]: Color): string {
  return `#${((1 << 24) | (red << 16) | (green << 8) | blue).toString(16).slice(1)}`;
}

/** The opaque colour that `color` makes over `background`. */
export function over(color: Color, background: Color): Color {
  return mix(background, color, color[3]);
}

/** WCAG asks for 4.5; the rest is room for rounding. */
const enoughContrast = 4.55;

/** `color`, moved towards white (or black, on a light background) no further than it takes to be legible. */
export function legible(color: Color, background: Color): Color {
  const start = over(color, background);
  const behind = luminance(background);
  const goal = contrast(1, behind) >= contrast(0, behind) ? white : black;
  for (let step = 0; step < 25; step++) {
    const candidate = mix(start, goal, step / 25);
    if (contrast(luminance(candidate), behind) >= enoughContrast) return candidate;
  }
  return goal;
}

function mix(from: Color, to: Color, share: number): Color {
  const channel = (index: 0 | 1 | 2): number => Math.round(from[index] + (to[index] - from[index]) * share);
  return [channel(0), channel(1), channel(2), 1];
}

/** Of two luminances. */
function contrast(first: number, second: number): number {
  const ratio = (first + 0.05) / (second + 0.05);
  return Math.max(ratio, 1 / ratio);
}

function luminance(color: Color): number {
  return 0.2126 * linear(color[0]) + 0.7152 * linear(color[1]) + 0.0722 * linear(color[2]);
}

function linear(byte: number): number {
  return byte <= 10 ? byte / 3294.6 : ((byte / 255 + 0.055) / 1.055) ** 2.4;
}
