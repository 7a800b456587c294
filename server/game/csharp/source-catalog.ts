/** The types in a set of C# files. A file is parsed only when a search of its text says that it may hold what is wanted. */

import { Cache } from '../../../shared/cache.ts';
import { addTo } from '../../../shared/group-by.ts';
import { lazy } from '../../../shared/memoize.ts';
import type { SourceFile } from '../files/source-file.ts';
import { withEngineTypes } from './engine/engine-types.ts';
import { indexOf, mentioning } from './file-index.ts';
import { standardLibrary } from './library/library.ts';
import { mayAssign } from './may-assign.ts';
import { mayChangeItems } from './may-change-items.ts';
import type { MemberSyntax, TypeDeclaration, Using } from './syntax/ast.ts';
import type { ParsedCode } from './syntax/parse-code.ts';
import { searchableText, wordPattern } from './text-search.ts';
import { type Catalog, fullNameOf, TypeDefinition } from './types/definition.ts';
import type { Member } from './types/member.ts';
import { Type } from './types/type.ts';

export class SourceCatalog implements Catalog {
  readonly cache = new Cache();
  readonly library: Catalog['library'] = standardLibrary;
  private readonly definitions = new Map<string, readonly TypeDefinition[]>();
  private readonly extenders = new Map<string, readonly TypeDefinition[]>();
  private readonly attributeUsers = new Map<string, readonly SourceFile[]>();

  constructor(
    readonly files: readonly SourceFile[],
    private readonly parse: (file: SourceFile) => ParsedCode,
  ) {}

  private readonly index = lazy(() => {
    const index = new Map<string, SourceFile[]>();
    for (const file of this.files) {
      for (const name of indexOf(file).typeNames) addTo(index, name, file);
    }
    return index;
  });

  readonly globalUsings: () => readonly Using[] = lazy(() =>
    matching(mentioning(this.files, 'global'), /^[\xef\xbb\xbf \t]*global using/m).flatMap(
      (file) => this.parse(file).globalUsings,
    ),
  );

  /** May hold words that are no types. */
  typeNames(): Iterable<string> {
    return this.index().keys();
  }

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
      const declared = [...groups.values()].map((parts) => new TypeDefinition(parts, this, 'project'));
      found = withEngineTypes(name, declared);
      this.definitions.set(name, found);
    }
    return found;
  }

  extending(method: string): readonly TypeDefinition[] {
    let found = this.extenders.get(method);
    if (!found) {
      const declares = new RegExp(`${wordPattern(method)}\\s*(?:<[^()]{1,200}>)?\\s*\\([^()]{0,200}?\\bthis\\s`);
      const holders = mentioning(this.files, method).filter((file) => indexOf(file).hasStaticClass);
      found = this.typesIn(matching(holders, declares));
      this.extenders.set(method, found);
    }
    return found;
  }

  mayAssign(member: MemberSyntax, owner?: TypeDefinition): boolean {
    return mayAssign(member, owner, this.files, this.globalUsings());
  }

  mayChangeItems(member: Member): boolean {
    return mayChangeItems(member, this);
  }

  /** The types in the files that may use this attribute, and whose text also passes `filter`. */
  typesNear(attribute: string, filter?: RegExp): TypeDefinition[] {
    const files = this.filesUsing(attribute);
    return this.typesIn(filter ? matching(files, filter) : files);
  }

  /** The files that may use this attribute. */
  filesUsing(attribute: string): readonly SourceFile[] {
    let files = this.attributeUsers.get(attribute);
    if (!files) {
      files = matching(
        mentioning(this.files, ...['', 'Record', 'Attribute', 'RecordAttribute'].map((end) => attribute + end)),
        new RegExp(`[[,.:]\\s{0,99}${attribute}(?:Record)?(?:Attribute)?\\s{0,99}[\\](,]`),
      );
      this.attributeUsers.set(attribute, files);
    }
    return files;
  }

  /** The types that derive from or implement one of this name, at any remove. */
  descendantsOf(name: string): TypeDefinition[] {
    const found = new Set<TypeDefinition>();
    const names = new Set([name]);
    for (const base of names) {
      for (const definition of this.typesIn(this.filesDerivingFrom(base))) {
        if (!Type.of(definition).supertypes.some((type, index) => index > 0 && type.name === base)) continue;
        found.add(definition);
        if (!definition.has('sealed')) names.add(definition.name);
      }
    }
    return [...found];
  }

  /** The files in which a type may have this one in its list of bases. */
  filesDerivingFrom(base: string): SourceFile[] {
    const inBaseList = new RegExp(`\\b(?:class|struct|interface|record)\\s[^{};]{0,600}?${wordPattern(base)}`);
    return matching(mentioning(this.files, base), inBaseList);
  }

  typesIn(files: readonly SourceFile[]): TypeDefinition[] {
    const parts = files.flatMap((file) => this.parse(file).types);
    return [
      ...new Set(
        parts.flatMap((part) => this.named(part.name).filter((definition) => definition.parts.includes(part))),
      ),
    ];
  }
}

function matching(files: readonly SourceFile[], pattern: RegExp): SourceFile[] {
  return files.filter((file) => pattern.test(searchableText(file)));
}
