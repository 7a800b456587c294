/** The client's C# for a small checkout: a page parser with chosen rules, and controls and tags. */

const todaysComments = 'Blank.Then(Try(String("<!--").Then(Any.SkipUntil(Try(String("-->"))))).SkipMany())';

/** `blocks` are the texts that start each kind of block, in the order that the parser tries them. */
export function pageParser({ blocks = ['###', '##', '#', '-'], between = todaysComments } = {}) {
  const rules = blocks.map(
    (start, index) =>
      `static readonly Parser<char, Control> Rule${index} = Try(${start.length > 1 ? `String("${start}")` : `Char('${start}')`}).Then(Blank).Then(Words).Labelled("rule");`,
  );
  return {
    'Content.Client/Guide/Rules.cs': `namespace Client; partial class DocumentParsingManager {
      ${rules.join('\n')}
      static readonly Parser<char, Control> Marked = OneOf(${blocks.map((_, index) => `Rule${index}`).join(', ')});
      static readonly Parser<char, Control> Words = Map(text => new Label { Text = text }, Any.AtLeastOnceUntil(Char('<')));
    }`,
    'Content.Client/Guide/Manager.cs': `namespace Client; partial class DocumentParsingManager {
      Parser<char, Control> _block = default!;
      public Parser<char, IEnumerable<Control>> ControlParser = default!;
      public void Initialize() {
        var element = Try(Char('<')).Bind(name => _elements[name]);
        var between = ${between};
        _block = OneOf(element, Marked, Words).Before(between);
        ControlParser = between.Then(_block.Many());
      }
    }`,
  };
}

export function control(name: string, body: string, { base = 'BoxContainer', members = '' } = {}) {
  return {
    [`Content.Client/Guide/${name}.cs`]: `namespace Client; sealed class ${name} : ${base}, IDocumentTag {
      ${members}
      public bool TryParseTag(Dictionary<string, string> given, out Control? made) {
        made = this;
        ${body}
        return true;
      }
    }`,
  };
}

export function tagHandlers(...names: string[]) {
  const classes = names.map((name) => `class Tag${name} : IMarkupTag { public string Name => "${name}"; }`);
  return { 'Content.Client/Guide/Tags.cs': `namespace Client; ${classes.join('\n')}` };
}
