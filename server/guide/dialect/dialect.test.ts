import { describe, expect, test } from 'vitest';
import { pageText } from '../../../shared/render/page-text.ts';
import { control, pageParser, tagHandlers } from '../../../test/support/game-client.ts';
import { rsi, sheet } from '../../../test/support/sprite-files.ts';
import { type Files, tempProject } from '../../../test/support/temp-project.ts';
import { checkProject, loadSnapshot } from '../../index.ts';
import { dialectOf } from '../pages/dialect.ts';
import { pageEmbeds } from '../pages/page-embeds.ts';
import { pageHtml } from '../pages/page-html.tsx';
import { pagePayload } from '../pages/page-payload.ts';
import { controlArguments } from '../pages/page-vocabulary.ts';
import { findPage, pageOf } from '../pages/pages.ts';
import { renderContext } from '../pages/render-context.ts';
import { searchDocuments } from '../pages/search-documents.ts';

async function checkout(source: string, files: Files = {}, messages = '') {
  const snapshot = await loadSnapshot(
    tempProject({
      'Resources/Prototypes/all.yml': `- { type: guideEntry, id: Page, name: title, text: /ServerInfo/page.xml, priority: 0 }
- { type: entity, id: Crowbar, name: crowbar }`,
      'Resources/Locale/en-US/all.ftl': `title = Title\n${messages}`,
      'Resources/ServerInfo/page.xml': source,
      ...files,
    }),
  );
  const entry = findPage(snapshot, 'Page')!;
  const page = pageOf(snapshot, entry.file!);
  const context = renderContext(snapshot, page, 'en-US');
  const diagnostics = (await checkProject(snapshot)).filter(
    ({ file, code }) => !file.startsWith('Resources/Prototypes') && !code.startsWith('sprite'),
  );
  const codes = diagnostics.map(({ code }) => code);
  return { snapshot, entry, diagnostics, codes, text: pageText(page, context), html: pageHtml('', page, context) };
}

describe('the grammar', () => {
  const source = '<!-- a note -->### Lamps\n- Tools\n-- Crowbar';
  const today = { codes: [], text: 'Lamps\n\n› Tools\n› - Crowbar' };

  test("is today's with today's parser, and with none", async () => {
    expect(await checkout(source, pageParser())).toMatchObject(today);
    expect(await checkout(source)).toMatchObject(today);
  });

  test('has sub-lists where a rule for -- comes before the one for -', async () => {
    const withRule = await checkout(source, pageParser({ blocks: ['###', '##', '#', '--', '-'] }));
    expect(withRule).toMatchObject({ codes: [], text: 'Lamps\n\n› Tools\n    • Crowbar' });
    expect(withRule.html).toContain('<li class="pd-text pd-indented">Crowbar');
    expect(pagePayload(withRule.snapshot, withRule.entry, 'en-US').dialect?.subLists).toBe(true);
    expect(await checkout(source, pageParser({ blocks: ['###', '##', '#', '-', '--'] }))).toMatchObject(today);
  });

  test('of an older game has no comments, two levels of heading and fewer tags', async () => {
    const old = { ...pageParser({ blocks: ['##', '#', '-'], between: 'Blank' }), ...tagHandlers('textlink') };
    const { snapshot, entry, codes } = await checkout('<!-- a note -->Text', old);
    expect(codes).toEqual(['page-syntax']);
    expect(pagePayload(snapshot, entry, 'en-US').source).not.toContain('note');
    const rest = await checkout('### Lamps\n[mono]a[/mono] [protodata="A" comp="B" member="C"/]b', old);
    expect(rest.text).toBe('# Lamps\n-------\n\na b');
    expect(rest.html).not.toContain('<code>');
    expect(rest.codes).toEqual(['page-swallowed-marker', 'markup-unknown-tag', 'markup-unknown-tag']);
  });

  test('refuses a hyphen in a comment where the parser cannot back out of a false end', async () => {
    const files = pageParser({
      between: 'Blank.Then(Try(String("<!--").Then(Any.SkipUntil(String("-->")))).SkipMany())',
    });
    const { diagnostics } = await checkout('<!-- fine --><!-- not-so -->Text', files);
    expect(diagnostics).toMatchObject([{ code: 'page-syntax', column: 22 }]);
  });

  test('with rules that we lack gets one note, and keeps those that we know', async () => {
    const { diagnostics, text } = await checkout(
      '#### Deep',
      pageParser({ blocks: ['####', '###', '##', '#', '>>', '*', '-'] }),
    );
    expect(diagnostics).toMatchObject([
      { code: 'dialect-rule-unknown', severity: 'note', file: 'Content.Client/Guide/Rules.cs' },
    ]);
    expect(text).toBe('Deep');
  });

  test('can be set in protodata.yml, where a wrong setting is dropped alone', async () => {
    const config = `dialect:
  subLists: true
  headingLevels: 2
  comments: maybe
  tags: { mono: false, blink: true }
  controls:
    Box: { arguments: { Margin: thickness } }
    Map: { required: [Station] }`;
    const page = '### A\n-- [mono]b[/mono][blink/]<Box Margin="4 8"/><Map/>';
    const { codes, text } = await checkout(page, { ...pageParser(), 'protodata.yml': config });
    expect(codes.toSorted()).toEqual([
      'config-invalid',
      'control-argument-invalid',
      'markup-unknown-tag',
      'page-swallowed-marker',
    ]);
    expect(text).toContain('# A\n---\n\n    • b');
  });
});

describe("a control's arguments", () => {
  const read = (name: string, use: string) =>
    `if (given.TryGetValue("${name}", out var text${name})) ${use.replace('$', `text${name}`)};`;
  const turn = read('Orientation', 'Orientation = Enum.Parse<LayoutOrientation>($)');
  const entity = 'if (!given.TryGetValue("Entity", out var id)) return false;';

  test.each([
    [turn, ['control-argument-unknown']],
    [read('Margin', 'Margin = new Thickness(float.Parse($))'), ['control-argument-invalid']],
    [read('Margin', 'Margin = Layout.Read($)'), []],
    [read('Margin', '{ if (float.TryParse($, out var size)) Margin = new(size); }'), []],
    [read('Margin', '{ if (!float.TryParse($, out var size)) return false; }'), ['control-argument-invalid']],
    [`if (Wide) { ${read('Margin', 'Size = float.Parse($)')} }`, []],
    [
      'if (given.ContainsKey("Margin")) { if (Wide) return true; return false; } if (!given.ContainsKey("Gap")) return false;',
      [],
    ],
    ['Layout.Apply(this, given);', []],
    ['foreach (var pair in given) Apply(pair);', []],
    ['try { Size = float.Parse(given["Margin"]); } catch { }', []],
  ])('of a Box that says %s', async (body, codes) => {
    const found = await checkout('<Box Margin="4 8">a</Box>', control('Box', body));
    expect(found.codes).toEqual(codes);
    expect(found.text.includes('Error')).toBe(codes.includes('control-argument-invalid'));
  });

  test('that the game ignores have no effect here', async () => {
    expect((await checkout('<Box Margin="9"/>', control('Box', turn))).html).not.toContain('min(9px');
  });

  test.each([
    ['Margin="4,8"', undefined, ['embed-argument']],
    ['Margin="4,8"', entity, ['control-argument-unknown']],
    ['Margin="4,8"', entity + read('Margin', 'Margin = new(float.Parse($))'), []],
    ['Margin="4 8"', entity + read('Margin', 'Margin = new(float.Parse($))'), ['embed-argument']],
    ['Glow="yes"', entity + read('Glow', 'Glow = bool.Parse($)'), ['embed-argument']],
    ['Glow="true"', entity + read('Glow', 'Glow = bool.Parse($)'), []],
  ])('%s of an embed that says %s', async (argument, body, codes) => {
    const files = body === undefined ? {} : control('GuideEntityEmbed', body);
    const found = await checkout(`<GuideEntityEmbed Entity="Crowbar" ${argument}/>`, files);
    expect(found.codes).toEqual(codes);
    expect(found.text === 'crowbar').toBe(!codes.includes('embed-argument'));
  });

  test("of a fork's own are found through its helpers, checked and offered", async () => {
    const members = `const string Key = "Mood"; enum Moods { Calm, Cross }
      static bool Rows(Dictionary<string, string> all, out int rows) { return int.TryParse(all["Rows"], out rows); }`;
    const body = `if (!Rows(given, out var rows) || !given.TryGetValue("Who", out var who) || !_all.TryIndex<EntityPrototype>(who, out _)) return false;
      if (given.ContainsKey(Key)) _mood = Enum.Parse<Moods>(given[Key]);`;
    const page = '<Chart Rows="x" Who="Crowbaz" Mood="Glad"/>\n<Chart Rowz="1" Who="Crowbar"/>';
    const { snapshot, diagnostics } = await checkout(page, control('Chart', body, { members }));
    expect(diagnostics.map(({ line, message }) => `${line} ${message}`)).toEqual([
      '1 Rows of Chart must be a whole number, not "x".',
      '1 There is no entity Crowbaz.',
      '1 Mood of Chart must be one of Calm, Cross, not "Glad".',
      '2 Chart needs the argument Rows.',
      '2 Chart ignores the argument Rowz.',
    ]);
    expect(controlArguments(snapshot, 'Chart').map(({ name, values }) => [name, ...values()])).toEqual([
      ['Rows'],
      ['Who', 'Crowbar'],
      ['Mood', 'Calm', 'Cross'],
    ]);
    expect(dialectOf(snapshot).controls.Chart?.others).toBe('ignored');
  });
});

describe("a fork's own control", () => {
  const key = 'if (!given.TryGetValue("Key", out var key)) { made = null; return false; }';
  const part = (body: string, options = {}) => ({
    ...control('Part', key + body, options),
    'Content.Client/Parts.cs':
      'namespace Client; class Column : BoxContainer {} class Gauge : Label { Gauge() { Text = Read(); } }',
  });
  const fire = 'fire = # Fight [bold]fire[/bold] < 3\n';

  test.each([
    ['var label = new RichTextLabel(); label.SetMarkup(Loc.GetString(key)); AddChild(label);', '# Fight fire < 3'],
    ['if (!Loc.TryGetString(key, out var text)) text = key; this.SetMarkupPermissive(text);', '# Fight fire < 3'],
    [
      'var all = new FormattedMessage(); all.AddMarkupOrThrow(_loc.GetString(key)); SetMessage(all);',
      '# Fight fire < 3',
    ],
    ['AddChild(new Label { Text = Loc.GetString(key) });', '# Fight [bold]fire[/bold] < 3'],
    ['SetMessage(FormattedMessage.FromUnformatted($"- {key}!"));', '- fire!'],
    [
      'if (Loc.TryGetString(key, out var text)) { var all = new Column(); if (_parser.TryAddMarkup(all, "- " + key)) { made = all; return true; } return false; } return false;',
      '› fire',
    ],
    ['SetMessage(key); AddChild(new Gauge());', '(Part is shown only in the game)'],
    ['SetMessage(Loc.GetString(key, ("count", _count)));', '(Part is shown only in the game)'],
    ['if (_config.Wide) SetMessage(key);', '(Part is shown only in the game)'],
    ['SetMessage(key); foreach (var each in _all) AddChild(each);', '(Part is shown only in the game)'],
  ])('that says %s shows %j', async (body, text) => {
    expect(await checkout('<Part Key="fire"/>', part(body), fire)).toMatchObject({ codes: [], text });
  });

  test('that parses a message as a page is searched and checked, and hides what a page would', async () => {
    const messages = `sop-fire =
    <!-- SECRET -->## Fire
    - Wet the [fact="1 + 1 /* SECRET */"]2[/fact] doors [textlink="now" link="Gone"]
    <Part Key="more"/>
sop-more = Then [blod]run.
sop-ring = <Part Key="ring"/>`;
    const members = 'void Fill(string id) => _parser.TryAddMarkup(this, Loc.GetString("sop-" + id));';
    const page = '<Part Key="fire"/>\n<Part Key="flood"/>';
    const { snapshot, entry, diagnostics, text } = await checkout(page, part('Fill(key);', { members }), messages);
    expect(text).toBe('Fire\n----\n\n› Wet the 2 doors now\n\nThen run.\n\nsop-flood');
    expect(diagnostics.map(({ line, code }) => `${line} ${code}`).sort()).toEqual([
      '1 link-dead',
      '1 markup-unknown-tag',
      '2 control-target-missing',
    ]);
    expect(diagnostics.map(({ message }) => message).join()).toContain(
      'In the message sop-fire: In the message sop-more:',
    );
    expect(await searchDocuments(snapshot, 'en-US')).toMatchObject([
      { headingId: 'fire', text: expect.stringContaining('Then run.') },
    ]);
    expect(JSON.stringify(pagePayload(snapshot, entry, 'en-US'))).not.toContain('SECRET');
    const ring = await checkout('<Part Key="ring"/>', part('Fill(key);', { members }), messages);
    expect([ring.codes, ring.text]).toEqual([['extension-failed'], expect.stringContaining('deep')]);
  });

  test('that shows a texture draws it, and one that is not there is an error', async () => {
    const body = `if (given.TryGetValue("Path", out var path)) _rect.Texture = _cache.GetTexture(Root / path);
      else _rect.SetFromSpriteSpecifier(new SpriteSpecifier.Rsi(new ResPath(given["Sprite"]), given["State"]));
      if (given.TryGetValue("Text", out var text)) _label.SetMarkup(text);`;
    const files = {
      ...control('Image', body, { members: 'static readonly ResPath Root = new("/Textures");' }),
      'Resources/Textures/map.png': sheet(['ff0000']),
      ...rsi('Resources/Textures/lamp.rsi', { on: { png: sheet(['ff0000']) } }),
    };
    const page =
      '<Image Path="map.png"/><Image Sprite="lamp.rsi" State="on" Text="A \\"lamp\\""/>\n<Image Path="../../.env"/>\n<Image Sprite="lamp.rsi" State="off"/>\n<Image Sprite="lamp.rsi"/>';
    const { snapshot, entry, diagnostics, html } = await checkout(page, files);
    expect(diagnostics.map(({ line, code }) => `${line} ${code}`)).toEqual([
      '2 control-target-missing',
      '3 control-target-missing',
      '4 control-argument-invalid',
    ]);
    const sheets = pageEmbeds(snapshot, entry.file!, 'en-US').flatMap(({ view, data }) => view.sheets(data));
    expect(sheets.map(({ path }) => path)).toEqual(['map.png', 'lamp.rsi/on.png']);
    expect(html).toMatch(/sprites\/map.png.*sprites\/lamp.rsi.*A &quot;lamp/s);
  });
});
