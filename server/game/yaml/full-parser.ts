/** The parser of record: the `yaml` package, plus the rules that the engine adds about keys, anchors and aliases. */
import {
  Composer,
  type CST,
  isAlias,
  isScalar,
  isSeq,
  Lexer,
  type ParsedNode,
  Parser,
  type Scalar,
  visit,
  type YAMLError,
  type YAMLMap,
} from 'yaml';
import { limits } from '../../../shared/limits.ts';
import type { SourceFile } from '../files/source-file.ts';
import { tooDeep } from './alias-limit.ts';
import { YamlList, YamlMap, type YamlNode, YamlScalar } from './nodes.ts';
import { YamlRefusal } from './refusal.ts';

export function parseFully(file: SourceFile): YamlNode[] {
  // A lone CR ends a line for the game, but not for this package. Offsets stay the same.
  const text = file.text.replace(/\r(?!\n)/g, '\n');
  const composer = new Composer({ schema: 'failsafe', uniqueKeys: false, resolveKnownTags: false });
  const roots: YamlNode[] = [];
  for (const document of composer.compose(tokenize(text), true, text.length)) {
    const [error] = document.errors;
    if (error) throw toRefusal(error, text);
    if (!document.contents) continue;
    const root = new Converter(file, document.contents).convert(document.contents, 1);
    if (!(root instanceof YamlScalar && root.text === '')) roots.push(root);
  }
  return roots;
}

/** Driven a lexeme at a time, to stop at the nesting limit before the tree costs memory. */
function* tokenize(text: string): Generator<CST.Token> {
  const parser = new Parser();
  const lexer = new Lexer();
  const indentation = lexer as unknown as { indentNext: number };
  let suspended: number | undefined;
  for (const lexeme of lexer.lex(text)) {
    if (suspended !== undefined) indentation.indentNext = suspended;
    yield* parser.next(lexeme);
    if (parser.stack.length > limits.nesting + 2) throw tooDeep(parser.offset);
    // The game's parser lets a closing bracket, and the later lines of single-quoted text, stand at any indentation.
    // This package has no option for that, so its lexer's private minimum is lifted for that one token.
    const lenient = mayIgnoreIndentation(text, parser.offset, lexeme);
    suspended = lenient ? indentation.indentNext : undefined;
    if (lenient) indentation.indentNext = 0;
  }
  yield* parser.end();
}

function mayIgnoreIndentation(text: string, offset: number, lexemeBefore: string): boolean {
  if (text[offset] === ']' || text[offset] === '}') return lexemeBefore.trim() === '';
  // At the start of a line the quote may open a key, and the lexer needs to track that line's indentation.
  return text[offset] === "'" && /^ +$/.test(lexemeBefore) && text[offset - lexemeBefore.length - 1] === ':';
}

function toRefusal({ code, pos: [offset], message }: YAMLError, text: string): YamlRefusal {
  const lineStart = text.lastIndexOf('\n', offset - 1) + 1;
  const line = text.slice(lineStart, lineStart + 2 * limits.nesting);
  const tab = /^ *\t/.exec(line);
  if (code === 'TAB_AS_INDENT' || tab) {
    const at = tab ? lineStart + tab[0].length - 1 : offset;
    return new YamlRefusal('yaml-tab', at, 'This line is indented with a tab, which YAML does not allow.');
  }
  const hasNoBreakSpace = /^ *(?:- +)?(?:[\w-]+:|-)?\u00a0/.test(line);
  const cause = hasNoBreakSpace ? 'This line has a no-break space where YAML needs a plain one' : message;
  return new YamlRefusal('yaml-syntax', offset, `${cause}.`);
}

class Converter {
  private readonly anchors = new Map<string, ParsedNode>();
  private readonly converted = new Map<ParsedNode, YamlNode>();

  constructor(
    private readonly file: SourceFile,
    root: ParsedNode,
  ) {
    visit(root, {
      Node: (_, visited) => {
        const node = visited as ParsedNode;
        if (isAlias(node) || !node.anchor) return;
        if (this.anchors.has(node.anchor)) throw refusal(node, `The anchor &${node.anchor} is defined twice.`);
        this.anchors.set(node.anchor, node);
      },
    });
  }

  convert(node: ParsedNode, depth: number): YamlNode {
    if (isAlias(node)) {
      const target = this.anchors.get(node.source);
      if (!target) throw refusal(node, `The alias *${node.source} has no anchor.`);
      if (target.range[0] <= node.range[0] && node.range[0] < target.range[1])
        throw refusal(node, `The alias *${node.source} is inside its own anchor.`);
      return this.convert(target, depth);
    }
    const result = this.converted.get(node) ?? this.convertAnew(node, depth);
    if (node.anchor) this.converted.set(node, result);
    return result;
  }

  private convertAnew(node: Exclude<ParsedNode, { type?: never; resolve: unknown }>, depth: number): YamlNode {
    const [offset] = node.range;
    if (isScalar(node)) return new YamlScalar(this.file, offset, tagOf(node), node.source, isQuoted(node));
    if (depth > limits.nesting) throw tooDeep(offset);
    if (!isSeq(node)) return this.convertMap(node as YAMLMap.Parsed, depth);
    const items = node.items.map((item) => this.convert(item as ParsedNode, depth + 1));
    return new YamlList(this.file, offset, tagOf(node), items);
  }

  private convertMap(map: YAMLMap.Parsed, depth: number): YamlMap {
    const entries = new Map<string, YamlNode>();
    let keyTags: Map<string, string> | undefined;
    for (const [index, { key, value }] of map.items.entries()) {
      if (!isScalar(key) || key.anchor) throw refusal(key ?? map, 'The game allows only plain text as a key.');
      if (entries.has(key.source)) throw refusal(key, `The key "${key.source}" is repeated.`);
      if (value && isAlias(value) && (this.anchors.get(value.source)?.range[0] ?? 0) > value.range[0])
        throw refusal(value, `The alias *${value.source} comes before its anchor.`);
      // The game's parser loses the comma after such a value.
      if (map.flow && isScalar(value) && value.anchor && value.source !== '' && index < map.items.length - 1)
        throw refusal(
          value,
          `The game can't read a key after the anchor &${value.anchor} in { }: put it last, or write the map as a block.`,
        );
      const empty = (): YamlScalar => new YamlScalar(this.file, key.range[1], undefined, '', false);
      entries.set(key.source, value ? this.convert(value, depth + 1) : empty());
      const tag = tagOf(key);
      if (tag) keyTags = (keyTags ?? new Map<string, string>()).set(key.source, tag);
    }
    // A pair in a flow list, as in `[a: b]`, is a map with no place of its own.
    const offset = map.range?.[0] ?? map.items[0]?.key.range[0] ?? 0;
    return new YamlMap(this.file, offset, tagOf(map), [...entries.keys()], [...entries.values()], keyTags);
  }
}

function tagOf(node: { tag?: string }): string | undefined {
  return node.tag === '!' ? undefined : node.tag;
}

function isQuoted(node: Scalar): boolean {
  return node.type === 'QUOTE_DOUBLE' || node.type === 'QUOTE_SINGLE';
}

function refusal(node: ParsedNode, message: string): YamlRefusal {
  return new YamlRefusal('yaml-syntax', node.range[0], message);
}
