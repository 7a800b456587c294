/** The prototypes that a page is about: those that it embeds, tags or names, and those that these refer to. */
import { cached } from '../../../shared/cache.ts';
import { groupBy } from '../../../shared/group-by.ts';
import { pageTags } from '../../../shared/page/page-uses.ts';
import { dataTagName, readDataTag } from '../../../shared/tags/data-tag.ts';
import type { Prototype } from '../../game/prototypes/prototype.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { YamlScalar } from '../../game/yaml/nodes.ts';
import { pageEmbeds } from '../../guide/pages/page-embeds.ts';
import { parsedPage } from '../../guide/pages/parsed-page.ts';
import type { PageVersion } from '../diff/page-changes.ts';
import { namedIn } from './names.ts';
import { referencesOf } from './references.ts';

/**
 * From the closest tie to the loosest. A page features what it shows, if that is only a few. `described` is the tie of
 * one sentence to one field, whose words it uses.
 */
export type Tie = 'featured' | 'shown' | 'named' | 'described' | 'referenced';

export function isShown(tie: Tie): boolean {
  return tie === 'featured' || tie === 'shown';
}

/** A mob names its body, and the body its organs. */
const referenceHops = 2;
const mostFeatured = 3;

export function subjectsOf(snapshot: Snapshot, page: PageVersion): Map<Prototype, Tie> {
  const subjects = new Map<Prototype, Tie>();
  const add = (tie: Tie, prototypes: readonly Prototype[]): void => {
    for (const prototype of prototypes) if (!subjects.has(prototype)) subjects.set(prototype, tie);
  };
  let reached = [...new Set(shownOn(snapshot, page))];
  add(reached.length <= mostFeatured ? 'featured' : 'shown', reached);
  add(
    'named',
    entitiesByGuide(snapshot)
      .get(page.id)
      ?.map(({ entity }) => entity) ?? [],
  );
  for (const { typed } of page.sentences) add('named', namedIn(snapshot, typed));
  for (let hop = 0; hop < referenceHops; hop++) {
    reached = [...new Set(reached.flatMap((prototype) => referencesOf(snapshot, prototype)))];
    add('referenced', reached);
  }
  return subjects;
}

function shownOn(snapshot: Snapshot, { file }: PageVersion): Prototype[] {
  const embedded = pageEmbeds(snapshot, file, snapshot.cultures.locale).flatMap(({ view, data }) =>
    view.prototypes(data),
  );
  const tagged = pageTags(parsedPage(file)).flatMap(({ tag }) => {
    const read = tag.name === dataTagName ? readDataTag(tag) : undefined;
    return read?.kind === 'value' ? { kind: 'entity', id: read.path.prototype } : [];
  });
  return [...tagged, ...embedded].flatMap(({ kind, id }) => snapshot.prototypes.get(kind, id) ?? []);
}

/** The entities whose help button opens each guide entry. */
const entitiesByGuide = cached((snapshot: Snapshot) => {
  const uses = snapshot.prototypes
    .ofKind('entity')
    .filter(({ ownComponentNames }) => ownComponentNames.includes('GuideHelp'))
    .flatMap((entity) =>
      (entity.ownComponents.get('GuideHelp')?.items('guides') ?? []).map((guide) => ({ entity, guide })),
    );
  return groupBy(uses, ({ guide }) => (guide instanceof YamlScalar ? guide.text : undefined));
});
