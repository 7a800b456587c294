import { describe, expect, test } from 'vitest';
import { type Files, tempProject, writeFiles } from '../../../test/support/temp-project.ts';
import { finish } from '../../base/resumable.ts';
import { openProject } from '../project/open-project.ts';
import { loadPrototypes } from '../prototypes/prototype-store.ts';
import { loadLocales } from './locales.ts';

const english = 'guidebook/locale/en-US/a.ftl';
const russian = 'guidebook/locale/ru-RU/a.ftl';
const choice = { locale: 'en-US', fallbackLocale: 'en-US' };

function open(given: Files, chosen = choice) {
  const root = tempProject({ 'prototypes/a.yml': '', ...given });
  const { project, files } = openProject(root);
  return { root, project, files, locales: loadLocales(project, files, chosen) };
}

function say(pattern: string, args = {}, locale = 'en-US') {
  const { locales } = open({ [english]: `it = ${pattern}\necho = <{ $n }>\n-ship = { $size } Petrel\n` });
  return locales.localiser(locale).message('it', args);
}

describe('messages', () => {
  const both = { [english]: 'hi = Hello\nbye = Bye\n  .soon = See you\n', [russian]: 'hi = Привет\nown = Своё\n' };

  test('come from the locale, else the fallback, else show their id', () => {
    const { locales } = open(both);
    const texts = ['hi', 'bye', 'bye.soon', 'bye.constructor', 'nothing', '__proto__'];
    expect(texts.map((id) => locales.localiser('ru-RU').message(id))).toEqual([
      'Привет',
      'Bye',
      'See you',
      'bye.constructor',
      'nothing',
      '__proto__',
    ]);
    expect(locales.available).toEqual(['en-US', 'ru-RU']);
    expect(locales.translations('hi')).toEqual({ 'en-US': 'Hello', 'ru-RU': 'Привет' });
    expect(locales.translations('bye')).toEqual({ 'en-US': 'Bye' });
  });

  test('a locale with no translation has the fallback words and its own numbers', () => {
    expect(say('{ $n } and { NATURALFIXED($n, 2) }', { n: 1234.5 }, 'de-DE')).toBe('1234,5 and 1.234,5');
  });

  test("plurals follow the message's language", () => {
    const plural = 'n = { $n ->\n [0] нет\n [one] один\n [few] пара\n *[other] много\n}\n';
    const localiser = open({ [russian]: plural }).locales.localiser('ru-RU');
    expect([0, 21, 3, 11].map((n) => localiser.message('n', { n }))).toEqual(['нет', 'один', 'пара', 'много']);
  });

  test.each([
    ['{ $n } K', { n: Math.fround(377.59) }, '377.59 K'],
    ['{ $n ->\n [true] on\n *[false] off\n}', { n: true }, 'on'],
    ['{ 1000000 } { 1.50 }{ "" }', {}, '1000000 1.50'],
    ['{ "" }', {}, ''],
    ['{ -ship(size: "big") }', {}, 'big Petrel'],
    ['{ CAPITALIZE($n) }', { n: 'ёж' }, 'Ёж'],
    ['{ NATURALFIXED($n, 2) }', { n: 1000 }, '1,000'],
    ['{ NATURALFIXED($n, 0) }', { n: 100 }, '100'],
    ['{ NATURALPERCENT($n, 2) }', { n: 0.125 }, '12.5%'],
    ['{ MANY("box", 1) } { MANY("box", 2) } { MAKEPLURAL("cat") }', {}, 'box boxes cats'],
    ['{ INDEFINITE("hour") } { INDEFINITE("unit") } { INDEFINITE("RCD") } { INDEFINITE("egg") }', {}, 'an a an an'],
    ['{ POWERWATTS($n) }, { PRESSURE($n) }', { n: 20000 }, '20.0 kW, 20.0 MPa'],
    ['{ TOSTRING($n, "0.00") }', { n: 3 }, '3.00'],
    ['{ THE("cat") } { CONJUGATE-BASIC("cat", "purr", "purrs") }', {}, 'the cat purrs'],
    ['{ NATURALFIXED($n, 2) } { FORKED($n) }', { n: 'text' }, '{NATURALFIXED()} {FORKED()}'],
    ['{ LOC("echo", n: $n) } (note, so: what)', { n: 4 }, '<4> (note, so: what)'],
  ])('%j', (pattern, args, expected) => {
    expect(say(pattern, args)).toBe(expected);
  });

  test('messages that call each other without end still return', () => {
    expect(say('{ LOC("it") }{ LOC("it") }').length).toBeLessThan(5000);
    expect(say(`${'{'.repeat(100_000)}1${'}'.repeat(100_000)}`)).toBe('it');
  });
});

describe('files as people save them', () => {
  const text = 'first = Один\nsecond =\n    two\n    lines\nlast = { first }!';
  test.each([
    ['a byte-order mark', Buffer.from(`\ufeff${text}`)],
    ['CRLF', Buffer.from(text.replaceAll('\n', '\r\n'))],
    ['mixed line ends', Buffer.from(text.replace('two\n', 'two\r\n'))],
    ['UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['big-endian UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
  ])('%s', (_, bytes) => {
    const { locales } = open({ 'guidebook/locale/en-US/мои тексты/a.ftl': bytes });
    const texts = ['first', 'second', 'last'].map((id) => locales.localiser().message(id));
    expect(texts).toEqual(['Один', 'two\nlines', 'Один!']);
    expect(locales.diagnostics()).toEqual([]);
  });

  test.each([
    ['bad = { $n', 2, 'braces do not pair up'],
    ['bad =', 2, 'no text'],
    ['bad = { $n ->\n [one] x\n}', 2, 'no default variant'],
    ['bad = x\n\tmore', 3, 'a tab'],
    ['bad = x\n  [bold]more', 3, 'cannot start with ['],
    ['bad = {\t$n }', 2, 'a tab inside braces'],
    ['bad = x\n  .a = {\n  .b = y', 3, 'this attribute'],
    ['bad: x', 2, 'not a message'],
    ['before = again', 2, 'already defined at guidebook/locale/en-US/a.ftl:1:1'],
    ['bad = \xcf\xf0\xe8', 2, 'legacy code page'],
  ])('%j is reported, and the rest loads', (broken, line, cause) => {
    const { locales } = open({ [english]: Buffer.from(`before = 1\n${broken}\nafter = 2\n`, 'latin1') });
    expect(locales.diagnostics()).toMatchObject([{ file: english, line, message: expect.stringContaining(cause) }]);
    expect(['before', 'after'].map((id) => locales.localiser().message(id))).toEqual(['1', '2']);
  });
});

test('a folder in the wrong letter case is read and reported, and one of no known culture still gives its words', () => {
  const { locales } = open({
    'guidebook/locale/ru-ru/A.FTL': 'hi = Привет',
    'guidebook/locale/tlh/a.ftl': 'hi = nuqneH',
  });
  expect(locales.available).toEqual(['en-US', 'ru-RU', 'tlh']);
  expect(locales.localiser('tlh').message('hi')).toBe('nuqneH');
  expect(locales.localiser('ru-RU').message('hi')).toBe('Привет');
  expect(locales.diagnostics()).toMatchObject([{ code: 'fluent-folder-case', file: 'guidebook/locale/ru-ru/A.FTL' }]);
});

test('a reload keeps the same locales until a Fluent file changes', () => {
  const { root, project, files, locales } = open({ [english]: 'hi = Hello' });
  writeFiles(root, { 'prototypes/a.yml': '# edited', [english]: 'hi = Howdy' });
  expect(loadLocales(project, files.reread(['prototypes/a.yml']), choice, locales)).toBe(locales);
  expect(
    loadLocales(project, files.reread([english]), choice, locales)
      .localiser()
      .message('hi'),
  ).toBe('Howdy');
});

test("in a plain project, an entity's text is its message, else its YAML, else its first parent's", async () => {
  const { project, files, locales } = open(
    {
      'prototypes/a.yml': `
- { type: entity, id: Lamp, name: lamp, description: Bright., suffix: Debug }
- { type: entity, id: Stand, name: stand }
- { type: entity, id: Child, parent: [Lamp, Stand] }
- { type: entity, id: Renamed, parent: Lamp, name: torch }
- { type: entity, id: HVLampPost }
- { type: entity, id: ById, name: some-name }
- { type: entity, id: Custom, localizationId: other }`,
      [english]: 'ent-hv-lamp-post = post\nsome-name = named\nother = custom\ntorch = unrelated\n',
      [russian]: 'ent-Lamp = лампа\n  .desc = Яркая.\n',
    },
    { locale: 'ru-RU', fallbackLocale: 'en-US' },
  );
  const entities = finish(loadPrototypes(project, files)).ofKind('entity');
  const names = (locale: string) => entities.map((entity) => locales.localiser(locale).entityName(entity));
  expect(names('ru-RU')).toEqual(['лампа', 'stand', 'лампа', 'torch', 'post', 'named', 'custom']);
  expect(names('en-US').slice(0, 3)).toEqual(['lamp', 'stand', 'lamp']);
  expect(locales.localiser().entityDescription(entities[3]!)).toBe('Яркая.');
  expect(locales.localiser().entitySuffix(entities[3]!)).toBe('Debug');
});
