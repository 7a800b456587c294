import { describe, expect, test } from 'vitest';
import { limits } from '../../../shared/limits.ts';
import { plainYaml } from '../../../test/support/plain-yaml.ts';
import { type Files, tempProject } from '../../../test/support/temp-project.ts';
import { loadSnapshot } from '../snapshot/build-snapshot.ts';

const declaration =
  '- {type: guidebookComponent, id: Gun, members: {Power: {type: int, default: 1}, Range: {type: int, default: 2}}}';

async function load(yaml: string, files: Files = {}) {
  const snapshot = await loadSnapshot(
    tempProject({ 'prototypes/a.yml': yaml, 'prototypes/gun.yml': declaration, ...files }),
  );
  const value = (prototype: string, member = 'Power') => {
    const found = snapshot.dictionary.get({ prototype, component: 'Gun', member });
    return found && ('reason' in found ? found.reason : found.value);
  };
  const fields = (kind: string, id: string) => plainYaml(snapshot.fields(snapshot.prototypes.get(kind, id)!));
  const problems = snapshot.loadDiagnostics().map(({ code, file, line }) => `${code} ${file}:${line}`);
  return { snapshot, value, fields, problems };
}

const gun = (id: string, fields: string, rest = '') =>
  `- {type: entity, id: ${id}, ${rest} components: [{type: Gun, ${fields}}]}\n`;

describe('parents', () => {
  test('the child wins, then the first parent with all its ancestors, field by field', async () => {
    const { value, snapshot } = await load(
      gun('Root', 'power: 9') +
        gun('Strong', '', 'parent: Root,') +
        gun('Weak', 'power: 3, range: 30') +
        '- {type: entity, id: Both, parent: [Strong, Weak]}\n' +
        gun('Own', 'power: 5', 'parent: Both,'),
    );
    expect([value('Both'), value('Both', 'Range'), value('Own'), value('Own', 'Range')]).toEqual([9, 30, 5, 30]);
    expect(snapshot.read({ prototype: 'Both', component: 'Gun', member: 'Power' })?.origin()).toMatchObject({
      at: { file: 'prototypes/a.yml', line: 1 },
      through: ['Both', 'Strong', 'Root'],
    });
  });

  test('an abstract prototype is a parent only, and its descendants are not abstract', async () => {
    const { value } = await load(
      `${gun('Base', 'power: 4', 'abstract: True,')}- {type: entity, id: Child, parent: Base}`,
    );
    expect([value('Base'), value('Child')]).toEqual([undefined, 4]);
  });

  test('other kinds inherit too, with lists replaced whole, and ids are per kind', async () => {
    const { fields, problems } = await load(`
- {type: reagent, id: Base, abstract: true, group: Drinks, tastes: [a]}
- {type: reagent, id: Tea, parent: Base, tastes: [b]}
- {type: entity, id: Tea}`);
    expect(fields('reagent', 'Tea')).toEqual({
      type: 'reagent',
      id: 'Tea',
      parent: 'Base',
      group: 'Drinks',
      tastes: ['b'],
    });
    expect(problems).toEqual([]);
  });

  test('a wide diamond of parents costs no more than its size', async () => {
    const layers = Array.from({ length: 60 }, (_, n) =>
      ['A', 'B'].map((side) => `- {type: entity, id: ${side}${n + 1}, parent: [A${n}, B${n}]}\n`).join(''),
    );
    const { value } = await load(gun('A0', 'range: 7') + gun('B0', 'power: 8') + layers.join(''));
    expect([value('A60'), value('B60', 'Range')]).toEqual([8, 7]);
  });

  test.each(['__proto__', 'constructor', '007', 'null', 'a.b', 'toString'])('the id %s is ordinary', async (id) => {
    const { value, snapshot } = await load(`${gun(id, 'power: 6')}- {type: entity, id: Child, parent: ${id}}`);
    expect([value(id), value('Child'), value('valueOf')]).toEqual([6, 6, undefined]);
    expect(Object.keys(JSON.parse(snapshot.dictionary.serialised.body()).data)).toContain(id);
    expect(Object.keys(snapshot.dictionary.data())).toContain(id);
  });
});

describe('bad input gets a file and a line, and the rest loads', () => {
  const fine = gun('Fine', 'power: 4');

  test('a missing parent', async () => {
    const { value, problems, snapshot } = await load(
      `${fine + gun('Lost', '', 'parent: Fin,')}- {type: entity, id: Child, parent: Lost}`,
    );
    expect(problems).toEqual(['parent-missing prototypes/a.yml:2']);
    expect(snapshot.loadDiagnostics()[0]?.hint).toBe('Did you mean Fine?');
    expect([value('Fine'), value('Child')]).toEqual([4, 'The parent Fin of Lost does not exist']);
  });

  test('a cycle', async () => {
    const { value, problems } = await load(
      fine + gun('A', '', 'parent: B,') + gun('B', '', 'parent: [Fine, A],') + gun('Below', '', 'parent: B,'),
    );
    expect(problems).toEqual(['parent-cycle prototypes/a.yml:2', 'parent-cycle prototypes/a.yml:3']);
    expect([value('Fine'), value('Below')]).toEqual([4, 'The ancestors of Below form a cycle']);
  });

  test('a chain past the depth limit', async () => {
    const chain = Array.from({ length: 5000 }, (_, n) => gun(`G${n + 1}`, '', `parent: G${n},`));
    const { value, problems } = await load(gun('G0', 'power: 4') + chain.join(''));
    expect(problems[0]).toBe(`parent-depth prototypes/a.yml:${limits.inheritanceDepth + 2}`);
    expect([value(`G${limits.inheritanceDepth}`), value('G5000')]).toEqual([4, expect.stringMatching(/generations/)]);
  });

  test('a duplicate: in one file the first wins, but across files the game may load either', async () => {
    const { value, problems } = await load(
      fine + gun('Fine', 'power: 5') + gun('Twice', 'power: 6') + gun('Copy', 'power: 8'),
      {
        'prototypes/b.yml': gun('Twice', 'power: 7') + gun('Copy', 'power: 8'),
      },
    );
    expect(problems).toEqual(['a.yml:2', 'b.yml:1', 'b.yml:2'].map((at) => `prototype-duplicate prototypes/${at}`));
    expect([value('Fine'), value('Twice'), value('Copy')]).toEqual([4, expect.stringMatching(/may load either/), 8]);
  });

  test('wrong shapes, a wrong value, broken YAML and a wrong ending', async () => {
    const { value, problems } = await load(
      `${fine}- {type: entity}\n- text\n- {type: entity, id: Twin, components: [{type: Gun}, {type: Gun}]}\n${gun('Wrong', 'power: lots')}`,
      {
        'prototypes/b.yml': '- a\n- [',
        'prototypes/c.yaml': gun('Skipped', ''),
        'prototypes/.d.yml': gun('Hidden', ''),
      },
    );
    expect(problems).toEqual([
      ...[2, 3, 4].map((line) => `prototype-invalid prototypes/a.yml:${line}`),
      expect.stringMatching(/ prototypes\/a.yml:5$/),
      'yaml-syntax prototypes/b.yml:2',
      'file-extension prototypes/c.yaml:1',
    ]);
    expect([value('Fine'), value('Skipped'), value('Hidden'), value('Wrong', 'Range')]).toEqual([
      4,
      undefined,
      undefined,
      2,
    ]);
    expect([value('Twin'), value('Wrong')]).toEqual([
      expect.stringMatching(/listed twice/),
      expect.stringMatching(/lots/),
    ]);
  });
});

test('ignored files and folders are parents only', async () => {
  const { value } = await load('- {type: entity, id: Child, parent: Old}', {
    'IgnoredPrototypes/list.yml': '- /prototypes/old\n- /prototypes/one.yml',
    'prototypes/old/x.yml': gun('Old', 'power: 3'),
    'prototypes/older/x.yml': gun('Older', 'power: 4'),
    'prototypes/one.yml': gun('One', ''),
  });
  expect(['Child', 'Old', 'Older', 'One'].map((id) => value(id))).toEqual([3, undefined, 4, undefined]);
});

describe('variants', () => {
  const variants = (powers: string) => `
- type: entity
  id: !type:CreateVariants
    values: [Small, Large]
  parent: !type:CreateVariants
    sequences: [[Near], [Far, Near]]
  components:
  - type: Gun
    power: !type:CreateVariants
      values: ${powers}
${gun('Near', 'range: 10')}${gun('Far', 'range: 90')}`;

  test('each id takes its own values', async () => {
    const { value } = await load(variants('[5, 50]'));
    expect([value('Small'), value('Small', 'Range'), value('Large'), value('Large', 'Range')]).toEqual([5, 10, 50, 90]);
  });

  test('too few values is an error', async () => {
    const { value, problems } = await load(variants('[5]'));
    expect(problems).toEqual(['prototype-invalid prototypes/a.yml:10']);
    expect([value('Small'), value('Near', 'Range')]).toEqual([undefined, 10]);
  });
});

describe('partial prototypes', () => {
  const withPartials = (base: string, first: string, second = '') =>
    load(base, {
      'PartialPrototypes/order.yml': '- /prototypes/z\n- /prototypes/b',
      'prototypes/z/p.yml': first,
      'prototypes/b/p.yml': second,
    });

  test('apply in the listed order, and reach descendants', async () => {
    const base = `${gun('A', 'power: 1, range: 5')}- {type: entity, id: Child, parent: A}`;
    const { value, problems } = await withPartials(base, gun('A', 'power: 2, range: 6'), gun('A', 'power: 3'));
    expect([value('Child'), value('Child', 'Range'), problems]).toEqual([3, 6, []]);
  });

  test('!PartialOnly adds nothing of its own, and a component can be removed', async () => {
    const partial = `- {type: !PartialOnly entity, id: Absent, components: [{type: Gun}]}
${gun('New', '')}- type: entity
  id: A
  components:
  - !Remove type: Gun`;
    const { value, problems } = await withPartials(gun('A', ''), partial);
    expect([value('Absent'), value('New'), value('A'), problems]).toEqual([undefined, 1, undefined, []]);
  });

  test.each([
    ['list: [d]', { list: ['a', 'b', 'c', 'd'] }],
    ['list: [d, e]', { list: ['a', 'b', 'c', 'e', 'd'] }],
    ['list: [!Remove b]', { list: ['a', 'c'] }],
    ['list: !Clear [d]', { list: ['d'] }],
    ['list: [!Index:0 d]', { list: ['d', 'a', 'b', 'c'] }],
    ['list: [!Index:-1 d]', { list: ['a', 'b', 'd', 'c'] }],
    ['list: [!Index:99 d]', { list: ['a', 'b', 'c', 'd'] }],
    ['map: {x: !Remove "", z: 3}', { map: { y: '2', z: '3' } }],
    ['map: {x: !Remove 9, y: !Remove 2}', { map: { x: '1' } }],
    ['map: !Clear {z: 3}', { map: { z: '3' } }],
  ])('%s', async (change, expected) => {
    const { fields } = await withPartials(
      '- {type: thing, id: T, list: [a, b, c], map: {x: 1, y: 2}}',
      `- {type: thing, id: T, ${change}}`,
    );
    expect(fields('thing', 'T')).toEqual({
      type: 'thing',
      id: 'T',
      list: ['a', 'b', 'c'],
      map: { x: '1', y: '2' },
      ...expected,
    });
  });
});
