import { describe, expect, test } from 'vitest';
import { rsi, sheet } from '../../../test/support/sprite-files.ts';
import { type Files, tempProject } from '../../../test/support/temp-project.ts';
import { loadSnapshot } from '../../game/snapshot/build-snapshot.ts';
import { sheetCredit } from './credits.ts';
import { drawEntity } from './pictures.ts';

const grey = sheet(['888888']);
const four = sheet(['ff0000', '00ff00'], ['0000ff', 'ffffff']);
const meta = 'guidebook/textures/a.rsi/meta.json';
const textures: Files = {
  ...rsi('guidebook/textures/a.rsi', {
    base: { png: grey },
    top: { png: grey },
    wall0: { png: four, directions: 4 },
    blink: { png: four, delays: [[0.1, 0.2, 0.3]] },
  }),
  'guidebook/textures/plain.png': four,
  'guidebook/textures/attributions.yml': '- { files: [plain.png], license: MIT, copyright: Us }',
  'secret.png': grey,
};

function project(components: string[], files: Files = {}) {
  const entity = `- type: entity\n  id: It\n  components: [${components.map((one) => `{ ${one} }`)}]`;
  return loadSnapshot(tempProject({ 'prototypes/it.yml': entity, ...textures, ...files }));
}

async function draw(components: string[], files: Files = {}, direction = 0) {
  const snapshot = await project(components, files);
  const { picture, problems } = drawEntity(snapshot, snapshot.prototypes.get('entity', 'It')!, direction);
  return { picture, problems, layers: picture?.layers, paths: picture?.layers.map(({ sheet }) => sheet.path) };
}

const sprite = (fields: string) => `type: Sprite, sprite: a.rsi, ${fields}`;

test('visible layers stack in order, tinted by both the sprite and the layer', async () => {
  const layers =
    '[{ state: base, color: "#ff8000" }, { state: blink, visible: False }, { texture: /Textures/plain.png }]';
  const drawn = await draw([sprite(`color: "#ffffff80", layers: ${layers}`)]);
  expect(drawn.paths).toEqual(['a.rsi/base.png', 'plain.png']);
  expect(drawn.layers?.map(({ tint }) => tint)).toEqual([
    [1, 0.502, 0, 0.502],
    [1, 1, 1, 0.502],
  ]);
  expect(drawn.picture?.box).toEqual([-8, -8, 16, 16]);
});

test("a layer's offset is in tiles with y upwards, and the sprite's scale applies to it", async () => {
  const { picture } = await draw([
    sprite('scale: "2, 1", offset: "9, 9", layers: [{ state: top, offset: "0.5, 0.25" }]'),
  ]);
  expect(picture).toMatchObject({ box: [24, -12, 16, 8], layers: [{ matrix: [2, 0, 0, 1, 32, -8] }] });
});

test.each([
  ['', '0,0 8,0 0,8'],
  ['cycle: true', '0,0 8,0 0,8 8,0'],
  ['loop: false', undefined],
])('an animation with {%s} plays %s', async (fields, places) => {
  const { layers } = await draw([sprite(`layers: [{ state: blink, ${fields} }]`)]);
  expect(layers?.[0]?.frames?.map(([x, y]) => `${x},${y}`).join(' ')).toBe(places);
});

describe('looks that the game sets at run time', () => {
  test('a smoothed wall is its four corners', async () => {
    const { layers } = await draw([sprite(''), 'type: IconSmooth, base: wall']);
    expect(layers?.map(({ frame }) => frame.slice(0, 2).join())).toEqual(['0,0', '0,8', '8,0', '8,8']);
  });

  test('a pipe under no floor shows, and a weld seam does not', async () => {
    const layers = '[{ state: base }, { state: top, map: [enum.WeldableLayers.BaseWelded] }]';
    const { paths } = await draw([sprite(`visible: false, layers: ${layers}`), 'type: SubFloorHide', 'type: Weldable']);
    expect(paths).toEqual(['a.rsi/base.png']);
  });

  const pile = '[{ state: base, map: [one], visible: false }, { state: top, map: [two], visible: false }]';
  test.each([
    ['count: 2, composite: true, layerStates: [one, two]', ['base']],
    ['count: 4, composite: true, layerStates: [one, two]', ['base', 'top']],
    ['count: 1, baseLayer: one, layerStates: [blink, top]', ['blink']],
    ['count: 4, baseLayer: one, layerStates: [blink, top]', ['top']],
  ])('a stack of hidden layers with {%s} shows %j', async (fields, states) => {
    const { paths } = await draw([sprite(`layers: ${pile}`), `type: Stack, stackType: Pile, ${fields}`], {
      'prototypes/stack.yml': '- { type: stack, id: Pile, maxCount: 4 }',
    });
    expect(paths).toEqual(states.map((state) => `a.rsi/${state}.png`));
  });

  const slots = sprite(
    'layers: [{ map: [enum.HumanoidVisualLayers.Chest] }, { map: [enum.HumanoidVisualLayers.Tail] }]',
  );
  const species = `
- { type: species, id: Newt, sprites: Newt, markingLimits: Newt, defaultSkinTone: "#00ff00" }
- { type: speciesBaseSprites, id: Newt, sprites: { Chest: Torso } }
- { type: humanoidBaseSprite, id: Torso, baseSprite: { sprite: a.rsi, state: base } }
- { type: markingPoints, id: Newt, points: { Tail: { defaultMarkings: [Tail] } } }
- { type: markingsGroup, id: Newt, limits: { Tail: { default: [Tail] } } }
- { type: marking, id: Tail, bodyPart: Tail, sprites: [{ sprite: a.rsi, state: top }] }
- type: entity
  id: Torso
  components:
  - { type: VisualOrgan, layer: enum.HumanoidVisualLayers.Chest, data: { sprite: a.rsi, state: base } }
  - { type: VisualOrganMarkings, markingData: { group: Newt } }`;

  test.each([
    ['its species', ['type: HumanoidAppearance, species: Newt']],
    ['its organs', ['type: HumanoidProfile, species: Newt', 'type: InitialBody, organs: { Torso: Torso }']],
  ])('a humanoid gets its body from %s', async (_, components) => {
    const { layers } = await draw([slots, ...components], { 'prototypes/species.yml': species });
    expect(layers).toMatchObject([
      { sheet: { path: 'a.rsi/base.png' }, tint: [0, 1, 0, 1] },
      { sheet: { path: 'a.rsi/top.png' }, tint: [0, 1, 0, 1] },
    ]);
  });

  test('a blank sprite falls back on the icon', async () => {
    expect((await draw([sprite(''), 'type: Icon, sprite: a.rsi, state: top'])).paths).toEqual(['a.rsi/top.png']);
  });
});

describe('meta.json', () => {
  const text = String(textures[meta]);
  test.each([
    ['a byte-order mark', `\ufeff${text}`],
    ['CRLF', text.replaceAll('\n', '\r\n')],
    ['UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['capitalised keys', text.replace('"states"', '"States"')],
  ])('reads alike with %s', async (_, saved) => {
    const drawn = await draw([sprite('state: blink')], { [meta]: saved });
    expect(drawn.paths).toEqual(['a.rsi/blink.png']);
    expect(drawn).toEqual(await draw([sprite('state: blink')]));
  });

  test.each([
    [text.replace('{', '{ // mine'), 'no comments'],
    [text.replace(/\]\s*}$/, '],}'), 'no comma'],
    [text.replace('"directions": 4', '"directions": 3'), '1, 4 or 8'],
    [text.replace('"x": 8', '"x": 5'), 'does not hold the frames'],
    ['null', '"size"'],
    [text.replace('"top"', '"wall0"'), 'state "wall0" is listed twice'],
    [text.replace('"top"', '"gone"'), 'a.rsi/gone.png is not there, so the game refuses all of a.rsi'],
  ])('names the cause when broken (%#)', async (saved, cause) => {
    const { picture, problems } = await draw([sprite('state: base')], { [meta]: saved });
    expect(picture).toBeUndefined();
    expect(problems).toMatchObject([{ code: 'sprite-invalid', message: expect.stringContaining(cause) }]);
  });
});

test.each([
  ['state: bsae', 'which a.rsi does not have'],
  ['sprite: A.rsi, state: base', 'letter case'],
  ['texture: ../../secret.png', 'outside the textures folder'],
  ['texture: /secret.png', 'outside the textures folder'],
  ['texture: attributions.yml', 'not an image'],
])('a layer with {%s} is reported and the others are drawn', async (layer, cause) => {
  const { paths, problems } = await draw([sprite(`layers: [{ ${layer} }, { state: top }]`)]);
  expect(paths).toEqual(['a.rsi/top.png']);
  expect(problems).toMatchObject([{ message: expect.stringContaining(cause) }]);
});

test('sheets are credited from meta.json or attributions.yml', async () => {
  const snapshot = await project([]);
  expect(['a.rsi/top.png', 'plain.png'].map((path) => sheetCredit(snapshot, { path }))).toEqual([
    { work: 'a.rsi', license: 'CC0-1.0', copyright: 'Drawn for a test' },
    { work: 'plain.png', license: 'MIT', copyright: 'Us' },
  ]);
});
