/** Runs a piece of a control's C#, such as a filter or a sort key, for one prototype and the page's arguments. */

import { memoize } from '../../../../shared/memoize.ts';
import { isUnknown, unknown, type Value } from '../../../../shared/value.ts';
import type { ReadContext } from '../../../game/components/component-model.ts';
import { readNode } from '../../../game/components/read-node.ts';
import { ValueBuilder } from '../../../game/components/to-value.ts';
import { invoke } from '../../../game/csharp/runtime/invoke.ts';
import {
  type Expression,
  memberSyntax,
  namedType,
  nameExpression,
  type Statement,
  type TypeSyntax,
} from '../../../game/csharp/syntax/ast.ts';
import { type DeclaredMember, TypeDefinition } from '../../../game/csharp/types/definition.ts';
import type { Member } from '../../../game/csharp/types/member.ts';
import { Type } from '../../../game/csharp/types/type.ts';
import { SourceFile } from '../../../game/files/source-file.ts';
import type { Prototype } from '../../../game/prototypes/prototype.ts';
import type { Snapshot } from '../../../game/snapshot/snapshot.ts';
import { YamlScalar } from '../../../game/yaml/nodes.ts';
import { typeName } from '../../dialect/class-code.ts';
import { types } from '../../game-names.ts';
import type { Arguments } from '../embed.ts';
import type { PageVariables } from './page-variables.ts';
import { mentions } from './syntax-search.ts';

export interface Snippet {
  /** The name of the variable that holds the prototype in this code. */
  readonly variable: string;
  /** The code, which returns the result. */
  readonly statement: Statement;
  /** The method that the code was taken from. */
  readonly member: DeclaredMember;
}

const methodName = '<Snippet>';

export class SnippetRunner {
  private readonly methodOf = memoize((snippet: Snippet) => this.compile(snippet));
  private readonly argumentFile = SourceFile.fromText('the page', '');

  /** @param type The C# class of the prototypes. */
  constructor(
    private readonly snapshot: Snapshot,
    private readonly type: TypeSyntax,
    private readonly variables: PageVariables,
  ) {}

  run(snippet: Snippet, subject: Prototype, args: Arguments, context: ReadContext): Value {
    const method = this.methodOf(snippet);
    const given = method.syntax.parameters.slice(1).flatMap(({ name }) => this.variables.get(name) ?? []);
    const unset = given.find(({ argument, hasDefault }) => hasDefault && !args.has(argument));
    if (unset) return unknown(`the control's default for ${unset.argument} is not followed`);
    const session = this.snapshot.components.session(context);
    const [prototypeType, ...others] = method.parameterTypes as [Type, ...Type[]];
    const compute = (): ReturnType<typeof invoke> => {
      const values = given.map(({ argument }, index) => {
        const text = args.get(argument);
        return text === undefined ? null : readNode(this.scalar(text), others[index] as Type, session);
      });
      return invoke(method, null, [session.prototype(prototypeType, subject.id) ?? null, ...values], session.run);
    };
    return new ValueBuilder(session).build(compute, () => method.type);
  }

  /** Returns the arguments that the control would fail to parse as a number or a boolean. */
  refusedArguments(args: Arguments, context: ReadContext): string[] {
    const refused = [...this.variables.values()].filter(({ argument, type }) => {
      const text = args.get(argument);
      const name = typeName(type) ?? '';
      if (text === undefined || !/^(?:u?int|float|double|bool)$/.test(name)) return false;
      return isUnknown(this.snapshot.components.readAs(name, this.scalar(text), context));
    });
    return [...new Set(refused.map(({ argument }) => argument))];
  }

  private scalar(text: string): YamlScalar {
    return new YamlScalar(this.argumentFile, 0, undefined, text, true);
  }

  /**
   * Wraps the snippet in a static method of a copy of the control's class. The copy is placed among the server's types,
   * because those are the types that prototypes are read with.
   */
  private compile({ variable, statement, member: { syntax, part } }: Snippet): Member {
    const { at, source } = syntax;
    const used = [...this.variables].filter(([name]) => name !== variable && mentions(statement, name));
    const parameters = used.map(([name, { type, required }]) => ({
      name,
      type: required ? type : ({ kind: 'nullable', of: type } as const),
    }));
    const managers = part.members
      .filter(({ kind, type }) => kind === 'field' && typeName(type) === types.prototypeManager)
      .map(
        ({ name, type }): Statement => ({
          kind: 'local',
          at,
          type,
          name,
          value: resolveCall(type, at),
          constant: false,
        }),
      );
    const result: Statement = statement.kind === 'arrow' ? { kind: 'return', at, value: statement.value } : statement;
    const method = memberSyntax({
      kind: 'method',
      name: methodName,
      source,
      at,
      modifiers: ['static'],
      type: namedType('object'),
      parameters: [{ name: variable, type: this.type }, ...parameters],
      body: { kind: 'block', at, statements: [...managers, result] },
    });
    const statics = part.members.filter(({ modifiers }) => modifiers.includes('static') || modifiers.includes('const'));
    const declaration = { ...part, outer: undefined, bases: [], members: [...statics, method] };
    const owner = Type.of(new TypeDefinition([declaration], this.snapshot.csharp.server, 'project'));
    return owner.ownMembers(methodName)[0] as Member;
  }
}

/** Builds the expression `IoCManager.Resolve<Type>()`, which gives the value of a `[Dependency]` field. */
function resolveCall(type: TypeSyntax, at: number): Expression {
  const target: Expression = {
    kind: 'member',
    at,
    target: nameExpression('IoCManager', at),
    name: 'Resolve',
    typeArguments: [type],
  };
  return { kind: 'call', at, target, args: [] };
}
