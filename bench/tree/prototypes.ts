/** Generated prototype files: a few root parents, families under them, and plenty of nested data that nothing tags. */
import { prose, shape, times } from './shape.ts';

export function rootPrototypes(): string {
  return ['BaseStructure', 'BaseItem', 'BaseMob', 'BaseMarker']
    .map((id) => `- type: entity\n  id: ${id}\n  abstract: true\n  components:\n${plainComponent(id.length)}`)
    .join('\n');
}

export function prototypeFile(file: number, scale: number): string {
  const entities = times(shape.entitiesPerFile, (index) => entity(file, index, scale));
  const others = times(shape.otherPrototypesPerFile, (index) => other(file * shape.otherPrototypesPerFile + index));
  return [`# ${prose(file, 8)}`, ...entities, ...others].join('\n');
}

export function entityId(file: number, index: number): string {
  return `Thing${file}Kind${index}`;
}

/** One file in sixteen has a tagged component. */
export function taggedComponentOf(file: number): number | undefined {
  return file % 16 === 0 ? (file / 16) % shape.taggedComponents : undefined;
}

function entity(file: number, index: number, scale: number): string {
  const root = ['BaseStructure', 'BaseItem', 'BaseItem', 'BaseMob', 'BaseMarker'][file % 5];
  const tagged = taggedComponentOf(file);
  const setsTagged = tagged !== undefined && index % 2 === 0;
  return `- type: entity
  id: ${entityId(file, index)}
  parent: ${index === 0 ? root : `[ ${entityId(file, index - 1)} ]`}
  name: ${prose(file + index, 3)}
  description: ${prose(file * index, 12)}.
  components:
  - type: Sprite
    sprite: Things/thing${file % (shape.spriteFolders * scale)}.rsi
    layers:
    - state: base
      map: [ "enum.Layers.Base" ]
    - state: light
      color: "#80c0${10 + index}"
${setsTagged ? `  - type: Part${tagged}\n    output: ${1000 * (index + 1)}\n` : ''}${plainComponent(file + index)}`;
}

function plainComponent(seed: number): string {
  return `  - type: Part${shape.taggedComponents + (seed % 1000)}
    output: ${seed % 90}.5
    limits:
    - trigger:
        !type:Threshold
        amount: ${seed % 400}
      actions:
      - !type:Spawn
        what: Scrap
        count: { min: 1, max: 2 }
`;
}

function other(seed: number): string {
  return `- type: ${['recipe', 'listing', 'loadout', 'marking'][seed % 4]}
  id: Entry${seed}
  name: message-${seed}
  cost:
    Steel: ${seed % 500}
    Glass: 50
  categories:
  - Tools
  - Parts
  conditions:
  - !type:Requirement
    role: Role${seed % 30}
    time: ${seed % 10}h
`;
}
