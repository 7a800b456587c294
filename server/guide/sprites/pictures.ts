/** The picture of an entity or of an icon. An entity with no sprite of its own falls back on its `Icon`. */

import { cached } from '../../../shared/cache.ts';
import { white } from '../../../shared/markup/color.ts';
import { memoize } from '../../../shared/memoize.ts';
import { componentNames } from '../../game/prototypes/inherit.ts';
import type { Prototype } from '../../game/prototypes/prototype.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { YamlMap, type YamlNode } from '../../game/yaml/nodes.ts';
import { compose, type Drawing } from './compose.ts';
import type { Direction } from './frames.ts';
import { plainLayer, readSpecifier, readSprite, type Source } from './layer.ts';
import { runTimeLooks } from './run-time-looks.ts';

const nothing: Drawing = { picture: undefined, problems: [] };

const drawnEntities = cached((_snapshot: Snapshot) => memoize((_entity: Prototype): Drawing[] => []));

export function drawEntity(snapshot: Snapshot, entity: Prototype, direction: Direction = 0): Drawing {
  const byDirection = drawnEntities(snapshot)(entity);
  byDirection[direction] ??= drawSpriteOrIcon(snapshot, entity, direction);
  return byDirection[direction];
}

function drawSpriteOrIcon(snapshot: Snapshot, entity: Prototype, direction: Direction): Drawing {
  const sprite = drawSprite(snapshot, entity, direction);
  if (sprite.picture) return sprite;
  const icon = drawSpecifier(snapshot, snapshot.componentData(entity, 'Icon'));
  return { picture: icon.picture, problems: [...sprite.problems, ...icon.problems] };
}

/** A `SpriteSpecifier`: a texture's path, a `sprite` and `state`, or an `entity`. */
export function drawIcon(snapshot: Snapshot, specifier: YamlNode | undefined): Drawing {
  const id = specifier instanceof YamlMap ? specifier.text('entity') : undefined;
  const entity = id === undefined ? undefined : snapshot.prototypes.get('entity', id);
  return entity ? drawEntity(snapshot, entity) : drawSpecifier(snapshot, specifier);
}

/** A plain texture, or with `state` one of an `.rsi` folder. @param source Where it is named, for messages. */
export function drawTexture(snapshot: Snapshot, source: Source, path: string, state?: string): Drawing {
  const layer = { ...plainLayer(source), ...(state === undefined ? { texture: path } : { rsi: path, state }) };
  return compose(snapshot, { visible: true, color: white, scale: [1, 1], rotation: 0, layers: [layer] }, 0);
}

const drawnSpecifiers = cached((snapshot: Snapshot) =>
  memoize((specifier: YamlNode) => {
    const layers = [readSpecifier(specifier)];
    return compose(snapshot, { visible: true, color: white, scale: [1, 1], rotation: 0, layers }, 0);
  }),
);

function drawSpecifier(snapshot: Snapshot, specifier: YamlNode | undefined): Drawing {
  return specifier ? drawnSpecifiers(snapshot)(specifier) : nothing;
}

function drawSprite(snapshot: Snapshot, entity: Prototype, direction: Direction): Drawing {
  const component = snapshot.componentData(entity, 'Sprite');
  if (!component) return nothing;
  const sprite = readSprite(component);
  const names = componentNames(entity);
  for (const [name, look] of runTimeLooks) {
    const data = names.includes(name) ? snapshot.componentData(entity, name) : undefined;
    if (data) look(sprite, data, entity, snapshot);
  }
  return compose(snapshot, sprite, direction);
}
