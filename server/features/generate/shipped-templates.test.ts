/** The templates that ship with the package, on a small game whose classes have the real game's names. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runCli } from '../../../test/support/cli.ts';
import { tempProject } from '../../../test/support/temp-project.ts';
import { packageFile } from '../../base/package-file.ts';

const fields = (members: string) => members.replace(/\s*([^;]+);/g, '[DataField] public $1; ');
const components = {
  'Item Ammo CreamPie HTN Meteor ImmovableRod ClothingSlotAmmoProvider': '',
  Gun: 'float FireRate = 8;',
  Tag: 'HashSet<string> Tags = new();',
  ItemSlots: 'Dictionary<string, ItemSlot> Slots = new();',
  'BallisticAmmoProvider BasicEntityAmmoProvider': 'EntProtoId? Proto; Whitelist? Whitelist;',
  RevolverAmmoProvider: 'EntProtoId? FillPrototype; Whitelist? Whitelist;',
  'BatteryAmmoProvider SolutionAmmoProvider CartridgeAmmo': 'EntProtoId Prototype;',
  Storage: 'Whitelist? Whitelist;',
  'Projectile HitscanBasicDamage DamageOtherOnHit': 'DamageSpecifier Damage = new();',
  ProjectileSpread: 'int Count;',
  Explosive: 'float TotalIntensity;',
  MobThresholds: 'SortedDictionary<FixedPoint2, MobState> Thresholds = new();',
  MeleeWeapon: 'DamageSpecifier Damage = new(); float AttackRate = 1;',
  MovementSpeedModifier: 'float BaseWalkSpeed = 2.5f; float BaseSprintSpeed = 4.5f;',
  Damageable: 'ProtoId<DamageModifierSetPrototype>? DamageModifierSetId;',
};
const kinds = {
  DamageModifierSet: 'Dictionary<string, float> Coefficients = new();',
  DamageType: 'string LocalizedName = "";',
  Material: 'string Name = "";',
  LatheRecipe:
    'string? Name; EntProtoId? Result; TimeSpan CompleteTime; Dictionary<ProtoId<MaterialPrototype>, int> Materials = new();',
};
const code = [
  'namespace Content.Shared; public enum MobState { Alive, Critical, Dead }',
  `[DataDefinition] public sealed partial class Whitelist { ${fields('List<string>? Tags; string[]? Components;')} }`,
  `[DataDefinition] public sealed partial class ItemSlot { ${fields('EntProtoId? StartingItem; Whitelist? Whitelist;')} }`,
  ...Object.entries(components).flatMap(([names, members]) =>
    names
      .split(' ')
      .map(
        (name) => `[RegisterComponent] public sealed partial class ${name}Component : Component { ${fields(members)} }`,
      ),
  ),
  ...Object.entries(kinds).map(
    ([name, members]) =>
      `[Prototype] public sealed partial class ${name}Prototype : IPrototype { [IdDataField] public string ID { get; set; } ${fields(members)} }`,
  ),
].join('\n');

const prototypes = `
- { type: entity, id: BaseGun, abstract: true, components: [{ type: Item }, { type: Gun }] }
- type: entity
  id: Rifle
  parent: BaseGun
  name: rifle
  components: [{ type: ItemSlots, slots: { gun_magazine: { startingItem: Magazine } } }]
- type: entity
  id: Empty
  parent: BaseGun
  name: empty shotgun
  components: [{ type: BallisticAmmoProvider, whitelist: { tags: [Shell] } }]
- { type: entity, id: Tube, parent: BaseGun, name: tube }
- { type: entity, id: Magazine, components: [{ type: BallisticAmmoProvider, proto: Shell }] }
- type: entity
  id: Shell
  name: shell
  components: [{ type: Item }, { type: Tag, tags: [Shell] }, { type: CartridgeAmmo, prototype: Pellet }]
- type: entity
  id: Pellet
  components: [{ type: Projectile, damage: { types: { Heat: 3 } } }, { type: ProjectileSpread, count: 6 }]
- type: entity
  id: Rat
  name: rat
  components:
  - type: HTN
  - { type: MobThresholds, thresholds: { 0: Alive, 10: Critical, 25: Dead } }
  - { type: MeleeWeapon, attackRate: 2, damage: { types: { Heat: 4 } } }
  - { type: Damageable, damageModifierSetId: Fur }
- { type: damageModifierSet, id: Fur, coefficients: { Heat: 1.5 } }
- { type: damageType, id: Heat, localizedName: heat }
- { type: material, id: Steel, name: material-steel }
- { type: latheRecipe, id: Shell, result: Shell, completeTime: 2, materials: { Steel: 20 } }
`;

async function outputOf(name: string, output: string): Promise<string> {
  const root = tempProject({
    'Content.Shared/Game.cs': code,
    'Resources/Prototypes/game.yml': prototypes,
    'Resources/Locale/en-US/game.ftl': 'material-steel = steel',
    'protodata.yml': `generate: [{ template: t.liquid, output: ${output} }]`,
    't.liquid': readFileSync(packageFile(`templates/${name}.liquid`)),
  });
  expect(await runCli(['generate', '--root', root])).toMatchObject({ code: 0, stderr: '' });
  return readFileSync(join(root, output), 'utf8');
}

test('the gun table follows a magazine or a whitelist to the bullet, and says when it cannot', async () => {
  const page = await outputOf('guns', 'Resources/ServerInfo/Guns.xml');
  expect([...page.matchAll(/Entity="(\w+)".*\n *<Box>(.*)<\/Box>/g)].map(([, ...row]) => row)).toEqual([
    ['Empty', '6 shots, each: 3 Heat'],
    ['Rifle', '6 shots, each: 3 Heat'],
    ['Tube', 'Depends on what it is loaded with'],
  ]);
});

test("a mob's block has its thresholds, attack and weaknesses", async () => {
  expect(await outputOf('mobs', 'Resources/ServerInfo/Mobs.xml')).toMatch(
    /## Rat.*Falls.* at 10 .*Dies.* at 25 .*4 Heat, once every 0.5 s.*150% heat/s,
  );
});

test('the wiki table names products and materials', async () => {
  expect(await outputOf('lathe-recipes', 'lathe.wiki')).toContain('|-\n| shell\n| 2\n| 20 steel\n|}');
});
