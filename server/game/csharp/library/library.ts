/**
 * The part of .NET and of the engine that the evaluator knows. Each type is a table of C# signatures, with a body in
 * C# or a function beside each; a member is parsed only when code first names it.
 */
import { lazy } from '../../../../shared/memoize.ts';
import { type MemberSyntax, type Native, type TypeDeclaration, typeDeclaration } from '../syntax/ast.ts';
import { parseCode } from '../syntax/parse-code.ts';
import { type Catalog, type DeclaredMember, type Library, TypeDefinition } from '../types/definition.ts';
import { classNameFor } from '../types/keywords.ts';
import { Type } from '../types/type.ts';
import { collectionTypes } from './collections.ts';
import { coreTypes } from './core.ts';
import { cvarTypes } from './cvars.ts';
import { gameTypes } from './game.ts';
import { geometryTypes } from './geometry.ts';
import { linqTypes } from './linq.ts';
import { mathTypes } from './math.ts';
import { numberTypes } from './numbers.ts';
import { serviceTypes } from './services.ts';
import { textTypes } from './text.ts';
import { timeTypes } from './time.ts';

export interface LibraryType {
  readonly namespace: string;
  /** Such as `struct Nullable<T>`. An enum's header holds its members too. */
  readonly header: string;
  /** Members in C#, one to a line. All are public. */
  readonly code?: string;
  readonly natives?: Readonly<Record<string, Native>>;
  /** Natives too many to list, found by name. */
  readonly nativesNamed?: (name: string) => Readonly<Record<string, Native>>;
  /** Stands in for a type of the game's content, in a project that does not declare it. */
  readonly standIn?: boolean;
}

class StandardLibrary implements Library {
  private readonly opaqueDefinitions = new Map<string, TypeDefinition>();
  /** By name and number of type parameters. */
  private readonly definitions = lazy(() => {
    const makers = [
      coreTypes,
      numberTypes,
      mathTypes,
      textTypes,
      timeTypes,
      collectionTypes,
      linqTypes,
      geometryTypes,
      gameTypes,
      cvarTypes,
      serviceTypes,
    ];
    const entries = makers
      .flatMap((make) => make())
      .map((table) => {
        const [, name = '', parameters] = /(?:class|struct|interface|enum) (\w+)(?:<(.*?)>)?/.exec(table.header) ?? [];
        return [
          `${name}/${parameters?.split(',').length ?? 0}`,
          lazy(() => new LibraryDefinition(table, name)),
        ] as const;
      });
    return new Map(entries);
  });

  typeNames(): string[] {
    return [...new Set([...this.definitions().keys()].map((key) => key.slice(0, key.indexOf('/'))))];
  }

  definition(name: string, arity: number): TypeDefinition | undefined {
    return this.definitions().get(`${name}/${arity}`)?.();
  }

  type(name: string, ...args: Type[]): Type {
    return Type.of(this.definition(classNameFor(name), args.length) ?? this.opaque(name, args.length), args);
  }

  opaque(name: string, arity: number): TypeDefinition {
    const key = `${name}/${arity}`;
    let definition = this.opaqueDefinitions.get(key);
    if (!definition) {
      const typeParameters = Array.from({ length: arity }, (_, index) => `T${index}`);
      const source = { text: '', locate: () => undefined };
      const part = typeDeclaration({ kind: 'class', name, source, typeParameters });
      definition = new TypeDefinition([part], libraryCatalog, 'opaque');
      this.opaqueDefinitions.set(key, definition);
    }
    return definition;
  }
}

/** It is the same for every project, so one serves the whole process. */
export const standardLibrary = new StandardLibrary();

/** What the library's own C# can see. */
export const libraryCatalog: Catalog = {
  library: standardLibrary,
  named: () => [],
  extending: () => [builtin('Enumerable').definition],
  globalUsings: () => [],
  mayAssign: () => false,
};

export function builtin(name: string, ...args: Type[]): Type {
  return standardLibrary.type(name, ...args);
}

function parseLibrary(text: string): TypeDeclaration {
  const { types, error } = parseCode({ text, locate: () => undefined });
  if (error || !types[0]) throw new Error(`The built-in library does not parse: ${text}`);
  return types[0];
}

class LibraryDefinition extends TypeDefinition {
  private readonly parsed = new Map<string, MemberSyntax[]>();
  private readonly signatures: readonly string[];

  constructor(
    private readonly table: LibraryType,
    private readonly className: string,
  ) {
    const header = parseLibrary(table.header.endsWith('}') ? table.header : `${table.header} {}`);
    const modifiers = [...header.modifiers, ...(table.standIn ? ['standIn'] : [])];
    super([{ ...header, namespace: table.namespace, modifiers }], libraryCatalog, 'library');
    const lines = (table.code ?? '').split('\n').map((line) => line.trim());
    this.signatures = [...lines.filter(Boolean), ...Object.keys(table.natives ?? {})];
  }

  /** Only its fields, which have no brackets before any `=`: nothing lists the methods of a library type. */
  override members(): readonly DeclaredMember[] {
    const fields = this.signatures.filter(
      (signature) => /^[^(={]*(?:;|=[^>])/.test(signature) && !signature.includes('operator'),
    );
    return [...super.members(), ...this.declare(fields, this.table.natives)];
  }

  override memberNames(): string[] {
    const names = this.signatures.flatMap(
      (signature) => /(\w+)(?:<[\w, ]+>)?(?:\((?=[^)]*\))|;| =| \{|$)/.exec(signature)?.[1] ?? [],
    );
    return [...new Set([...super.members().map(({ syntax }) => syntax.name), ...names])];
  }

  override membersNamed(name: string): readonly DeclaredMember[] {
    const needle =
      name === '.ctor'
        ? `${this.className}(`
        : name.endsWith('[]')
          ? 'this['
          : /^\w/.test(name)
            ? name
            : `operator ${name}(`;
    const found = this.table.nativesNamed?.(name) ?? {};
    const candidates = [...this.signatures.filter((signature) => declares(signature, needle)), ...Object.keys(found)];
    return [...super.members(), ...this.declare(candidates, { ...this.table.natives, ...found })].filter(
      ({ syntax }) => syntax.name === name,
    );
  }

  private declare(signatures: readonly string[], natives: LibraryType['natives']): DeclaredMember[] {
    return signatures.flatMap((signature) => {
      const members = this.parsed.get(signature) ?? this.parse(signature, natives?.[signature]);
      this.parsed.set(signature, members);
      return members.map((syntax) => ({ syntax, part: this.first }));
    });
  }

  private parse(signature: string, native: Native | undefined): MemberSyntax[] {
    const isField = signature.startsWith('const ');
    const ending = !native ? '' : signature.endsWith(')') || isField ? ';' : ' { get; }';
    const { members } = parseLibrary(`class ${this.className} { public ${signature}${ending} }`);
    if (!native) return [...members];
    // A native indexer's setter is written as a method named `set`.
    return members.map((member) => ({ ...member, name: member.name === 'set' ? 'set[]' : member.name, body: native }));
  }
}

/** A cheap test of whether `needle` stands in the head of a signature, as a whole word. */
function declares(signature: string, needle: string): boolean {
  if (needle === 'this[' && signature.includes(' set(')) return true;
  if (!signature.includes(needle)) return false;
  const [head = ''] = signature.split(/=>|\{/, 1);
  return /^\w+$/.test(needle) ? head.split(/\W/).includes(needle) : head.includes(needle);
}
