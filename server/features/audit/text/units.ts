/** The quantity that a field's name suggests. */
import type { Quantity } from '../../../../shared/units.ts';
import { rootsOf } from './words.ts';

const fieldWords: Record<Quantity, string> = {
  time: 'time timer delay duration cooldown interval lifetime period seconds minutes accumulator timeout',
  power: 'power supply load draw watt wattage energy joules charge output',
  pressure: 'pressure atmosphere kpa',
  temperature: 'temp temperature',
  distance: 'range radius distance',
  length: 'length',
  speed: 'speed velocity',
  angle: 'angle arc spread rotation',
  volume: 'volume vol quantity',
  share: 'chance prob probability percent percentage fraction ratio efficiency reduction resistance bonus penalty',
  factor: 'coefficient modifier multiplier factor',
};

const quantityByRoot = new Map(
  Object.entries(fieldWords).flatMap(([quantity, words]) => rootsOf(words).map((root) => [root, quantity as Quantity])),
);

/** The last telling word wins: a `PowerDelay` is a time. */
export function quantityNamed(roots: readonly string[]): Quantity | undefined {
  return roots.map((root) => quantityByRoot.get(root)).findLast((quantity) => quantity !== undefined);
}

/** As a page gives it: a factor is typed as a percentage. */
export function asTyped(quantity: Quantity | undefined): Quantity | undefined {
  return quantity === 'factor' ? 'share' : quantity;
}
