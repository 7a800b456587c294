/** A humanoid's sprite is a list of empty slots. This fills them with its species' default body and markings. */
import { black, type Color, white } from '../../../shared/markup/color.ts';
import { componentView, prototypeView, type View } from '../../game/components/view.ts';
import type { Prototype } from '../../game/prototypes/prototype.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { YamlScalar } from '../../game/yaml/nodes.ts';
import { colorAt, entriesOf, flagAt, idsAt, numberAt, textAt, textOf } from '../fields.ts';
import { components, kinds, types, visualKeys } from '../game-names.ts';
import { type Layer, readLayer, readSpecifier, type Sprite } from './layer.ts';

/** The default on the scale of human skin tones. */
const humanSkin: Color = [255, 225, 204, 1];

export const humanoidKinds = [
  kinds.species,
  kinds.skinColoration,
  kinds.speciesBaseSprites,
  kinds.markingPoints,
  kinds.markingsGroup,
  kinds.marking,
];

/** Where the species lists a sprite for each slot. */
export function drawSpecies(sprite: Sprite, component: View, _entity: Prototype, snapshot: Snapshot): void {
  const body = new Body(sprite, snapshot, textAt(component, 'species'));
  const { species } = body;
  if (!species) return;
  for (const [slot, id] of entriesAt(body.find(kinds.speciesBaseSprites, textAt(species, 'sprites')), 'sprites')) {
    const part = body.find(kinds.humanoidBaseSprite, textOf(id));
    const specifier = part?.get('baseSprite').node;
    if (!part || !specifier) continue;
    const [red, green, blue] = flagAt(part, 'matchSkin', true) ? body.skin : white;
    const alpha = numberAt(part, 'layerAlpha', 'float', 1);
    body.addPart(slot, readSpecifier(specifier), [red, green, blue, Number.isNaN(alpha) ? 1 : alpha]);
  }
  for (const [, limit] of entriesAt(body.find(kinds.markingPoints, textAt(species, 'markingLimits')), 'points'))
    body.addMarkings(idsAt(limit, 'defaultMarkings'));
}

/** Where the body is made of organs, each of which brings its own sprite. */
export function drawOrgans(sprite: Sprite, component: View, entity: Prototype, snapshot: Snapshot): void {
  const profile = componentView(snapshot, entity, components.humanoidProfile);
  const body = new Body(sprite, snapshot, profile && textAt(profile, 'species'));
  const groups = new Set<string | undefined>();
  for (const [, id] of entriesAt(component, 'organs')) {
    const organ = snapshot.prototypes.get(kinds.entity, textOf(id) ?? '');
    if (!organ) continue;
    const visual = componentView(snapshot, organ, components.visualOrgan);
    const layer = visual && readLayer(visual.get('data'));
    const slot = visual?.get('layer').node;
    if (layer && slot instanceof YamlScalar) body.addPart(slot.text, layer, body.skin);
    const markings = componentView(snapshot, organ, components.visualOrganMarkings);
    groups.add(markings && textAt(markings.get('markingData'), 'group'));
  }
  for (const group of groups)
    for (const [, limit] of entriesAt(body.find(kinds.markingsGroup, group), 'limits'))
      body.addMarkings(idsAt(limit, 'default'));
}

function entriesAt(owner: View | undefined, key: string): [string, View][] {
  return owner ? entriesOf(owner.get(key)) : [];
}

class Body {
  readonly species: View | undefined;
  readonly skin: Color = white;

  constructor(
    private readonly sprite: Sprite,
    private readonly snapshot: Snapshot,
    speciesId = 'Human',
  ) {
    this.species = this.find(kinds.species, speciesId);
    if (!this.species) return;
    const coloration = textAt(this.species, 'skinColoration');
    const strategy = this.find(kinds.skinColoration, coloration)?.get('strategy').node?.typeName;
    const toned = (strategy ?? coloration)?.startsWith(types.humanSkinTones);
    this.skin = toned ? humanSkin : (colorAt(this.species, 'defaultSkinTone') ?? white);
  }

  find(kind: string, id: string | undefined): View | undefined {
    const prototype = this.snapshot.prototypes.get(kind, id ?? '');
    return prototype && prototypeView(this.snapshot, prototype);
  }

  addPart(slot: string, layer: Layer, skin: Color): void {
    this.insert(slot, [{ ...layer, color: slot.endsWith('Eyes') ? black : skin }]);
  }

  addMarkings(ids: readonly string[]): void {
    for (const marking of ids.flatMap((id) => this.find(kinds.marking, id) ?? [])) {
      const specifiers = marking.get('sprites').items();
      const layers = specifiers.flatMap(({ node }) => (node ? readSpecifier(node) : []));
      for (const layer of layers) layer.color = this.markingColor(marking.get('coloring'), layer.state ?? '');
      this.insert(textAt(marking, 'bodyPart') ?? '', layers);
    }
  }

  private markingColor(coloring: View, state: string): Color {
    const own = coloring.get('layers').get(state);
    const rule = (own.node ? own : coloring.get('default')).get('type');
    if (rule.node?.typeName === types.eyeColoring) return black;
    return (rule.node && colorAt(rule, 'color')) ?? this.skin;
  }

  /** Above all that the slot already holds. */
  private insert(slot: string, layers: readonly Layer[]): void {
    const key = slot.startsWith('enum.') ? slot : visualKeys.humanoid + slot;
    const index = this.sprite.layers.findLastIndex(({ keys }) => keys.includes(key));
    if (index >= 0) this.sprite.layers.splice(index + 1, 0, ...layers.map((layer) => ({ ...layer, keys: [key] })));
  }
}
