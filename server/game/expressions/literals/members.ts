/** Finds the members that a name such as `Reactor.Limit` means, and the numbers in their code. */
import type { CSharpProgram } from '../../csharp/program.ts';
import type { CodeSource, MemberSyntax } from '../../csharp/syntax/ast.ts';
import { preprocess } from '../../csharp/syntax/preprocess.ts';
import { fullNameOf, type TypeDefinition } from '../../csharp/types/definition.ts';
import { numberSites, type Site } from './patterns.ts';
import { type Token, tokensOf } from './tokens.ts';

export interface MemberSite extends Site {
  readonly member: MemberSyntax;
  readonly token: Token;
}

/** With dots throughout, and without the count of type parameters. */
export function qualifiedName({ first }: TypeDefinition): string {
  return fullNameOf(first).replace(/`\d+/g, '').replaceAll('+', '.');
}

/** A constructor goes by the name of its class, as it does in the source. */
export function writtenName({ kind, name }: MemberSyntax, owner: TypeDefinition): string {
  return kind === 'constructor' ? owner.name : name;
}

/** All the overloads, in every part of a partial class. */
export function overloadsOf(owner: TypeDefinition, name: string): MemberSyntax[] {
  const names = name === owner.name ? ['.ctor', '.cctor'] : [name];
  return names.flatMap((each) => owner.membersNamed(each).map(({ syntax }) => syntax));
}

/**
 * The classes that have this name, which may be qualified. If any declare the member, only those are returned.
 * The client's are tried last.
 */
export function classesNamed(csharp: CSharpProgram, className: string, member: string): TypeDefinition[] {
  const name = className.slice(className.lastIndexOf('.') + 1);
  const fits = (definition: TypeDefinition): boolean => `.${qualifiedName(definition)}`.endsWith(`.${className}`);
  const declares = (definition: TypeDefinition): boolean => overloadsOf(definition, member).length > 0;
  const onServer = csharp.server.named(name).filter(fits);
  const all = onServer.some(declares) ? onServer : [...onServer, ...csharp.client().named(name).filter(fits)];
  return all.some(declares) ? all.filter(declares) : all;
}

export function sitesIn(members: readonly MemberSyntax[], codeOf = preprocessed): MemberSite[] {
  return members.flatMap((member) =>
    numberSites(tokensOf(member, codeOf(member.source))).map((site) => {
      return { ...site, member, token: site.tokens[site.index] as Token };
    }),
  );
}

export function preprocessed(source: CodeSource): string {
  return preprocess(source.text).code;
}
