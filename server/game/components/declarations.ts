/** Reads `guidebookComponent` mappings, which say in YAML what a C# class would. */
import { componentDiagnostic } from '../../../shared/codes/components.ts';
import type { Diagnostic } from '../../../shared/diagnostic.ts';
import { didYouMean, nearestNames } from '../../../shared/nearest-names.ts';
import {
  type CodeSource,
  type Expression,
  memberSyntax,
  namedType,
  type TypeDeclaration,
  type TypeSyntax,
  typeDeclaration,
} from '../csharp/syntax/ast.ts';
import { parseExpression, parseTypeName } from '../csharp/syntax/parse-fragment.ts';
import { isNull } from '../yaml/is-null.ts';
import { YamlList, YamlMap, type YamlNode, YamlScalar } from '../yaml/nodes.ts';
import type { Push } from './data-fields.ts';

export interface MemberDeclaration {
  readonly name: string;
  readonly node: YamlNode;
  readonly type?: TypeSyntax | undefined;
  readonly key?: string | undefined;
  readonly defaultNode?: YamlNode | undefined;
  readonly derived?: { readonly value: Expression; readonly source: CodeSource } | undefined;
  readonly tagged: boolean;
  readonly push?: Push | undefined;
  /** Nothing declares it: its type is inferred from its values. */
  readonly isInferred?: boolean;
  /** What is wrong with the declaration, if that leaves the member's value in doubt. */
  readonly fault?: Diagnostic | undefined;
}

const memberKeys = ['type', 'key', 'default', 'tagged', 'derived', 'inherit', 'enum', 'flags'];

/** Code whose every offset is at this node. */
export function sourceAt(node: YamlNode, text: string): CodeSource {
  return { text, locate: () => node.location };
}

export function invalidDeclaration(node: YamlNode, message: string, hint?: string): Diagnostic {
  return componentDiagnostic('declaration-invalid', node.location, message, { hint });
}

export class Declarations {
  /** By component, then by member. A later declaration of a member replaces an earlier one. */
  readonly components = new Map<string, Map<string, MemberDeclaration>>();
  readonly enums = new Map<string, TypeDeclaration>();
  readonly diagnostics: Diagnostic[] = [];

  constructor(maps: readonly YamlMap[]) {
    for (const map of maps) this.addComponent(map);
  }

  private addComponent(map: YamlMap): void {
    const id = map.text('id');
    if (id === undefined) return;
    this.checkKeys(map, ['type', 'id', 'members']);
    const written = map.get('members');
    if (written && !isNull(written) && !(written instanceof YamlMap))
      this.report(written, '`members` must be a mapping from member names.');
    const members = this.components.get(id) ?? new Map<string, MemberDeclaration>();
    this.components.set(id, members);
    for (const [name, node] of map.map('members')?.entries() ?? []) {
      const before = this.diagnostics.length;
      const member = this.readMember(name, node);
      members.set(name, { ...member, fault: this.diagnostics[before] });
    }
  }

  private readMember(name: string, node: YamlNode): MemberDeclaration {
    if (isNull(node)) return { name, node, tagged: true };
    if (!(node instanceof YamlMap)) {
      this.report(node, `The member ${name} must be a mapping, such as { type: float }.`);
      return { name, node, tagged: true };
    }
    this.checkKeys(node, memberKeys);
    const type = this.parsed(node, 'type', parseTypeName, 'a C# type name');
    const derived = this.parsed(
      node,
      'derived',
      (text, at) => parseExpression(text, (code) => sourceAt(at, code)),
      'a C# expression',
    );
    const stored = ['key', 'default'].find((key) => node.get(key));
    if (derived && stored) this.report(node, `${name} is derived, so it can't have a ${stored}.`);
    this.addEnum(node, type);
    return {
      name,
      node,
      type,
      derived,
      key: this.parsed(node, 'key', (text) => text, 'text'),
      defaultNode: node.get('default'),
      tagged: this.choice(node, 'tagged', ['true', 'false']) !== 'false',
      push: this.choice(node, 'inherit', ['default', 'always', 'never']),
    };
  }

  private addEnum(member: YamlMap, type: TypeSyntax | undefined): void {
    const isFlags = member.get('flags') !== undefined;
    const node = member.get(isFlags ? 'flags' : 'enum');
    if (!node) return;
    const entries = node instanceof YamlMap ? node.keys.map((key) => [key, node.text(key)]) : [];
    if (node instanceof YamlList)
      entries.push(
        ...node.items.map((item, index) => [
          item instanceof YamlScalar ? item.text : '',
          String(isFlags ? 2 ** index : index),
        ]),
      );
    const name = type && innermostName(type);
    if (
      !name ||
      entries.length === 0 ||
      !entries.every(([key = '', number = '']) => /^[\p{L}_][\p{L}\d_]*$/u.test(key) && /^-?\d{1,10}$/.test(number))
    ) {
      this.report(
        node,
        'An enum needs a `type` to name it, and a list of names or a mapping from names to whole numbers.',
      );
      return;
    }
    const source = sourceAt(node, '');
    const members = entries.map(([key = '', number = '']) => {
      const initializer = parseExpression(number, () => source)?.value;
      return memberSyntax({
        kind: 'field',
        name: key,
        source,
        modifiers: ['public', 'const'],
        type: namedType(name),
        initializer,
      });
    });
    this.enums.set(
      name,
      typeDeclaration({
        kind: 'enum',
        name,
        source,
        members,
        attributes: isFlags ? [{ name: 'Flags', args: [] }] : [],
      }),
    );
  }

  private parsed<Result>(
    map: YamlMap,
    key: string,
    parse: (text: string, at: YamlNode) => Result | undefined,
    expected: string,
  ): Result | undefined {
    const node = map.get(key);
    const result = node instanceof YamlScalar ? parse(node.text, node) : undefined;
    if (node && result === undefined) this.report(node, `\`${key}\` must be ${expected}.`);
    return result;
  }

  private choice<Word extends string>(map: YamlMap, key: string, words: readonly Word[]): Word | undefined {
    return this.parsed(map, key, (text) => words.find((word) => word === text.toLowerCase()), words.join(' or '));
  }

  private checkKeys(map: YamlMap, known: readonly string[]): void {
    for (const [key, node] of map.entries())
      if (!known.includes(key))
        this.report(node, `A declaration has no key \`${key}\`.`, didYouMean(nearestNames(key, known)));
  }

  private report(node: YamlNode, message: string, hint?: string): void {
    this.diagnostics.push(invalidDeclaration(node, message, hint));
  }
}

/** `Mode` in `Mode`, `Mode?` or `List<Mode>`. */
function innermostName(type: TypeSyntax): string | undefined {
  if (type.kind === 'tuple') return undefined;
  if (type.kind !== 'named') return innermostName(type.of);
  return type.typeArguments[0] ? innermostName(type.typeArguments[0]) : type.name;
}
