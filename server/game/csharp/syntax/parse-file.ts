/** The parse of a C# file, kept on disk so that a later run need not start tree-sitter on it. */
import { lazy } from '../../../../shared/memoize.ts';
import { stored } from '../../../base/store/stored.ts';
import type { SourceFile } from '../../files/source-file.ts';
import type { MemberSyntax, Statement, TypeDeclaration } from './ast.ts';
import { deferredBlock } from './lower-statements.ts';
import { type ParsedCode, parseCode } from './parse-code.ts';
import { parseBody } from './parser.ts';
import { preprocess } from './preprocess.ts';

/** A long body is only its place in the text. Fields keep their order, which is the order that they are walked in. */
type PackedMember = Omit<MemberSyntax, 'source' | 'body'> & {
  readonly source: null;
  readonly body?: MemberSyntax['body'] | [start: number, end: number];
};

/** `outer` is a place in the file's list of types. */
type PackedType = Omit<TypeDeclaration, 'source' | 'outer' | 'members'> & {
  readonly outer: number;
  readonly members: readonly PackedMember[];
};

type PackedCode = Omit<ParsedCode, 'types'> & { readonly types: readonly PackedType[] };

/** A tree's type allows functions, but a parsed file has none. A tree that is not plain data is not stored. */
export const parseFile = stored<SourceFile, ParsedCode, unknown>('csharp', parseCode, {
  pack: (code) => (code.isMended ? undefined : pack(code)),
  unpack: (packed, file) => unpack(packed as PackedCode, file),
});

function pack({ types, ...rest }: ParsedCode): PackedCode {
  const packed = types.map(({ source: _, outer, members, ...type }) => ({
    ...type,
    outer: outer ? types.indexOf(outer) : -1,
    members: members.map(packMember),
  }));
  return { ...rest, types: packed };
}

function packMember(member: MemberSyntax): PackedMember {
  const { body } = member;
  const isLong = typeof body === 'object' && body.kind === 'block' && body.end !== undefined;
  return { ...member, source: null, body: isLong ? [body.at, body.end] : body };
}

function unpack(packed: PackedCode, source: SourceFile): ParsedCode {
  const code = lazy(() => preprocess(source.text).code);
  const longBody = ([start, end]: [number, number]): Statement =>
    deferredBlock(start, end, () => parseBody(code(), start, end));
  const unpackMember = (member: PackedMember): MemberSyntax => ({
    ...member,
    source,
    body: Array.isArray(member.body) ? longBody(member.body) : member.body,
  });
  const types: TypeDeclaration[] = [];
  for (const type of packed.types)
    types.push({ ...type, source, outer: types[type.outer], members: type.members.map(unpackMember) });
  return { ...packed, types };
}
