/** Gives a checkout's pages facts to check, since a checkout that has not adopted them has none. */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { componentView } from '../server/game/components/view.ts';
import { componentNames } from '../server/game/prototypes/inherit.ts';
import { guideOf } from '../server/guide/pages/guide.ts';
import { loadSnapshot, type Snapshot } from '../server/index.ts';
import { writePath } from '../shared/expressions/write-path.ts';
import { numbersIn } from '../test/support/numbers-in.ts';

/** One fact a page, each on another entity and, where there is one, another component. Returns what undoes it. */
export async function addFacts(root: string, count: number): Promise<() => void> {
  const snapshot = await loadSnapshot(root);
  const facts = factsOf(snapshot, count);
  const files = new Set([...guideOf(snapshot).entries.values()].flatMap(({ file }) => file ?? []));
  const pages = [...files].filter(({ text }) => text.includes('</Document>')).slice(0, count);
  if (facts.length < count || pages.length < count) throw new Error(`The checkout has no room for ${count} facts.`);
  for (const [index, { path, text }] of pages.entries()) {
    writeFileSync(join(root, path), text.replace('</Document>', `\nIt is ${facts[index]}.\n</Document>`));
  }
  return () => {
    for (const { path, bytes } of pages) writeFileSync(join(root, path), bytes);
  };
}

function factsOf(snapshot: Snapshot, count: number): string[] {
  const entities = snapshot.prototypes.ofKind('entity').filter(({ abstract }) => !abstract);
  const stride = Math.max(1, Math.floor(entities.length / (2 * count)));
  const used = new Set<string>();
  const facts: string[] = [];
  for (const entity of entities.filter((_, index) => index % stride === 0)) {
    const candidates = componentNames(entity).toSorted((a, b) => Number(used.has(a)) - Number(used.has(b)));
    for (const component of candidates) {
      const view = componentView(snapshot, entity, component);
      const number =
        view?.isDescribed &&
        [...numbersIn(view)].find(({ node, typeName }) => node && /^(int|float)$/.test(typeName ?? ''));
      if (!number) continue;
      used.add(component);
      facts.push(`[fact="${writePath('entity', entity.id, [component])}${number.path}"]${number.number()}[/fact]`);
      break;
    }
    if (facts.length === count) break;
  }
  return facts;
}
