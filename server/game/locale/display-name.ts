import type { Prototype } from '../prototypes/prototype.ts';
import type { Locales } from './locales.ts';

/** The name that players see. Empty if the prototype has none. */
export function displayName({ locales }: { readonly locales: Locales }, prototype: Prototype): string {
  if (prototype.abstract) return '';
  const localiser = locales.localiser();
  if (prototype.kind === 'entity') return localiser.entityName(prototype);
  const name = prototype.own.text('name');
  return name ? localiser.message(name) : '';
}
