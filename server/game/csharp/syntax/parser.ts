/** Runs tree-sitter and copies its tree into plain objects, so that no wasm memory outlives a parse. */

import { createRequire } from 'node:module';
import { Language, Parser, type TreeCursor } from 'web-tree-sitter';
import { limits } from '../../../../shared/limits.ts';
import { packageFile } from '../../../base/package-file.ts';

const grammar = 'tree-sitter-c_sharp.wasm';
/** The grammar's package is only a development dependency, so the build keeps a copy. */
const grammarPath = (): string =>
  import.meta.url.endsWith('.ts')
    ? createRequire(import.meta.url).resolve(`tree-sitter-c-sharp/${grammar}`)
    : packageFile(`dist/${grammar}`);

export interface SyntaxNode {
  /** The grammar's rule, or the text of a keyword or punctuation mark. */
  readonly type: string;
  readonly field: string | undefined;
  readonly named: boolean;
  readonly start: number;
  readonly end: number;
  /** Without comments. */
  readonly children: readonly SyntaxNode[];
  readonly source: string;
  /** For the long body of a member, which is left without children: parses it again. Undefined if it is too deep. */
  readonly expand?: () => SyntaxNode | undefined;
}

export interface SyntaxFault {
  readonly kind: 'unexpected' | 'missing' | 'nesting' | 'effort';
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

interface SyntaxTree {
  readonly root: SyntaxNode;
  readonly faults: readonly SyntaxFault[];
}

/** What all the nodes of one type share. */
interface Rule extends Pick<SyntaxNode, 'type' | 'named'> {
  /** Its text is all that is read of it. */
  readonly isLeaf: boolean;
  /** One character, whose field is never read. */
  readonly isPunctuation: boolean;
}

const errorRule = ruleOf('ERROR', true);

/** Error recovery can take quadratic time. tree-sitter reports progress every 100 operations; real code needs under 3 a character. */
const progressReportsPerCharacter = 0.25;

const longestCopiedBody = 150;
const noChildren: readonly SyntaxNode[] = [];
let loading: Promise<void> | undefined;
let parser: Parser | undefined;
/** By the grammar's ids. */
let rules: readonly Rule[] = [];
let fieldNames: Language['fields'] = [];

/** Call once before anything else here; all the rest is synchronous. */
export function initCSharpParser(): Promise<void> {
  loading ??= Parser.init().then(async () => {
    const language = await Language.load(grammarPath());
    rules = language.types.map((type, id) => ruleOf(type, language.nodeTypeIsNamed(id)));
    fieldNames = language.fields;
    parser = new Parser().setLanguage(language);
  });
  return loading;
}

function ruleOf(type: string, named: boolean): Rule {
  const isLeaf = !named || ['identifier', 'modifier', 'predefined_type'].includes(type);
  return { type, named, isLeaf, isPunctuation: !named && /^[;.,()[\]{}]$/.test(type) };
}

/** @param defersBodies Whether the long bodies of methods are left for `expand`. */
export function parseSyntax(source: string, defersBodies = true): SyntaxTree {
  return parseTree(source, (cursor, isSound) => new TreeCopier(cursor, source, isSound, isSound && defersBodies));
}

/** Most bodies are never run, and copying a tree out of wasm costs nearly as much as parsing it. */
function bodyParser(source: string, start: number, end: number): () => SyntaxNode | undefined {
  return () => parseBody(source, start, end);
}

export function parseBody(source: string, start: number, end: number): SyntaxNode | undefined {
  const before = 'class C { void M() ';
  const { root, faults } = parseTree(
    `${before}${source.slice(start, end)} }`,
    (cursor, isSound) => new TreeCopier(cursor, source, isSound, false, start - before.length),
  );
  let node = faults.length === 0 ? root : undefined;
  while (node && node.type !== 'block') node = node.children.find((child) => child.start <= start && end <= child.end);
  return node;
}

function parseTree(source: string, copierFor: (cursor: TreeCursor, isSound: boolean) => TreeCopier): SyntaxTree {
  if (!parser) throw new Error('initCSharpParser() has not finished.');
  let reportsLeft = 1000 + source.length * progressReportsPerCharacter;
  const tree = parser.parse(source, null, { progressCallback: () => --reportsLeft < 0 });
  if (!tree) {
    parser.reset();
    const span = { start: 0, end: source.length };
    const root = { type: 'ERROR', field: undefined, named: true, ...span, children: noChildren, source };
    return { root, faults: [{ kind: 'effort', ...span, text: '' }] };
  }
  const cursor = tree.walk();
  try {
    const { hasError } = tree.rootNode;
    const copier = copierFor(cursor, !hasError);
    const root = copier.copy(0);
    // A missing token that the grammar hides has no node of its own.
    if (copier.faults.length === 0 && hasError) {
      let node = tree.rootNode;
      for (let next: typeof node | undefined = node; next; next = node.children.find((child) => child.hasError))
        node = next;
      copier.faults.push({ kind: 'missing', start: node.startIndex, end: node.endIndex, text: node.type });
    }
    return { root, faults: copier.faults };
  } finally {
    cursor.delete();
    tree.delete();
  }
}

/** Each question to the cursor is a costly call into wasm, so it is asked only what the grammar does not tell. */
class TreeCopier {
  readonly faults: SyntaxFault[] = [];

  constructor(
    private readonly cursor: TreeCursor,
    private readonly source: string,
    private readonly isSound: boolean,
    private readonly defersBodies: boolean,
    /** Added to each offset, where only a part of `source` was parsed. */
    private readonly shift = 0,
  ) {}

  copy(depth: number, parent = '', rule = this.rule()): SyntaxNode {
    const { cursor, source, isSound } = this;
    const { type, named } = rule;
    const isMark = isSound && rule.isPunctuation;
    const start = cursor.startIndex + this.shift;
    const end = isMark ? start + 1 : cursor.endIndex + this.shift;
    const field = isMark ? undefined : (fieldNames[cursor.currentFieldId] ?? undefined);
    if (depth > limits.nesting) {
      this.faults.push({ kind: 'nesting', start, end, text: '' });
      return { type: 'ERROR', field, named, start, end, children: noChildren, source };
    }
    if (type === 'ERROR') this.faults.push({ kind: 'unexpected', start, end, text: source.slice(start, end) });
    else if (start === end && cursor.nodeIsMissing) this.faults.push({ kind: 'missing', start, end, text: type });
    if (this.defersBodies && type === 'block' && parent === 'method_declaration' && end - start > longestCopiedBody)
      return { type, field, named, start, end, children: noChildren, source, expand: bodyParser(source, start, end) };
    const children = rule.isLeaf ? noChildren : this.copyChildren(depth, type);
    return { type, field, named, start, end, children, source };
  }

  private copyChildren(depth: number, parent: string): readonly SyntaxNode[] {
    if (!this.cursor.gotoFirstChild()) return noChildren;
    const children: SyntaxNode[] = [];
    do {
      const rule = this.rule();
      if (rule.type !== 'comment') children.push(this.copy(depth + 1, parent, rule));
    } while (this.cursor.gotoNextSibling());
    this.cursor.gotoParent();
    return children;
  }

  private rule(): Rule {
    return rules[this.cursor.nodeTypeId] ?? errorRule;
  }
}
