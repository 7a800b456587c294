/** Every entity that a page can name, compact enough for a browser to search whole. Pictures come on request. */
import { memoize } from '../../../shared/memoize.ts';
import type { PrototypeList } from '../../../shared/protocol/desk.ts';
import type { Picture } from '../../../shared/render/embeds/picture.tsx';
import { Pacer } from '../../base/pacer.ts';
import type { Localiser } from '../../game/locale/localiser.ts';
import type { Prototype } from '../../game/prototypes/prototype.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { drawEntity } from '../../guide/sprites/pictures.ts';

type Row = PrototypeList['prototypes'][number];

const rowOf = memoize((localiser: Localiser) =>
  memoize((entity: Prototype): Row => [entity.id, localiser.entityName(entity), localiser.entitySuffix(entity)]),
);

export async function prototypeList({ prototypes, locales }: Snapshot, locale: string): Promise<PrototypeList> {
  const pacer = new Pacer();
  const describe = rowOf(locales.localiser(locale));
  const rows: Row[] = [];
  for (const entity of prototypes.ofKind('entity')) {
    if (!entity.abstract) rows.push(describe(entity));
    await pacer.pause();
  }
  return { prototypes: rows.sort(([a], [b]) => (a < b ? -1 : 1)) };
}

/** First frames only: a list of moving pictures is restless, and slow to scroll. */
export async function entityPictures(
  snapshot: Snapshot,
  ids: readonly string[],
  pacer: Pacer,
): Promise<(Picture | null)[]> {
  const pictures: (Picture | null)[] = [];
  for (const id of ids) {
    const entity = snapshot.prototypes.get('entity', id);
    const picture = entity && drawEntity(snapshot, entity).picture;
    pictures.push(picture ? { ...picture, layers: picture.layers.map(({ frames: _, ...still }) => still) } : null);
    await pacer.pause();
  }
  return pictures;
}
