import { expect, test } from 'vitest';
import { tempProject } from '../../../test/support/temp-project.ts';
import { loadSnapshot, nextSnapshot } from '../snapshot/build-snapshot.ts';

const categories = 'Resources/Prototypes/categories.yml';

test("a game's entities are named as the engine names them", async () => {
  const game = await loadSnapshot(
    tempProject({
      'Resources/Prototypes/a.yml': `
- { type: entity, id: Lamp, name: lamp, description: Bright., suffix: Yaml }
- { type: entity, id: Child, parent: Lamp }
- { type: entity, id: Blank, parent: Lamp, name: null, description: , suffix: "" }
- { type: entity, id: Base, abstract: true, name: base, categories: [Rare, Once] }
- { type: entity, id: Nameless, parent: Base, name: null }
- { type: entity, id: LampPost, name: some-name, categories: [Debug, Once] }
- { type: entity, id: Custom, localizationId: other }
- { type: entity, id: Renamed, parent: Custom, name: renamed, components: [{ type: Glow }] }
- { type: entity, id: Broken, components: [{ type: Hum }] }`,
      [categories]: `
- { type: entityCategory, id: Rare, suffix: rare, components: [Glow] }
- { type: entityCategory, id: Once, suffix: once, inheritable: false }`,
      'Content.Shared/Hum.cs': '[RegisterComponent, EntityCategory("Once")] public class HumComponent : Component {}',
      'Resources/Locale/en-US/a.ftl': `
ent-Lamp = light
  .desc = First.
  .desc = Second.
  .suffix = Message
ent-lamp-post = post
some-name = named
other = custom
rare = Rare
once = Once
ent-Broken = { ent-Lamp .desc }
  .desc = { ent-Gone.desc }
`,
    }),
  );
  const texts = (snapshot, id) => {
    const [localiser, entity] = [snapshot.locales.localiser(), snapshot.prototypes.get('entity', id)];
    return [localiser.entityName(entity), localiser.entityDescription(entity), localiser.entitySuffix(entity)];
  };
  const ids = ['Lamp', 'Child', 'Blank', 'Nameless', 'LampPost', 'Renamed', 'Broken'];
  expect(Object.fromEntries(ids.map((id) => [id, texts(game, id)]))).toEqual({
    Lamp: ['light', 'First.', 'Message'],
    Child: ['lamp', 'Bright.', 'Yaml'],
    Blank: ['lamp', 'Bright.', ''],
    Nameless: ['', '', 'Rare'],
    LampPost: ['some-name', '', 'DEBUG, Once'],
    Renamed: ['custom', '', 'Rare'],
    Broken: ['First.', '{ent-Gone.desc}', 'Once'],
  });
  expect(game.locales.diagnostics()).toEqual([]);

  const edit = new Map([[categories, Buffer.from('- { type: entityCategory, id: Rare, suffix: once }')]]);
  expect(texts(await nextSnapshot(game, game.files.withContents(edit)), 'Nameless')[2]).toBe('Once');
});
