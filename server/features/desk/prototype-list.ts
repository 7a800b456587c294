/** Every entity that a page can name, compact enough for a browser to search whole. Pictures come on request. */
import type { PrototypeList } from '../../../shared/protocol/desk.ts';
import type { Picture } from '../../../shared/render/embeds/picture.tsx';
import { Pacer } from '../../base/pacer.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { drawEntity } from '../../guide/sprites/pictures.ts';

type Row = PrototypeList['prototypes'][number];

export async function prototypeList({ prototypes, locales }: Snapshot, locale: string): Promise<PrototypeList> {
  const pacer = new Pacer();
  const localiser = locales.localiser(locale);
  const rows: Row[] = [];
  for (const entity of prototypes.ofKind('entity')) {
    if (!entity.abstract) rows.push([entity.id, localiser.entityName(entity), localiser.entitySuffix(entity)]);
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
