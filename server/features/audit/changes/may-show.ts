/** Quick tests of whether a number could show an edited field. They spare the matcher nearly every number. */

import { componentNames } from '../../../game/prototypes/inherit.ts';
import type { Snapshot } from '../../../game/snapshot/snapshot.ts';
import { conversionsFor } from '../sources/conversions.ts';
import { fitOf } from '../sources/fit.ts';
import type { Holder } from '../sources/holders.ts';
import { embedded, type Mention } from '../text/mentions.ts';
import { asTyped } from '../text/units.ts';

export function mayShowOneOf(snapshot: Snapshot, mention: Mention, edited: readonly Holder[]): boolean {
  const { number, unit, direction } = mention;
  const conversions = conversionsFor(mention);
  const fits = edited.some(({ contents }) =>
    contents.fields.some((field) => {
      const quantity = asTyped(field.quantity);
      if (unit.quantity && quantity && quantity !== 'length' && quantity !== unit.quantity) return false;
      return conversions(field).some(({ apply }) => fitOf(number, apply(field.value)) !== 'differs');
    }),
  );
  // "25% slower" compares two fields, and equals neither.
  return fits || (unit.quantity === 'share' && direction !== 0 && mayCompare(snapshot, mention, edited));
}

function mayCompare(snapshot: Snapshot, mention: Mention, edited: readonly Holder[]): boolean {
  const set = edited.filter(({ prototype, contents }) => prototype && contents.fields.some(({ isSet }) => isSet));
  return set.some(isOnPage(snapshot, mention));
}

/** Whether the page embeds anything with a holder's component or kind. One with no embeds may name anything. */
function isOnPage(snapshot: Snapshot, { page }: Mention): (holder: Holder) => boolean {
  const shown = [...new Set(page.passages.flatMap(({ embeds }) => embeds))].flatMap((embed) =>
    embedded(snapshot, embed),
  );
  const names = new Set(shown.flatMap((prototype) => [prototype.kind, ...componentNames(prototype)]));
  return ({ name }) => shown.length === 0 || names.has(name);
}
