/** Whether any code may assign to a static member beyond its initializer, judged by text. It errs towards yes. */
import type { SourceFile } from '../files/source-file.ts';
import { mentioning } from './file-index.ts';
import type { MemberSyntax, Using } from './syntax/ast.ts';
import { searchableText, wordPattern } from './text-search.ts';
import type { TypeDefinition } from './types/definition.ts';

export function mayAssign(
  member: MemberSyntax,
  owner: TypeDefinition | undefined,
  files: readonly SourceFile[],
  globalUsings: readonly Using[],
): boolean {
  const isPrivate = !member.modifiers.some((modifier) => ['public', 'internal', 'protected'].includes(modifier));
  const declaredIn = member.source.locate(member.at)?.file;
  const anyWrite = writesTo(wordPattern(member.name));
  const writesIn =
    owner && isNamedByEveryUser(owner, globalUsings) ? writesThrough(owner, member, anyWrite) : () => anyWrite;
  let writes = 0;
  for (const file of mentioning(files, member.name)) {
    const text = searchableText(file);
    if (isPrivate && file.path !== declaredIn && !text.includes('partial')) continue;
    writes += text.match(writesIn(file, text))?.length ?? 0;
  }
  return writes > (member.initializer && member.kind === 'field' ? 1 : 0);
}

/** With no subclass and no global import, other code reaches its members only by writing its name. */
function isNamedByEveryUser(owner: TypeDefinition, globalUsings: readonly Using[]): boolean {
  const closed = owner.first.kind === 'struct' || owner.has('sealed') || owner.has('static');
  const imported = globalUsings.some(({ target }) => 'name' in target && target.name === owner.name);
  return closed && !imported && owner.typeParameters.length === 0;
}

/** For each file, the pattern of a write: by the bare name inside the type or where it is imported, else qualified. */
function writesThrough(
  owner: TypeDefinition,
  member: MemberSyntax,
  bare: RegExp,
): (file: SourceFile, text: string) => RegExp {
  const ownerName = wordPattern(owner.name);
  const ownFiles = new Set(owner.parts.map((part) => part.source.locate(part.at)?.file));
  const imports = new RegExp(`\\busing\\s+(?:static\\s|\\w+\\s*=)[^;]{0,300}${ownerName}`);
  const qualified = writesTo(`${ownerName}\\s*\\.\\s*${wordPattern(member.name)}`);
  return (file, text) => (ownFiles.has(file.path) || imports.test(text) ? bare : qualified);
}

function writesTo(target: string): RegExp {
  const assigned = `${target}\\s*(?:(?:[-+*/%&|^]|<<|>>>?|\\?\\?)?=(?![=>])|\\+\\+|--)`;
  const passed = `(?:\\+\\+|--|\\bref |\\bout )[\\w.]{0,200}${target}`;
  return new RegExp(`${assigned}|${passed}`, 'g');
}
