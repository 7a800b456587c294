/** Loads liquidjs, which only a project with templates needs. Checks are synchronous, so it is loaded beforehand. */
import type * as Liquid from 'liquidjs';

let loaded: typeof Liquid | undefined;

export async function loadLiquid(): Promise<void> {
  loaded ??= await import('liquidjs');
}

export function liquidjs(): typeof Liquid {
  if (!loaded) throw new Error('loadLiquid() has not finished.');
  return loaded;
}
