/** Follows a call in a control's code: a look-up of an argument, a parser, a way to show something, or its own method. */
import type { Expression, ExpressionOf, MemberSyntax } from '../../game/csharp/syntax/ast.ts';
import type { TypeDefinition } from '../../game/csharp/types/definition.ts';
import { lastName, receiverName, typeArgumentName } from './class-code.ts';
import { argumentIn, type Failure, failing, lacking, type Paths, type Sides } from './control-model.ts';
import type { Findings } from './findings.ts';
import { bind, type FollowCall, type Frame, isArguments, type Known, messageOf, templateOf, textOf } from './frame.ts';
import { loadsTexture, parsedType, parsesThickness, shownText } from './known-calls.ts';

type Call = ExpressionOf<'call'>;

/** What a call gives: a value, or for one that tests something, the paths on which it passes and fails. */
type Outcome = { readonly value?: Known | undefined; readonly sides?: Sides };

export class CallFollower {
  constructor(
    private readonly definition: TypeDefinition,
    private readonly members: readonly MemberSyntax[],
    private readonly findings: Findings,
    private readonly followCall: FollowCall,
    private readonly value: (code: Expression, paths: Paths, frame: Frame) => Known | undefined,
  ) {}

  call(code: Call, paths: Paths, frame: Frame, falseRefuses: boolean): Outcome {
    const { target, args } = code;
    const name = lastName(target) ?? '';
    if (target.kind === 'member' && isArguments(target.target, frame)) return this.dictionaryCall(code, paths, frame);
    const own = this.ownMethod(code);
    const receiver = target.kind === 'member' ? this.value(target.target, paths, frame) : undefined;
    const values = args.map(({ value, byReference }) => {
      if (byReference) return bind(value, undefined, frame);
      return own && isArguments(value, frame) ? ({ kind: 'arguments' } as const) : this.value(value, paths, frame);
    });
    const [first] = values;
    const argument = argumentIn(first);
    const type = own && parsesThickness(own) ? 'thickness' : parsedType(code, this.definition.catalog);
    const passes = (failure: Failure): Outcome => ({ sides: { whenTrue: paths, whenFalse: failing(paths, failure) } });
    if (argument !== undefined && type) {
      if (name.startsWith('Try')) return passes({ kind: 'type', argument, type });
      this.findings.refuse(failing(paths, { kind: 'type', argument, type }));
      return {};
    }
    if (own) return { value: this.followCall(own, values, paths, falseRefuses) };
    if (name === 'GetString') return { value: values.length === 1 ? messageOf(first) : undefined };
    if (name === 'TryGetString' && args.length === 2 && args[1]) {
      bind(args[1].value, messageOf(first), frame);
      return passes({ kind: 'other' });
    }
    const className = name === 'TryIndex' || name === 'HasIndex' ? typeArgumentName(target) : undefined;
    if (argument !== undefined && className) return passes({ kind: 'target', argument, className });
    if (argument !== undefined && /^IsNullOr(Empty|WhiteSpace)$/.test(name)) {
      const whenFalse = paths.map((path) => ({ ...path, skipsBlank: true }));
      return { sides: { whenTrue: failing(paths, { kind: 'other' }), whenFalse } };
    }
    const shown = shownText(code);
    if (shown) this.findings.showText(values[shown.index], shown.format, paths);
    else if (loadsTexture(code)) this.findings.showTexture(paths, first);
    else return { value: name === 'ToString' ? receiver : undefined };
    return { ...passes({ kind: 'other' }), value: shown && { kind: 'object', type: 'FormattedMessage' } };
  }

  /** A method of the dictionary of arguments. */
  private dictionaryCall({ target, args: [key, out] }: Call, paths: Paths, frame: Frame): Outcome {
    const method = lastName(target) ?? '';
    const isLookup = ['TryGetValue', 'ContainsKey', 'GetValueOrDefault', 'Remove'].includes(method);
    const argument = this.argumentNamed(isLookup ? key?.value : undefined, paths, frame);
    const value = argument === undefined ? undefined : textOf({ argument });
    if (out?.byReference) bind(out.value, value, frame);
    if (argument === undefined) return {};
    if (method === 'GetValueOrDefault') return { value: out ? undefined : value };
    const whenTrue = paths.map((path) => ({ ...path, present: [...path.present, argument] }));
    return { sides: { whenTrue, whenFalse: lacking(paths, argument) } };
  }

  /** `args["Name"]`, which throws if it is absent. */
  indexed({ args }: ExpressionOf<'index'>, paths: Paths, frame: Frame): Known | undefined {
    const argument = this.argumentNamed(args[0]?.value, paths, frame);
    if (argument === undefined) return undefined;
    this.findings.refuse(lacking(paths, argument));
    return textOf({ argument });
  }

  private argumentNamed(key: Expression | undefined, paths: Paths, frame: Frame): string | undefined {
    const template = key && templateOf(this.value(key, paths, frame));
    const name = template?.every((part) => typeof part === 'string') ? template.join('') : undefined;
    if (name === undefined) this.findings.argumentsEscaped = true;
    else this.findings.read(name);
    return name;
  }

  private ownMethod({ target, args }: Call): MemberSyntax | undefined {
    const isOwn =
      target.kind === 'name' ||
      (target.kind === 'member' && target.target.kind === 'this') ||
      receiverName(target) === this.definition.name;
    const fits = ({ kind, name, parameters }: MemberSyntax): boolean =>
      kind === 'method' && name === lastName(target) && parameters.length >= args.length;
    return isOwn ? this.members.find(fits) : undefined;
  }
}
