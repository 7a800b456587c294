import fc from 'fast-check';
import { beforeAll, describe, expect, test } from 'vitest';
import { propertyRuns } from '../../../../test/support/property.ts';
import { packageFile } from '../../../base/package-file.ts';
import { SourceFile } from '../../../game/files/source-file.ts';
import { loadSnapshot } from '../../../game/snapshot/build-snapshot.ts';
import type { Snapshot } from '../../../game/snapshot/snapshot.ts';
import { anchorFor, findAnchor } from './anchor.ts';
import { spotsIn } from './spots.ts';

let snapshot: Snapshot;
beforeAll(async () => {
  snapshot = await loadSnapshot(packageFile(''));
});

/** A `^` stands before the number that is meant. Gives how it is found afterwards, `detached`, or `wrong`. */
function follow(before: string, after: string): string {
  const spots = (page: string) => spotsIn(snapshot, SourceFile.fromText('page.xml', page.replace('^', '')));
  const old = spots(before);
  const anchor = anchorFor(old.find(({ mention }) => mention.start === before.indexOf('^'))!, old);
  const found = findAnchor(anchor, spots(after), () => false);
  return 'spot' in found ? (found.spot.mention.start === after.indexOf('^') ? found.how : 'wrong') : 'detached';
}

const table = (...cells: string[]) =>
  `<Table Columns="3">${cells.map((cell) => `<Box>${cell}</Box>`).join('\n')}</Table>`;

describe('an entry', () => {
  test.each([
    ['moved lines', 'One.\n\nIt holds ^14 darts.', 'It holds\n^14 darts.\n\nOne.', 'same'],
    ['a changed number', 'It holds ^14 darts and 3 pins.', 'It holds ^1,800 darts and 4 pins.', 'same'],
    ['new markup', 'It holds ^14 darts.', 'It holds [bold]^14[/bold] darts!', 'same'],
    ['added words', 'It holds ^14 darts.', 'When full, it holds ^14 foam darts.', 'edited'],
    [
      'replaced words',
      'The box holds ^14 darts when it is full.',
      'This box contains ^14 darts when it is new.',
      'edited',
    ],
    ['added words and a changed number', 'The box holds ^14 darts.', 'The big box holds ^18 darts.', 'guess'],
    ['a renamed heading', '# Boxes\nIt holds ^14 darts.', '# Crates\nIt holds ^14 darts.', 'edited'],
    ['the loss of another number', 'Deals ^5 heat and 7 cold damage.', 'Deals ^5 heat damage.', 'edited'],
    [
      'an edit beside a look-alike',
      'The red box holds ^5 darts.\n\nThe blue box holds 5 darts.',
      'The blue box holds 5 darts.\n\nOur red box holds ^5 darts.',
      'edited',
    ],
    [
      'swapped sections',
      '# Ant\n## Stats\nHealth: ^5\n\n# Bat\n## Stats\nHealth: 7',
      '# Bat\n## Stats\nHealth: 5\n\n# Ant\n## Stats\nHealth: ^7',
      'same',
    ],
    ['a new block', 'Ant\n\nCost: 5\n\nBat\n\nCost: ^5', 'Ant\n\nCost: 5\n\nCow\n\nCost: 5\n\nBat\n\nCost: ^6', 'same'],
    [
      'sorted rows',
      table('Name', 'Cost', 'Size', 'Ant', '^5', '5', 'Bat', '5', '5'),
      table('Name', 'Size', 'Cost', 'Bat', '5', '5', 'Ant', '5', '^6'),
      'same',
    ],
    ['a change among equal lines', '- 5 W\n- ^7 W\n- 9 W', '- 5 W\n- ^8 W\n- 9 W', 'same'],
    [
      'a new level',
      '- Level 1: 50 W\n- Level 2: ^70 W',
      '- Level 0: 30 W\n- Level 1: 50 W\n- Level 2: ^70 W',
      'edited',
    ],
    ['an edit in Russian', 'Ящик вмещает ^14 дротиков.', 'Большой ящик вмещает ^14 дротиков.', 'edited'],
  ])('survives %s', (_, before, after, how) => {
    expect(follow(before, after)).toBe(how);
  });

  test.each([
    [
      'its look-alike is left',
      'The red box holds ^5 darts.\n\nThe blue box holds 5 darts.',
      'The blue box holds 5 darts.',
    ],
    [
      'a longer look-alike is left',
      'The box holds ^5 darts.\n\nThe big box holds 7 darts.',
      'The big box holds 5 darts.',
    ],
    ['another sentence takes its place', 'The red box holds ^5 darts.', 'The blue box holds 7 darts.'],
    ['its unit changes', 'The fuse burns for ^5 seconds.', 'The fuse burns for 5 minutes.'],
    ['its sentence is doubled', 'It holds ^5 darts.', 'It holds 5 darts. It holds 7 darts.'],
    ["its sentence's other number is left", 'Add ^5 u of salt and 5 u of water.', 'Add 5 u of water.'],
    ["its sentence's parts are swapped", 'Add ^5 u of salt and 7 u of water.', 'Add 7 u of water and a pinch of salt.'],
    [
      'its twin in another section is left',
      '# Ant\nIt has ^5 legs.\n\n# Bat\nIt has 5 legs.',
      '# Ant\n# Bat\nIt has 5 legs.',
    ],
    ['its line goes from its block', 'Ant\n\nCost: ^5\n\nBat\n\nCost: 5', 'Ant\n\nBat\n\nCost: 5'],
    ['equal lines shift', '- 5 W\n- ^7 W\n- 9 W', '- 7 W\n- 9 W\n- 11 W'],
  ])('is detached when %s', (_, before, after) => {
    expect(follow(before, after)).toBe('detached');
  });
});

describe('whatever happens to a page of look-alikes', () => {
  const amount = fc.integer({ min: 2, max: 5 });
  const line = fc.record({
    section: fc.integer({ min: 0, max: 2 }),
    subject: fc.constantFrom('The red box', 'The blue box', 'The box', 'The big red box', 'A crate', 'It'),
    verb: fc.constantFrom('holds', 'holds about', 'fires'),
    things: fc.shuffledSubarray(['darts', 'pins', 'foam darts'], { minLength: 1, maxLength: 2 }),
    amounts: fc.tuple(amount, amount),
    // What happens to it.
    isDeleted: fc.boolean(),
    order: fc.nat(9),
    newAmounts: fc.option(fc.tuple(amount, amount), { freq: 2 }),
    added: fc.constantFrom('', '', ' at most', ' when it is new'),
  });
  type Line = typeof line extends fc.Arbitrary<infer Made> ? Made : never;
  const words = ({ section, subject, verb, things }: Line) => [section, subject, verb, things].join();

  function page(lines: Line[], target: Line, isAfter: boolean): string {
    const sentence = (each: Line) => {
      const amounts = (isAfter && each.newAmounts) || each.amounts;
      const parts = each.things.map(
        (thing, index) => `${each === target && index === 0 ? '^' : ''}${amounts[index]} ${thing}`,
      );
      return `${each.subject} ${each.verb} ${parts.join(' and ')}${isAfter ? each.added : ''}.`;
    };
    const left = isAfter ? lines.filter(({ isDeleted }) => !isDeleted).sort((a, b) => a.order - b.order) : lines;
    return ['Ant', 'Bat', 'Cow']
      .map(
        (title, section) =>
          `# ${title}\n${left
            .filter((each) => each.section === section)
            .map(sentence)
            .join('\n\n')}`,
      )
      .join('\n\n');
  }

  test('an entry never settles on another number, and keeps its own while its words stay', () => {
    // Two lines with the same words in one section could trade places and numbers, and leave no trace of it.
    const lines = fc.uniqueArray(line, { minLength: 1, maxLength: 12, selector: words });
    fc.assert(
      fc.property(lines, (all) => {
        for (const target of all) {
          const result = follow(page(all, target, false), page(all, target, true));
          expect(result).not.toBe('wrong');
          if (!target.isDeleted && !target.added) expect(result).toBe('same');
        }
      }),
      propertyRuns(60),
    );
  });

  test('an entry among equal lines never settles on another when they are deleted or sorted', () => {
    const lines = fc.uniqueArray(fc.integer({ min: 1, max: 30 }), { minLength: 2, maxLength: 6 });
    fc.assert(
      fc.property(
        lines.chain((all) => fc.tuple(fc.constant(all), fc.shuffledSubarray(all))),
        ([all, left]) => {
          for (const target of all) {
            const list = (costs: number[]) =>
              costs.map((cost) => `- Costs ${cost === target ? '^' : ''}${cost} coins.`).join('\n');
            expect(follow(list(all), list(left))).not.toBe('wrong');
          }
        },
      ),
      propertyRuns(100),
    );
  });
});
