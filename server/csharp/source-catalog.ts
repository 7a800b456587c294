/** The types in a set of C# files. A file is parsed only when a search of its text says that it may hold what is wanted. */
import { lazy } from '../../shared/memoize.ts';
import type { SourceFile } from '../files/source-file.ts';
import { asSearched, cluesIn, type Mark, searchableText } from './clues.ts';
import type { MemberSyntax, TypeDeclaration, Using } from './syntax/ast.ts';
import type { ParsedCode } from './syntax/parse-code.ts';
import { type Catalog, fullNameOf, TypeDefinition } from './types/definition.ts';
import { Type } from './types/type.ts';

export class SourceCatalog implements Catalog {
  private readonly definitions = new Map<string, readonly TypeDefinition[]>();
  private readonly extenders = new Map<string, readonly TypeDefinition[]>();

  constructor(
    private readonly files: readonly SourceFile[],
    private readonly parse: (file: SourceFile) => ParsedCode,
  ) {}

  private readonly index = lazy(() => {
    const index = new Map<string, SourceFile[]>();
    for (const file of this.files) {
      for (const clue of cluesIn(file)) {
        const holders = index.get(clue);
        if (holders) holders.push(file);
        else index.set(clue, [file]);
      }
    }
    return index;
  });

  readonly globalUsings: () => readonly Using[] = lazy(() =>
    this.marked('global').flatMap((file) => this.parse(file).globalUsings),
  );

  named(name: string): readonly TypeDefinition[] {
    let found = this.definitions.get(name);
    if (!found) {
      const groups = new Map<string, [TypeDeclaration, ...TypeDeclaration[]]>();
      for (const part of (this.index().get(name) ?? []).flatMap((file) => this.parse(file).types)) {
        if (part.name !== name) continue;
        const parts = groups.get(fullNameOf(part));
        if (parts) parts.push(part);
        else groups.set(fullNameOf(part), [part]);
      }
      found = [...groups.values()].map((parts) => new TypeDefinition(parts, this, 'project'));
      this.definitions.set(name, found);
    }
    return found;
  }

  extending(method: string): readonly TypeDefinition[] {
    let found = this.extenders.get(method);
    if (!found) {
      found = this.typesWithMark(
        'static',
        new RegExp(`${wordPattern(method)}\\s*(?:<[^()]{1,200}>)?\\s*\\([^()]{0,200}?\\bthis\\s`),
      );
      this.extenders.set(method, found);
    }
    return found;
  }

  mayAssign(member: MemberSyntax): boolean {
    const name = wordPattern(member.name);
    const write = new RegExp(
      `${name}\\s*(?:(?:[-+*/%&|^]|<<|>>>?|\\?\\?)?=(?![=>])|\\+\\+|--)|(?:\\+\\+|--|\\bref |\\bout )[\\w.]{0,200}${name}`,
      'g',
    );
    const isPrivate = !member.modifiers.some((modifier) => ['public', 'internal', 'protected'].includes(modifier));
    const own = member.source.locate(member.at)?.file;
    const searched = this.mentioning(member.name).filter(
      (file) => !isPrivate || file.path === own || searchableText(file).includes('partial'),
    );
    const writes = searched.reduce((count, file) => count + (searchableText(file).match(write)?.length ?? 0), 0);
    return writes > (member.initializer && member.kind === 'field' ? 1 : 0);
  }

  /** The types in the files that have this mark, and whose text also passes `filter`. */
  typesWithMark(mark: Mark, filter?: RegExp): TypeDefinition[] {
    return this.typesIn(this.marked(mark).filter((file) => filter?.test(searchableText(file)) ?? true));
  }

  /** The types that derive from or implement one of this name, at any remove. */
  descendantsOf(name: string): TypeDefinition[] {
    const found = new Set<TypeDefinition>();
    const names = new Set([name]);
    for (const base of names) {
      const inBaseList = new RegExp(`\\b(?:class|struct|interface|record)\\s[^{};]{0,600}?${wordPattern(base)}`);
      for (const definition of this.typesIn(
        this.mentioning(base).filter((file) => inBaseList.test(searchableText(file))),
      )) {
        if (!Type.of(definition).supertypes.some((type, index) => index > 0 && type.name === base)) continue;
        found.add(definition);
        if (!definition.has('sealed')) names.add(definition.name);
      }
    }
    return [...found];
  }

  private typesIn(files: readonly SourceFile[]): TypeDefinition[] {
    const parts = files.flatMap((file) => this.parse(file).types);
    return [
      ...new Set(
        parts.flatMap((part) => this.named(part.name).filter((definition) => definition.parts.includes(part))),
      ),
    ];
  }

  private marked(mark: Mark): readonly SourceFile[] {
    return this.index().get(`[${mark}]`) ?? [];
  }

  private mentioning(word: string): SourceFile[] {
    const bytes = Buffer.from(word);
    return this.files.filter((file) =>
      file.encoding.startsWith('utf-16') ? file.text.includes(word) : file.bytes.includes(bytes),
    );
  }
}

/** Matches the name as a whole word in {@link searchableText}. */
export function wordPattern(name: string): string {
  return `(?<![\\w\\x80-\\xff])${asSearched(name).replace(/[^\w\x80-\xff]/g, '\\$&')}(?![\\w\\x80-\\xff])`;
}
