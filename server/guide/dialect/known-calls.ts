/** What the methods of .NET and of the engine that controls call say about their arguments. */
import type { ArgumentSignature } from '../../../shared/page/dialect.ts';
import type { ExpressionOf, MemberSyntax } from '../../game/csharp/syntax/ast.ts';
import { type AnyNode, contains } from '../../game/csharp/syntax/walk.ts';
import type { Catalog, TypeDefinition } from '../../game/csharp/types/definition.ts';
import { lastName, literalText, membersOf, receiverName, typeArgumentName, typeName } from './class-code.ts';
import type { TextFormat } from './control-model.ts';

type Call = ExpressionOf<'call'>;
type ArgumentType = ArgumentSignature['type'];

/** The engine's source is often absent. */
const engineEnums: ReadonlyMap<string, readonly string[]> = new Map([
  ['LayoutOrientation', ['Horizontal', 'Vertical']],
  ['HAlignment', ['Stretch', 'Left', 'Center', 'Right']],
  ['VAlignment', ['Stretch', 'Top', 'Center', 'Bottom']],
]);

/** By the method's name without its `Try`. */
const parsers: ReadonlyMap<string, ArgumentType> = new Map<string, ArgumentType>([
  ['float.Parse', 'number'],
  ['double.Parse', 'number'],
  ['int.Parse', 'integer'],
  ['bool.Parse', 'boolean'],
  ['Color.FromHex', 'color'],
  ['Parse.Float', 'plainNumber'],
  ['Parse.Double', 'plainNumber'],
  ['Parse.Int32', 'integer'],
]);

/** What the call needs its first argument to be, if it is one that parses text. */
export function parsedType(call: Call, catalog: Catalog): ArgumentType | undefined {
  const method = `${receiverName(call.target)}.${lastName(call.target)?.replace(/^Try/, '')}`;
  if (method === 'Enum.Parse') return enumNames(call, catalog);
  const type = parsers.get(method);
  const styles = call.args.map(({ value }) => value).filter((value) => contains(value, isNumberStyle));
  if (styles.length === 0) return type;
  return type === 'number' && styles.every((style) => lastName(style) === 'Float') ? 'plainNumber' : undefined;
}

/** Whether a control's own method is the usual one for margins: numbers between spaces, or it throws. */
export function parsesThickness({ type, body }: MemberSyntax): boolean {
  const calls = (test: (call: Call) => boolean): boolean =>
    contains(body, (node) => node.kind === 'call' && test(node));
  return (
    typeName(type) === 'Thickness' &&
    contains(body, ({ kind }) => kind === 'throw') &&
    calls(({ target, args }) => lastName(target) === 'Split' && literalText(args[0]?.value) === ' ') &&
    !calls(({ target }) => lastName(target) === 'Replace') &&
    contains(body, (node) => node.kind === 'member' && node.name === 'Float' && receiverName(node) === 'Parse')
  );
}

const textMethods: ReadonlyMap<string, TextFormat> = new Map<string, TextFormat>([
  ...['SetMessage', 'AddText', 'FromUnformatted'].map((name) => [name, 'plain'] as const),
  ...['Set', 'Add', 'TryAdd', 'Push', 'From', 'TryFrom'].flatMap((verb) => [
    [`${verb}Markup`, 'rich'] as const,
    [`${verb}MarkupOrThrow`, 'rich'] as const,
    [`${verb}MarkupPermissive`, 'permissive'] as const,
  ]),
]);

/** If the call shows one of its arguments as text: which, and how. */
export function shownText({ target, args }: Call): { index: number; format: TextFormat } | undefined {
  const name = lastName(target) ?? '';
  // The page parser's method takes a control and then the text, where a message's takes the text and gives an error.
  if (name === 'TryAddMarkup' && args[1] && !args[1].byReference) return { index: 1, format: 'page' };
  const format = textMethods.get(name);
  return format && { index: 0, format };
}

/** Whether the call loads the texture at its first argument. */
export function loadsTexture({ target }: Call): boolean {
  const name = lastName(target) ?? '';
  return name === 'GetTexture' || (/^(Try)?GetResource$/.test(name) && typeArgumentName(target) === 'TextureResource');
}

function enumNames({ target, args }: Call, catalog: Catalog): readonly string[] | undefined {
  const name = typeArgumentName(target) ?? '';
  // A further argument may make it ignore letter case.
  if (args.filter(({ byReference }) => !byReference).length > 1) return undefined;
  const own = catalog.named(name).filter(({ first }) => first.kind === 'enum');
  return engineEnums.get(name) ?? (own.length === 1 ? own[0]?.first.members.map((member) => member.name) : undefined);
}

function isNumberStyle(node: { readonly kind: string; readonly name?: string | undefined }): boolean {
  return node.name === 'NumberStyles';
}

/** Whether code that is not followed might put something on the page. */
export function showsSomething(code: unknown): boolean {
  return contains(code, (node) => {
    if (node.kind === 'unsupported') return true;
    if (node.kind === 'assign') return ['Text', 'Texture', 'TexturePath'].includes(lastName(node.target) ?? '');
    return node.kind === 'call' && (shownText(node) !== undefined || lastName(node.target) === 'AddChild');
  });
}

/** Whether a class of the checkout's own shows anything by itself, in its code or its XAML, and is no mere container. */
export function hasContent(definition: TypeDefinition): boolean {
  const loadsXaml = (node: AnyNode): boolean => node.kind === 'name' && node.name === 'RobustXamlLoader';
  return membersOf(definition).some(({ body }) => showsSomething(body) || contains(body, loadsXaml));
}
