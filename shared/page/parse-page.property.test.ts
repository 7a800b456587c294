import fc from 'fast-check';
import { h } from 'preact';
import { renderToString } from 'preact-render-to-string';
import { expect, test } from 'vitest';
import { propertyRuns } from '../../test/support/property.ts';
import { pageProblems } from '../diagnose/diagnose-page.ts';
import { limits } from '../limits.ts';
import { parseTag, quoteParameter } from '../markup/parse-tag.ts';
import type { RenderContext } from '../render/context.ts';
import { pageLookups } from '../render/page-lookups.ts';
import { pageText } from '../render/page-text.ts';
import { PageView } from '../render/page-view.tsx';
import { pageControls, pageTags } from './page-uses.ts';
import { parsePage } from './parse-page.ts';

const fragments = [
  ...['<Box>', '</Box>', '<Table Columns="', '<ColorBox Color="', '<Box Margin="', '<CommandButton ', '<!--', '-->'],
  ...['[bold]', '[/bold]', '[color=', '[/color]', '[head=', '[font size=', '[textlink="a" link="', '[keybind='],
  ...[
    '[protodata="A.B.C:',
    '[scramble rate=1 chars="" length=',
    '[constructor]',
    '<__proto__/>',
    '/>',
    '/]',
    '">',
    '"]',
  ],
  ...['[fact="', '[/fact]', '<<<<<<< ', '\r'],
  ...['\n', '\r\n', '\n\n', '#fff', '-1', '99999999999999999999', 'я', '\ud83d', ...'<>[]"\\=/#- 2a'],
];
const pages = fc
  .array(fc.oneof({ arbitrary: fc.constantFrom(...fragments), weight: 9 }, fc.string({ unit: 'binary' })), {
    size: 'medium',
  })
  .map((parts) => parts.join(''));

const context: RenderContext = {
  answers: {},
  locale: 'en-US',
  valueAt: () => ({ type: 'float', value: 1.5 }),
  t: (id) => id,
  linkTo: (id) => id,
  sheetUrl: ({ path }) => path,
};

function useFully(text: string) {
  const page = parsePage(text);
  pageLookups(page);
  pageText(page, context);
  return { page, problems: pageProblems(page, text), html: renderToString(h(PageView, { page, context })) };
}

test('any text parses and renders, with spans that point at what they name', () => {
  const property = fc.property(pages, (text) => {
    const { page, problems, html } = useFully(text);
    for (const { start, end } of problems) expect(0 <= start && start <= end && end <= text.length).toBe(true);
    for (const { name, nameSpan } of [...pageControls(page), ...pageTags(page).map(({ tag }) => tag)]) {
      expect(text.slice(nameSpan.start, nameSpan.end)).toBe(name);
    }
    for (const [, style] of html.matchAll(/<[^<>"]*(?:class="[^"]*")? style="([^"]*)"/g)) {
      expect(style).toMatch(/^([a-z-]+:(#[0-9a-f]{6}|\d+|[\d.]+em|min\([\d.e-]+px, 10vw\));)*$/);
    }
  });
  fc.assert(property, propertyRuns(1500));
});

test('line ends make no difference to what is shown', () => {
  const words = (text: string) => pageText(parsePage(text), context).replaceAll('\r', '');
  const property = fc.property(pages, (mixed) => {
    const text = mixed.replaceAll('\r', '');
    fc.pre(parsePage(text).problems.length === 0);
    expect(words(text.replaceAll('\n', '\r\n'))).toBe(words(text));
  });
  fc.assert(property, propertyRuns(200));
});

test('any text can be written as a parameter', () => {
  const texts = fc.string({ unit: fc.constantFrom(...'\\"[]/a:') });
  const property = fc.property(texts, (text) => {
    expect(parseTag(`[x=${quoteParameter(text)}]`, 0)).toMatchObject({ value: { text } });
  });
  fc.assert(property, propertyRuns(300));
});

test('the deepest page allowed can be drawn', () => {
  expect(useFully(`${'<Table Columns="1">'.repeat(limits.nesting)}deep`).html).toContain('>deep<');
});

// At this size, work that grows with the square of the input would outlast the runner's time-out.
test.each(['[', '[a="', '[a b ', '<a b="', '<a ', '<?', '<!--', '</a>', ' ', '\n ', '\\', '# a\n', '# [protodata="'])(
  'a long run of %j is handled',
  (unit) => {
    expect(useFully(`x${unit.repeat(200_000 / unit.length)}x`).html).toContain('pd-page');
  },
);
