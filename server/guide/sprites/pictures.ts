/** The picture of an entity or of an icon. An entity with no sprite of its own falls back on its `Icon`. */
import { cached } from '../../../shared/cache.ts';
import { white } from '../../../shared/markup/color.ts';
import { memoize } from '../../../shared/memoize.ts';
import type { Steps } from '../../base/resumable.ts';
import { componentView, prototypeView } from '../../game/components/view.ts';
import { componentNames } from '../../game/prototypes/inherit.ts';
import type { Prototype } from '../../game/prototypes/prototype.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { YamlMap, type YamlNode } from '../../game/yaml/nodes.ts';
import { components, kinds } from '../game-names.ts';
import { compose, type Drawing } from './compose.ts';
import type { Direction } from './frames.ts';
import { humanoidKinds } from './humanoid.ts';
import { type Layer, plainLayer, readSpecifier, readSprite, type Source } from './layer.ts';
import { visualise, visualisers } from './visualisers.ts';

const nothing: Drawing = { picture: undefined, problems: [] };

const drawnEntities = cached((_snapshot: Snapshot) => memoize((_entity: Prototype): Drawing[] => []));

const drawnSpecifiers = cached((snapshot: Snapshot) =>
  memoize((specifier: YamlNode) => drawLayer(snapshot, readSpecifier(specifier))),
);

export function drawEntity(snapshot: Snapshot, entity: Prototype, direction: Direction = 0): Drawing {
  const byDirection = drawnEntities(snapshot)(entity);
  byDirection[direction] ??= drawSpriteOrIcon(snapshot, entity, direction);
  return byDirection[direction];
}

/** Reads ahead, a class or a kind at a time, what makes the first entity and the first humanoid slow to draw. */
export function* prepareEntity(snapshot: Snapshot, entity: Prototype): Steps {
  const names = componentNames(entity);
  for (const name of [components.sprite, ...visualisers.keys()].filter((each) => names.includes(each))) {
    snapshot.componentData(entity, name);
    yield;
  }
  if (!names.includes(components.humanoidAppearance) && !names.includes(components.initialBody)) return;
  for (const kind of humanoidKinds) {
    const [first] = snapshot.prototypes.ofKind(kind);
    if (first) prototypeView(snapshot, first);
    yield;
  }
}

/** A `SpriteSpecifier`: a texture's path, a `sprite` and `state`, or an `entity`. */
export function drawIcon(snapshot: Snapshot, specifier: YamlNode | undefined): Drawing {
  const id = specifier instanceof YamlMap ? specifier.text('entity') : undefined;
  const entity = id === undefined ? undefined : snapshot.prototypes.get(kinds.entity, id);
  return entity ? drawEntity(snapshot, entity) : drawSpecifier(snapshot, specifier);
}

/**
 * A plain texture, or with `state` one of an `.rsi` folder.
 * @param source Where it is named, for messages.
 */
export function drawTexture(snapshot: Snapshot, source: Source, path: string, state?: string): Drawing {
  const file = state === undefined ? { texture: path } : { rsi: path, state };
  return drawLayer(snapshot, { ...plainLayer(source), ...file });
}

function drawSpriteOrIcon(snapshot: Snapshot, entity: Prototype, direction: Direction): Drawing {
  const sprite = drawSprite(snapshot, entity, direction);
  if (sprite.picture) return sprite;
  const icon = drawSpecifier(snapshot, componentView(snapshot, entity, components.icon)?.node);
  return { ...sprite, picture: icon.picture, problems: [...sprite.problems, ...icon.problems] };
}

function drawSpecifier(snapshot: Snapshot, specifier: YamlNode | undefined): Drawing {
  return specifier ? drawnSpecifiers(snapshot)(specifier) : nothing;
}

function drawLayer(snapshot: Snapshot, layer: Layer): Drawing {
  return compose(snapshot, { visible: true, color: white, scale: [1, 1], rotation: 0, layers: [layer] }, 0);
}

function drawSprite(snapshot: Snapshot, entity: Prototype, direction: Direction): Drawing {
  const component = componentView(snapshot, entity, components.sprite);
  if (!component) return nothing;
  const sprite = readSprite(component);
  const diagnostics = [...component.diagnostics(), ...visualise(sprite, entity, snapshot)];
  return { ...compose(snapshot, sprite, direction), diagnostics };
}
