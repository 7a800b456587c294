/** A humanoid's sprite is a list of empty slots. This fills them with its species' default body and markings. */
import { black, type Color, white } from '../../../shared/markup/color.ts';
import type { Prototype } from '../../game/prototypes/prototype.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { YamlMap, type YamlNode, YamlScalar } from '../../game/yaml/nodes.ts';
import { type Layer, readColor, readLayer, readSpecifier, type Sprite } from './layer.ts';

const slotPrefix = 'enum.HumanoidVisualLayers.';
/** The default on the scale of human skin tones. */
const humanSkin: Color = [255, 225, 204, 1];

/** Where the species lists a sprite for each slot. */
export function drawSpecies(sprite: Sprite, component: YamlMap, _entity: Prototype, snapshot: Snapshot): void {
  const body = new Body(sprite, snapshot, component.text('species'));
  const slots = body.find('speciesBaseSprites', body.species?.get('sprites'))?.map('sprites');
  for (const [slot, id] of slots?.entries() ?? []) {
    const part = body.find('humanoidBaseSprite', id);
    const specifier = part?.get('baseSprite');
    if (!part || !specifier) continue;
    const skin = part.text('matchSkin')?.toLowerCase() === 'false' ? white : body.skin;
    body.addPart(slot, readSpecifier(specifier), [skin[0], skin[1], skin[2], Number(part.text('layerAlpha') ?? 1)]);
  }
  const limits = body.find('markingPoints', body.species?.get('markingLimits'))?.map('points');
  for (const limit of limits?.values ?? []) body.addMarkings(limit, 'defaultMarkings');
}

/** Where the body is made of organs, each of which brings its own sprite. */
export function drawOrgans(sprite: Sprite, component: YamlMap, entity: Prototype, snapshot: Snapshot): void {
  const body = new Body(sprite, snapshot, snapshot.componentData(entity, 'HumanoidProfile')?.text('species'));
  const groups = new Set<YamlMap | undefined>();
  for (const id of component.map('organs')?.values ?? []) {
    const organ = id instanceof YamlScalar ? snapshot.prototypes.get('entity', id.text) : undefined;
    if (!organ) continue;
    const visual = snapshot.componentData(organ, 'VisualOrgan');
    const data = visual?.map('data');
    if (data) body.addPart(visual?.text('layer') ?? '', readLayer(data), body.skin);
    const markings = snapshot.componentData(organ, 'VisualOrganMarkings')?.map('markingData');
    groups.add(body.find('markingsGroup', markings?.get('group')));
  }
  for (const group of groups)
    for (const limit of group?.map('limits')?.values ?? []) body.addMarkings(limit, 'default');
}

class Body {
  readonly species: YamlMap | undefined;
  readonly skin: Color;

  constructor(
    private readonly sprite: Sprite,
    private readonly snapshot: Snapshot,
    speciesId = 'Human',
  ) {
    const species = snapshot.prototypes.get('species', speciesId);
    this.species = species && snapshot.fields(species);
    const coloration = this.species?.get('skinColoration');
    const strategy = this.find('skinColoration', coloration)?.get('strategy')?.typeName;
    const toned = (strategy ?? this.species?.text('skinColoration'))?.startsWith('HumanToned');
    this.skin = toned ? humanSkin : (readColor(this.species?.text('defaultSkinTone')) ?? white);
  }

  find(kind: string, id: YamlNode | undefined): YamlMap | undefined {
    const prototype = id instanceof YamlScalar ? this.snapshot.prototypes.get(kind, id.text) : undefined;
    return prototype && this.snapshot.fields(prototype);
  }

  addPart(slot: string, layer: Layer, skin: Color): void {
    this.insert(slot, [{ ...layer, color: slot.endsWith('Eyes') ? black : skin }]);
  }

  addMarkings(limit: YamlNode, key: string): void {
    for (const id of limit instanceof YamlMap ? limit.items(key) : []) {
      const marking = this.find('marking', id);
      const layers = (marking?.items('sprites') ?? []).map(readSpecifier);
      for (const layer of layers) layer.color = this.markingColor(marking?.map('coloring'), layer.state ?? '');
      this.insert(marking?.text('bodyPart') ?? '', layers);
    }
  }

  private markingColor(coloring: YamlMap | undefined, state: string): Color {
    const rule = (coloring?.map('layers')?.map(state) ?? coloring?.map('default'))?.get('type');
    if (rule?.typeName === 'EyeColoring') return black;
    return (rule instanceof YamlMap && readColor(rule.text('color'))) || this.skin;
  }

  /** Above all that the slot already holds. */
  private insert(slot: string, layers: readonly Layer[]): void {
    const key = slot.startsWith('enum.') ? slot : slotPrefix + slot;
    const index = this.sprite.layers.findLastIndex(({ keys }) => keys.includes(key));
    if (index >= 0) this.sprite.layers.splice(index + 1, 0, ...layers.map((layer) => ({ ...layer, keys: [key] })));
  }
}
