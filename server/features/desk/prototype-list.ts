/** Every entity that a page can name, compact enough for a browser to search whole. Pictures come on request. */
import type { PrototypeList } from '../../../shared/protocol/desk.ts';
import type { Picture } from '../../../shared/render/embeds/picture.tsx';
import type { Steps } from '../../base/resumable.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { drawEntity } from '../../guide/sprites/pictures.ts';

type Row = PrototypeList['prototypes'][number];

export function* prototypeList({ prototypes, locales }: Snapshot, locale: string): Steps<PrototypeList> {
  const localiser = locales.localiser(locale);
  const rows: Row[] = [];
  for (const entity of prototypes.ofKind('entity')) {
    if (!entity.abstract) rows.push([entity.id, localiser.entityName(entity), localiser.entitySuffix(entity)]);
    yield;
  }
  return { prototypes: rows.sort(([a], [b]) => (a < b ? -1 : 1)) };
}

/** First frames only: a list of moving pictures is restless, and slow to scroll. */
export function* entityPictures(snapshot: Snapshot, ids: readonly string[]): Steps<(Picture | null)[]> {
  const pictures: (Picture | null)[] = [];
  for (const id of ids) {
    const entity = snapshot.prototypes.get('entity', id);
    const picture = entity && drawEntity(snapshot, entity).picture;
    pictures.push(picture ? { ...picture, layers: picture.layers.map(({ frames: _, ...still }) => still) } : null);
    yield;
  }
  return pictures;
}
