/** The dotted spelling of a value: `Prototype.Component.Member:Format`. */
import type { ValuePath } from '../value.ts';

export interface ValueReference {
  readonly path: ValuePath;
  readonly format?: string;
}

/** The format starts after the first colon. The path splits from the right, as a prototype's id may hold dots. */
export function parseDottedPath(text: string): ValueReference | undefined {
  const colon = text.indexOf(':');
  const names = (colon < 0 ? text : text.slice(0, colon)).split('.');
  const member = names.pop();
  const component = names.pop();
  const prototype = names.join('.');
  if (!prototype || !component || !member) return undefined;
  const format = colon < 0 ? '' : text.slice(colon + 1);
  return { path: { prototype, component, member }, ...(format && { format }) };
}

export function dottedPath({ prototype, component, member }: ValuePath): string {
  return `${prototype}.${component}.${member}`;
}
