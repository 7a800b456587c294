/**
 * A fast pass for the YAML that prototypes are written in. It returns what the full parser would, or nothing:
 * every error, and every construct that it isn't sure of, is left to that one.
 */
import { cached } from '../../../shared/cache.ts';
import { limits } from '../../../shared/limits.ts';
import type { SourceFile } from '../files/source-file.ts';
import { tooDeep } from './alias-limit.ts';
import { YamlList, YamlMap, type YamlNode, YamlScalar } from './nodes.ts';
import { Scanner, unusual } from './scanner.ts';

const [bang, doubleQuote, ampersand, singleQuote, star, comma, dash, colon] = [33, 34, 38, 39, 42, 44, 45, 58];
const [greaterThan, openList, closeList, openMap, pipe, closeMap] = [62, 91, 93, 123, 124, 125];
/** YAML's own bound on the length of a key is 1,024. */
const longestKey = 1000;
const keysSearchedInPlace = 32;

export function parseQuickly(file: SourceFile): YamlNode[] | undefined {
  const { text } = file;
  if (text.includes('\ufeff') || (text.includes('\r') && /\r(?!\n)/.test(text))) return undefined;
  return unlessUnusual(() => new QuickParser(file).document());
}

/**
 * Reads one mapping again, in a file that `parseQuickly` took. Undefined if it can't stand alone, as when it has an alias
 * of something outside it.
 */
export function reparseMap({ file, offset, tag }: Pick<YamlMap, 'file' | 'offset' | 'tag'>): YamlMap | undefined {
  const node = unlessUnusual(() => new QuickParser(file).blockAt(offset, tag));
  return node instanceof YamlMap ? node : undefined;
}

const withFinalLineFeed = cached(({ text }: SourceFile) => `${text}\n`);

function unlessUnusual<Result>(parse: () => Result): Result | undefined {
  try {
    return parse();
  } catch (error) {
    if (error === unusual) return undefined;
    throw error;
  }
}

class QuickParser extends Scanner {
  private readonly anchors = new Map<string, YamlNode | undefined>();
  // Open collections gather their children here, so that each ends as an array of exactly its size.
  private readonly keys: string[] = [];
  private readonly nodes: YamlNode[] = [];
  private depth = 0;

  constructor(private readonly file: SourceFile) {
    super(file.text.endsWith('\n') ? file.text : withFinalLineFeed(file));
  }

  document(): YamlNode[] {
    this.seekToken(0);
    if (this.indent < 0) return [];
    const root = this.blockNode(-1, undefined, true);
    if (this.indent >= 0 || root instanceof YamlScalar) throw unusual;
    return [root];
  }

  blockAt(offset: number, tag: string | undefined): YamlNode {
    this.seekOffset(offset);
    return this.blockNode(this.column - 1, tag, true);
  }

  /** What follows `key:` or `-`, on this line or the next. Leaves the cursor on the token after it. */
  private value(parentIndent: number, afterKey: boolean): YamlNode {
    let tag: string | undefined;
    let anchor: string | undefined;
    let mayOpenBlock = !afterKey;
    for (;;) {
      if (this.atLineEnd()) {
        const emptyAt = this.position;
        this.nextLine();
        mayOpenBlock = true;
        if (this.indent > parentIndent) continue;
        if (afterKey && this.indent === parentIndent && this.atIndicator(dash)) break;
        return this.remember(anchor, new YamlScalar(this.file, emptyAt, tag, '', false));
      }
      if (this.next === bang && tag === undefined) tag = this.property(false);
      else if (this.next === ampersand && anchor === undefined) anchor = this.anchor(false);
      else break;
      mayOpenBlock = false;
    }
    if (this.next === star && (tag ?? anchor) !== undefined) throw unusual;
    return this.remember(anchor, this.blockNode(parentIndent, tag, mayOpenBlock));
  }

  private blockNode(parentIndent: number, tag: string | undefined, mayOpenBlock: boolean): YamlNode {
    const { position, column, next } = this;
    if (mayOpenBlock && this.atIndicator(dash)) return this.blockList(tag);
    if (next === pipe || next === greaterThan)
      return new YamlScalar(this.file, position, tag, this.block(parentIndent), false);
    let node: YamlNode;
    if (next === openList || next === openMap) node = this.flowCollection(parentIndent, tag);
    else if (next === star) node = this.alias(false);
    else {
      const text = this.scalarText(false);
      if (mayOpenBlock && this.atIndicator(colon)) return this.blockMap(position, column, tag, text);
      node = new YamlScalar(this.file, position, tag, text, isQuote(next));
    }
    this.nextLine();
    if (this.indent > parentIndent) throw unusual;
    return node;
  }

  private blockList(tag: string | undefined): YamlList {
    const { position, column } = this;
    const start = this.open();
    do {
      this.position++;
      const item = this.value(column, false);
      this.nodes.push(item);
    } while (this.indent === column && this.atIndicator(dash));
    if (this.indent > column) throw unusual;
    return this.closeList(start, position, tag);
  }

  private blockMap(offset: number, column: number, tag: string | undefined, firstKey: string): YamlMap {
    const start = this.open();
    for (let key = firstKey; ; key = this.scalarText(false)) {
      if (!this.atIndicator(colon) || this.column > longestKey) throw unusual;
      this.position++;
      const value = this.value(column, true);
      this.keys.push(key);
      this.nodes.push(value);
      if (this.indent !== column) break;
    }
    if (this.indent > column) throw unusual;
    return this.closeMap(start, offset, tag);
  }

  private flowCollection(parentIndent: number, tag: string | undefined): YamlNode {
    const { position } = this;
    const closer = this.next === openList ? closeList : closeMap;
    const start = this.open();
    this.position++;
    while (this.nextInFlow(parentIndent) !== closer) {
      const key = closer === closeMap ? this.flowKey() : undefined;
      if (key !== undefined && this.nextInFlow(parentIndent) === ampersand) throw unusual;
      const item = this.flowNode(parentIndent);
      if (key !== undefined) this.keys.push(key);
      this.nodes.push(item);
      if (this.nextInFlow(parentIndent) === comma) this.position++;
      else if (this.next !== closer) throw unusual;
    }
    this.position++;
    return closer === closeList ? this.closeList(start, position, tag) : this.closeMap(start, position, tag);
  }

  private flowKey(): string {
    const key = this.scalarText(true);
    if (!this.atIndicator(colon)) throw unusual;
    this.position++;
    return key;
  }

  private flowNode(parentIndent: number): YamlNode {
    if (this.nextInFlow(parentIndent) === star) return this.alias(true);
    const anchor = this.next === ampersand ? this.anchor(true) : undefined;
    const tag = this.nextInFlow(parentIndent) === bang ? this.property(true) : undefined;
    const next = this.nextInFlow(parentIndent);
    if (next === openList || next === openMap) return this.remember(anchor, this.flowCollection(parentIndent, tag));
    return this.remember(anchor, new YamlScalar(this.file, this.position, tag, this.scalarText(true), isQuote(next)));
  }

  private nextInFlow(parentIndent: number): number {
    if (this.atLineEnd()) {
      this.nextLine();
      if (this.indent <= parentIndent) throw unusual;
    }
    return this.next;
  }

  private scalarText(inFlow: boolean): string {
    return isQuote(this.next) ? this.quoted() : this.plain(inFlow);
  }

  private anchor(inFlow: boolean): string {
    const name = this.property(inFlow).slice(1);
    if (this.anchors.has(name)) throw unusual;
    this.anchors.set(name, undefined);
    return name;
  }

  private remember(anchor: string | undefined, node: YamlNode): YamlNode {
    if (anchor !== undefined) this.anchors.set(anchor, node);
    return node;
  }

  private alias(inFlow: boolean): YamlNode {
    const node = this.anchors.get(this.property(inFlow).slice(1));
    if (!node) throw unusual;
    return node;
  }

  private open(): number {
    if (++this.depth > limits.nesting) throw tooDeep(this.position);
    return this.nodes.length;
  }

  private closeList(start: number, offset: number, tag: string | undefined): YamlList {
    this.depth--;
    return new YamlList(this.file, offset, tag, this.nodes.splice(start));
  }

  private closeMap(start: number, offset: number, tag: string | undefined): YamlMap {
    this.depth--;
    const values = this.nodes.splice(start);
    const keys = this.keys.splice(this.keys.length - values.length);
    if (hasRepeat(keys)) throw unusual;
    return new YamlMap(this.file, offset, tag, keys, values);
  }
}

function isQuote(character: number): boolean {
  return character === doubleQuote || character === singleQuote;
}

function hasRepeat(keys: readonly string[]): boolean {
  if (keys.length > keysSearchedInPlace) return new Set(keys).size < keys.length;
  for (let later = 1; later < keys.length; later++) {
    for (let earlier = 0; earlier < later; earlier++) if (keys[earlier] === keys[later]) return true;
  }
  return false;
}
