/** Gathers the holders that a number could be about, each with how the page brings it up. */
import type { Pacer } from '../../../base/pacer.ts';
import { componentNames } from '../../../game/prototypes/inherit.ts';
import type { Prototype } from '../../../game/prototypes/prototype.ts';
import type { Snapshot } from '../../../game/snapshot/snapshot.ts';
import { defaultsOf } from '../sources/defaults.ts';
import type { Contents } from '../sources/fields.ts';
import { holdersOf } from '../sources/holders.ts';
import { displayName, type NameIndex, prototypeNames } from '../sources/names.ts';
import { type Reached, reachOf, writes } from '../sources/reach.ts';
import type { Mention } from '../text/mentions.ts';
import { rootsOf, stemsOf } from '../text/words.ts';
import { mostEmbeds, type PageContexts, type Words } from './page-context.ts';
import { isStat } from './repeats.ts';
import type { Scope } from './scope.ts';
import { subjectWeights, type Tie, tieWeights } from './weights.ts';

export interface Subject extends Reached {
  readonly tie: Tie;
  /** What the page brings up: the holder's prototype, or one that leads to it. */
  readonly start: Prototype | undefined;
  /** Whether the sentence has the whole name of `start`. */
  readonly isNamed: boolean;
  readonly weight: number;
}

export interface Subjects {
  /** Each holder's numbers come once, by their strongest tie. */
  readonly all: readonly Subject[];
  /** Those that the number's block is about: its embeds, or else what its row, heading or page is named after. */
  readonly owned: readonly Subject[];
}

interface Bond {
  readonly tie: Tie;
  readonly weight: number;
}

const mostHops: Record<Tie, number> = { block: 2, titled: 2, named: 1, section: 1, page: 0, assumed: 0, described: 0 };
const mostNamesakes = 4;
/** How much of a sentence is read for names, on either side of the number. */
const sentenceReach = 300;

export class SubjectFinder {
  constructor(
    private readonly snapshot: Snapshot,
    private readonly contexts: PageContexts,
    private readonly scope: Scope,
  ) {}

  async subjectsOf(mention: Mention, words: Words, pacer: Pacer): Promise<Subjects> {
    const { passage, page, sentence, number } = mention;
    const { titles, shown, featured } = this.contexts.of(page);
    const names = await prototypeNames(this.snapshot, pacer);
    const named = namedIn(
      sentence.slice(Math.max(0, number.start - sentenceReach), number.end + sentenceReach),
      names,
      shown,
    );
    const titled = [passage.cell?.title ?? '', passage.headings[0] ?? '', ...titles].map((title) =>
      namedIn(title, names, shown),
    );
    const labelled = namedByLabel(mention, names, shown);
    const embeds = this.contexts.shown(passage.embeds);
    const block =
      labelled.length > 0 ? labelled : (inOrder(mention, embeds, named.flat()) ?? this.narrowed(mention, embeds));
    const best = new Map<Contents, Subject>();
    const offer = (subject: Subject): void => {
      const known = best.get(subject.holder.contents);
      if (!known || known.weight < subject.weight) best.set(subject.holder.contents, subject);
    };
    for (const [start, { tie, weight }] of this.broughtUp(mention, named, titled.flat(), block)) {
      const isNamed = named.some((namesakes) => namesakes.includes(start));
      const ownNames = new Set((tie === 'assumed' ? featured : [start]).flatMap(componentNames));
      for (const { holder, hops, via } of await this.reach(mention, start, tie, pacer)) {
        // A page that shows a mob means that one, and not the default mob or one that it turns into.
        const isShadowed =
          (tie === 'assumed' || (hops > 0 && !isStat(mention))) && ownNames.has(holder.component ?? '');
        const penalty = hops * subjectWeights.hop + (isShadowed ? subjectWeights.shadowed : 0);
        offer({ holder, tie, start, hops, via, isNamed, weight: weight + penalty });
      }
    }
    for (const subject of await this.scope.described(mention, words, pacer)) offer(subject);

    const candidates = [block, ...titled.map((each) => each.flat())];
    const owners = new Set(candidates.find(({ length }) => length > 0));
    const all = [...best.values()];
    return { all, owned: all.filter(({ start, tie }) => start && owners.has(start) && tie !== 'described') };
  }

  /** Of a gallery, "Butter: 30 milk" is about the stick of butter. A label that the page repeats is a stat's. */
  private narrowed({ labelText, label, page, passage }: Mention, embeds: Prototype[]): Prototype[] {
    if (embeds.length < 3 || page.mentions.some((other) => other.label === label && other.passage !== passage))
      return embeds;
    const roots = rootsOf(labelText);
    const met = embeds.map(
      (each) => rootsOf(displayName(this.snapshot, each)).filter((root) => roots.includes(root)).length,
    );
    return embeds.filter((_, at) => met[at] === Math.max(...met));
  }

  private async reach(mention: Mention, start: Prototype, tie: Tie, pacer: Pacer): Promise<Reached[]> {
    // A stat is about its embed, or about what that carries or fires.
    if (isStat(mention) && tie !== 'block' && tie !== 'named') return [];
    // A species or a job is named for the mob that it leads to, but an entity only for itself.
    const hops =
      tie === 'named' && start.kind === 'entity' ? 0 : mostHops[tie] + Number(isStat(mention) && tie === 'block');
    const follows = isStat(mention) || this.scope.follows(this.contexts.of(mention.page).shown);
    if (hops > 0 && follows) return reachOf(this.snapshot, start, hops, pacer);
    if (tie === 'block') return reachOf(this.snapshot, start, 0, pacer);
    await pacer.pause();
    const isPassing = (tie === 'page' || tie === 'assumed') && start.kind === 'entity';
    const wants = (name: string): boolean =>
      this.scope.wants(name) && (!isPassing || writes(this.snapshot, start, name, 'number'));
    return holdersOf(this.snapshot, start, wants).map((holder) => ({ holder, hops: 0, via: '' }));
  }

  private broughtUp(
    mention: Mention,
    named: readonly Prototype[][],
    titled: readonly Prototype[][],
    block: readonly Prototype[],
  ): Map<Prototype, Bond> {
    const { passage, page, closeness } = mention;
    const { featured, shown } = this.contexts.of(page);
    const found = new Map<Prototype, Bond>();
    const add = (tie: Tie, prototypes: readonly Prototype[]): void => {
      const weight = tieWeights[tie] + subjectWeights.crowd * Math.log(prototypes.length);
      for (const prototype of prototypes) {
        if (weight > (found.get(prototype)?.weight ?? -Infinity)) found.set(prototype, { tie, weight });
      }
    };
    add('block', block);

    // A caption is about its own embed.
    if (passage.isCaption) return found;
    add('section', this.contexts.shown(passage.sectionEmbeds));
    add('section', featured);
    for (const prototype of defaultsOf(this.snapshot)) add('assumed', [prototype]);
    add('page', [...shown].slice(0, mostEmbeds * 2));
    for (const namesakes of titled) add('titled', namesakes);
    for (const namesakes of named) add('named', namesakes);

    // "Field generator" is enough for the containment field generator that the page shows.
    for (const [prototype, known] of found) {
      const roots = shown.has(prototype) ? rootsOf(displayName(this.snapshot, prototype)) : [];
      const spoken = roots.filter((root) => closeness.has(root)).length / roots.length;
      if (!(spoken > 0)) continue;
      const tie = spoken === 1 && known.tie === 'page' ? 'named' : known.tie;
      const weight = spoken === 1 ? tieWeights[tie] : known.weight;
      found.set(prototype, { tie, weight: weight + subjectWeights.shownAndNamed * spoken });
    }
    return found;
  }
}

/** Under four embeds, four lines that each give the same stat are theirs in turn, unless a line names another. */
function inOrder(mention: Mention, embeds: readonly Prototype[], named: readonly Prototype[]): Prototype[] | undefined {
  const { page, passage, qualifier } = mention;
  if (embeds.length < 3 || qualifier === '' || passage.cell || passage.isCaption) return undefined;
  const alike = page.mentions.filter(
    (other) => other.passage.embeds === passage.embeds && other.qualifier === qualifier,
  );
  const lines = [...new Set(alike.map((other) => other.passage))];
  const own = lines.length === embeds.length ? embeds[lines.indexOf(passage)] : undefined;
  const spoken = embeds.filter((each) => named.includes(each));
  return own && (spoken.length === 0 || spoken.includes(own)) ? [own] : undefined;
}

/** "Dough: 15 flour" is about dough. A label that the page repeats is a stat's, whatever else has that name. */
function namedByLabel(mention: Mention, names: NameIndex<Prototype>, shown: ReadonlySet<Prototype>): Prototype[] {
  const { labelText, label, passage, page } = mention;
  const isName = names.find(labelText).some(({ words }) => words === stemsOf(labelText).length);
  if (!isName || page.mentions.some((other) => other.label === label && other.passage !== passage)) return [];
  const named = namedIn(labelText, names, shown).flat();
  const isList =
    passage.embeds.length !== 1 && named.some(({ kind }) => kind === 'entity' || passage.embeds.length === 0);
  return isList || named.some((prototype) => shown.has(prototype)) ? named : [];
}

/** For each longest name in the text, the prototypes that have it. Of many, those that the page shows, or the plainest. */
function namedIn(text: string, names: NameIndex<Prototype>, shown: ReadonlySet<Prototype>): Prototype[][] {
  const namings = names.find(text);
  return namings
    .filter(
      (inner) =>
        !namings.some(({ start, end, words }) => words > inner.words && start <= inner.start && inner.end <= end),
    )
    .map(({ items }) => {
      const entities = items.filter(({ kind }) => kind === 'entity');
      const onPage = entities.filter((item) => shown.has(item));
      const plainest = onPage.length > 0 ? onPage : entities.sort((a, b) => a.id.length - b.id.length);
      return [
        ...plainest.slice(0, mostNamesakes),
        ...items.filter(({ kind }) => kind !== 'entity' && kind !== 'guideEntry'),
      ];
    });
}
