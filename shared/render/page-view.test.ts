import { h } from 'preact';
import { renderToString } from 'preact-render-to-string';
import { describe, expect, test } from 'vitest';
import { lookupKey } from '../page/lookup.ts';
import { parsePage } from '../page/parse-page.ts';
import type { RenderContext } from './context.ts';
import { applyFilter } from './filter.ts';
import { pageSections, pageText } from './page-text.ts';
import { PageView } from './page-view.tsx';

const context: RenderContext = {
  answers: {
    [lookupKey({ kind: 'tag', name: 'textlink', arguments: [['', 'Power']] })]: { kind: 'text', text: 'All on power' },
    [lookupKey({ kind: 'tag', name: 'textlink', arguments: [['', 'javascript:alert(1)']] })]: { kind: 'missing' },
    [lookupKey({ kind: 'control', name: 'ForkPanel', arguments: [] })]: { kind: 'missing' },
  },
  locale: 'en-US',
  valueAt: ({ member }) => (member === 'Watts' ? { type: 'float', value: 1234.5 } : undefined),
  t: (id, args) => [id, ...Object.values(args ?? {})].join(':'),
  linkTo: (id) => `/pages/${id}`,
  sheetUrl: ({ path }) => path,
};

const html = (text: string, overrides?: Partial<RenderContext>) =>
  renderToString(h(PageView, { page: parsePage(text), context: { ...context, ...overrides } }));
const inline = (text: string) => /<p[^>]*>(.*)<\/p>/.exec(html(text))?.[1];

describe('tags', () => {
  test.each([
    ['[italic]a[italic]b', '<em>a</em><em>b</em>'],
    ['[color=yellow]b[/click]c', '<span style="color:#ffff00;">bc</span>'],
    ['[bold]a[italic]b[/bold]c[/italic]d', '<strong>a</strong><strong><em>b</em></strong><strong>c</strong>d'],
    [
      '[bold][color=lime]a[/bold]b[/color]c',
      expect.stringMatching(/<strong>a<\/strong><\/span><span[^>]*>b<\/span>c$/),
    ],
    ['[bolditalic]a[/bolditalic][mono]b', '<strong><em>a</em></strong><code>b</code>'],
    ['[head=1]a[/head]b', '<span style="font-size:2.00em;"><strong>a</strong></span>b'],
    ['[font="DefaultBold" size=18]a', '<span style="font-size:1.50em;"><strong>a</strong></span>'],
    ['[bullet/]a[unknown="x"]b[Bold]c', ' · abc'],
    ['[scramble rate=1 length=99 chars="x"]', 'x'.repeat(32)],
    ['[keybind="Unbound"]', '<kbd class="pd-key">Unbound</kbd>'],
    ['[cmdlink="Go" command="quit"]', '<span class="pd-command" title="page-command:quit">Go</span>'],
    ['[textlink="see" link="Power"]', expect.stringMatching(/^<a [^>]*href="\/pages\/Power"[^>]*>see<\/a>$/)],
  ])('%s', (text, expected) => {
    expect(inline(text)).toEqual(expected);
  });

  test('an open tag ends with its paragraph', () => {
    expect(html('[bold]a\n\nb')).toContain('>b</p>');
  });

  test('a dark colour is lightened on the page, and kept on a light panel', () => {
    expect(html('[color=navy]a')).not.toContain('#000080');
    expect(html('<ColorBox Color="#fff">[color=navy]a</ColorBox>')).toContain('color:#000080');
  });
});

describe('values', () => {
  test('carry their path, in both spellings and in headings', () => {
    const page = html('# [protodata="A.B.Watts:N0"/]\n[protodata="A" comp="B" member="Watts"] [protodata="A.B.Gone"/]');
    const values = Array.from(page.matchAll(/data-path="(.*?)">(.*?)</g), ([, path, text]) => `${path} ${text}`);
    expect(values).toEqual(['A.B.Watts 1,234', 'A.B.Watts 1234.5', 'A.B.Gone ???']);
  });

  test("follow the context's culture and component", () => {
    const Value: RenderContext['Value'] = ({ text }) => h('mark', null, text);
    expect(html('[protodata="A.B.Watts"/]', { locale: 'ru-RU', Value })).toContain('<mark>1234,5</mark>');
  });
});

describe('controls', () => {
  test('an unknown one is a labelled placeholder that keeps its children', () => {
    expect(html('<ForkPanel>kept</ForkPanel>')).toMatch(/page-unknown-control:ForkPanel.*kept/);
  });

  test('a bad argument is an error beside the children', () => {
    expect(html('<Table Columns="many">kept</Table>')).toMatch(/pd-error.*many.*kept/);
  });

  test('a heading links to itself on request', () => {
    expect(html('# Я', { headingLinks: true })).toMatch(/id="я">Я<a class="pd-anchor" href="#%D1%8F"/);
  });

  test('blocks carry their offsets only on request', () => {
    expect(html('<Box>ab</Box>')).not.toContain('data-gap');
    expect(html('<Box>ab</Box>', { sourceOffsets: true })).toMatch(/gap="0" data-length="13".*gap="5" data-length="2"/);
  });
});

test.each([
  '\\<script\\>alert(1)\\</script\\>',
  '# <script>alert(1)</script>',
  '<script>alert(1)</script>',
  '<img src="x" onerror="alert(1)"/>',
  '[textlink="a" link="javascript:alert(1)"]',
  '[cmdlink="a" command="\\\\\\" onclick=\\\\\\"alert(1)"]',
  '[color="red;background:url(x)"]a',
  '[font="x;background:url(x)" size=9999999999999999999999]a',
  '<ColorBox Color="#fff;background:url(x)" OutlineThickness="1;background:url(x)">a</ColorBox>',
  '<Box Orientation="\\" onclick=\\"alert(1)" Margin="1e999">a</Box>',
])('%s injects nothing', (text) => {
  const elements = (html(text).match(/<[^>]*>/g) ?? []).join('').replace(/ title="[^"]*"/g, '');
  expect(elements).not.toMatch(/<script|<img|href|\son\w+=|url\(|Infinity|NaN/);
});

describe('plain text', () => {
  const page = parsePage(
    'Intro\n\n# Power\n[bold]Up to[/bold] [protodata="A.B.Watts"/] W\n- a\n- b\n<Table Columns="2"><Box>c</Box>d\n\ne</Table>',
  );

  test('has no markup, and a line for each row', () => {
    expect(pageText(page, context)).toBe('Intro\n\nPower\n=====\n\nUp to 1234.5 W\n\n› a\n› b\n\nc | d\ne');
  });

  test('splits at headings for search', () => {
    expect(pageSections(page, context)).toEqual([
      { heading: '', headingId: '', text: 'Intro' },
      { heading: 'Power', headingId: 'power', text: expect.stringContaining('1234.5 W') },
    ]);
  });
});

test('the filter ignores letter case and outer space, and can be cleared', () => {
  const cards = ['Iron', 'Железо'].map((textContent) => ({ textContent, hidden: false }));
  expect(applyFilter(cards, ' жЕл ')).toBe(1);
  expect(cards.map(({ hidden }) => hidden)).toEqual([true, false]);
  expect(applyFilter(cards, '')).toBe(2);
});
