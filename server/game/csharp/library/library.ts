/**
 * The part of .NET and of the engine that the evaluator knows. Each type is a table of C# signatures, with a body in
 * C# or a function beside each; a member is parsed only when code first names it.
 */
import { lazy } from '../../../../shared/memoize.ts';
import { type MemberSyntax, type Native, type TypeDeclaration, typeDeclaration } from '../syntax/ast.ts';
import { parseCode } from '../syntax/parse-code.ts';
import { type Catalog, type DeclaredMember, TypeDefinition } from '../types/definition.ts';
import { Type } from '../types/type.ts';
import { collectionTypes } from './collections.ts';
import { coreTypes } from './core.ts';
import { cvarTypes } from './cvars.ts';
import { gameTypes } from './game.ts';
import { geometryTypes } from './geometry.ts';
import { linqTypes } from './linq.ts';
import { mathTypes } from './math.ts';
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

const classNames = new Map(
  Object.entries({
    bool: 'Boolean',
    char: 'Char',
    string: 'String',
    object: 'Object',
    dynamic: 'Dynamic',
    void: 'Void',
    sbyte: 'SByte',
    byte: 'Byte',
    short: 'Int16',
    ushort: 'UInt16',
    int: 'Int32',
    uint: 'UInt32',
    long: 'Int64',
    ulong: 'UInt64',
    float: 'Single',
    double: 'Double',
    decimal: 'Decimal',
  }),
);
const keywords = new Map([...classNames].map(([keyword, name]) => [name, keyword]));

const tables = lazy(() => {
  const makers = [
    coreTypes,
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
  return new Map(
    makers
      .flatMap((make) => make())
      .map((table) => {
        const [, name, parameters] = /(?:class|struct|interface|enum) (\w+)(?:<(.*?)>)?/.exec(table.header) ?? [];
        return [`${name}/${parameters?.split(',').length ?? 0}`, lazy(() => new LibraryDefinition(table, name ?? ''))];
      }),
  );
});

const opaque = new Map<string, TypeDefinition>();

export const libraryCatalog: Catalog = {
  named: () => [],
  extending: () => [builtin('Enumerable').definition],
  globalUsings: () => [],
  mayAssign: () => false,
};

export function isKeyword(name: string): boolean {
  return classNames.has(name);
}

export function keywordFor(className: string): string {
  return keywords.get(className) ?? className;
}

export function classNameFor(keyword: string): string {
  return classNames.get(keyword) ?? keyword;
}

export function libraryTypeNames(): string[] {
  return [...new Set([...tables().keys()].map((key) => key.slice(0, key.indexOf('/'))))];
}

export function libraryDefinition(name: string, arity: number): TypeDefinition | undefined {
  return tables().get(`${name}/${arity}`)?.();
}

export function builtin(name: string, ...args: Type[]): Type {
  return Type.of(libraryDefinition(classNameFor(name), args.length) ?? opaqueDefinition(name, args.length), args);
}

export function opaqueDefinition(name: string, arity: number): TypeDefinition {
  const key = `${name}/${arity}`;
  let definition = opaque.get(key);
  if (!definition) {
    const typeParameters = Array.from({ length: arity }, (_, index) => `T${index}`);
    const source = { text: '', locate: () => undefined };
    definition = new TypeDefinition(
      [typeDeclaration({ kind: 'class', name, source, typeParameters })],
      libraryCatalog,
      'opaque',
    );
    opaque.set(key, definition);
  }
  return definition;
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
    const clue =
      name === '.ctor'
        ? `${this.className}(`
        : name.endsWith('[]')
          ? 'this['
          : /^\w/.test(name)
            ? name
            : `operator ${name}(`;
    const found = this.table.nativesNamed?.(name) ?? {};
    const candidates = [...this.signatures.filter((signature) => declares(signature, clue)), ...Object.keys(found)];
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

/** A cheap test of whether `clue` stands in the head of a signature, as a whole word. */
function declares(signature: string, clue: string): boolean {
  const index = signature.indexOf(clue);
  if (clue === 'this[' && signature.includes(' set(')) return true;
  if (index < 0) return false;
  const arrow = signature.indexOf('=>');
  return arrow < 0 || index < arrow;
}
