/** Where the matcher looks besides what the page brings up: all over the project, or in what a change edited. */
import { memoize } from '../../../../shared/memoize.ts';
import type { Pacer } from '../../../base/pacer.ts';
import { componentNames } from '../../../game/prototypes/inherit.ts';
import type { Prototype } from '../../../game/prototypes/prototype.ts';
import type { Snapshot } from '../../../game/snapshot/snapshot.ts';
import type { Holder } from '../sources/holders.ts';
import { topicsOf } from '../sources/topics.ts';
import type { Mention } from '../text/mentions.ts';
import { rootsOf } from '../text/words.ts';
import { rarity } from './fit.ts';
import type { Words } from './page-context.ts';
import { isStat } from './repeats.ts';
import type { Subject } from './subjects.ts';
import { agreementWeights, subjectWeights, tieWeights } from './weights.ts';

export interface Scope {
  /** The holders that the text may describe without showing or naming them. */
  described(mention: Mention, words: Words, pacer: Pacer): Promise<Subject[]>;
  /** Whether a component or kind is worth reading in a prototype that the page only touches on. */
  wants(name: string): boolean;
  /** Whether to follow the references of a page that shows these. */
  follows(shown: ReadonlySet<Prototype>): boolean;
}

export function described(holder: Holder, weight: number): Subject {
  return { holder, tie: 'described', start: holder.prototype, hops: 0, via: '', isNamed: false, weight };
}

export function wholeProject(snapshot: Snapshot): Scope {
  return {
    wants: () => true,
    follows: () => true,
    async described(mention, { wide, page }, pacer): Promise<Subject[]> {
      if (isStat(mention)) return [];
      const topics = await topicsOf(snapshot, pacer);
      const isRare = rarity(mention.number.value) >= agreementWeights.moreDigits;
      const found = [
        ...topics
          .find(wide, page)
          .map(({ topic, match }) => ({ topic, weight: tieWeights.described + match * subjectWeights.description })),
        ...(isRare ? topics.withLiteral(mention.number) : []).map((topic) => ({
          topic,
          weight: subjectWeights.literal,
        })),
      ];
      const subjects: Subject[] = [];
      for (const { topic, weight } of found) {
        subjects.push(...topic.holders().map((holder) => described(holder, weight)));
        await pacer.pause();
      }
      return subjects;
    },
  };
}

export function onlyEdited(edited: readonly Holder[]): Scope {
  const names = new Set(edited.map(({ name }) => name));
  const nameable = edited.filter(({ prototype }) => !prototype?.abstract);
  const has = (prototype: Prototype, name: string): boolean =>
    prototype.kind === name || componentNames(prototype).includes(name);
  return {
    wants: (name) => names.has(name),
    follows: memoize((shown: ReadonlySet<Prototype>) =>
      edited.some(({ prototype, name }) => prototype && ![...shown].some((each) => has(each, name))),
    ),
    async described({ passage }, { wide }): Promise<Subject[]> {
      return (passage.isCaption ? [] : nameable).map((holder) => {
        const id = rootsOf(holder.prototype?.id ?? '');
        const match = id.filter((root) => wide.has(root)).length / Math.max(1, id.length);
        return described(holder, tieWeights.described + subjectWeights.edited + match);
      });
    },
  };
}
