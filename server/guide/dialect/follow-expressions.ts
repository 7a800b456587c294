/** Follows the arguments of a control through its expressions, to where they are parsed, tested or shown. */
import type { Expression, ExpressionOf, MemberSyntax, TypeSyntax } from '../../game/csharp/syntax/ast.ts';
import { type AnyNode, walk } from '../../game/csharp/syntax/walk.ts';
import type { TypeDefinition } from '../../game/csharp/types/definition.ts';
import { lastName, literalText, typeName } from './class-code.ts';
import { failing, type Paths, type Sides, type TextFormat } from './control-model.ts';
import type { Findings } from './findings.ts';
import { CallFollower } from './follow-calls.ts';
import { type FollowCall, type Frame, isArguments, isCount, joined, type Known, templateOf, textOf } from './frame.ts';
import { hasContent, showsSomething } from './known-calls.ts';

/** Each test can double the paths, so past this many they are given up. */
const mostPaths = 32;

export class ExpressionFollower {
  private readonly calls: CallFollower;
  private readonly fields = new Map<string, Known | undefined>();

  constructor(
    private readonly definition: TypeDefinition,
    private readonly members: readonly MemberSyntax[],
    private readonly findings: Findings,
    followCall: FollowCall,
  ) {
    this.calls = new CallFollower(definition, members, findings, followCall, (...args) => this.value(...args));
  }

  /** @param refusedIf The result for which the game shows an error, if there is one. */
  condition(code: Expression, all: Paths, frame: Frame, refusedIf?: boolean): Sides {
    const paths = all.length > mostPaths ? [{ present: [], absent: [], unsure: true }] : all;
    if (code.kind === 'unary' && code.operator === '!') {
      const inner = this.condition(code.operand, paths, frame, refusedIf === undefined ? undefined : !refusedIf);
      return { whenTrue: inner.whenFalse, whenFalse: inner.whenTrue };
    }
    if (code.kind === 'binary' && (code.operator === '&&' || code.operator === '||')) {
      const isOr = code.operator === '||';
      const left = this.condition(code.left, paths, frame, refusedIf === isOr ? refusedIf : undefined);
      // Where the left side ends in an error, the right is simply what comes next.
      const right = this.condition(
        code.right,
        refusedIf === isOr ? paths : isOr ? left.whenFalse : left.whenTrue,
        frame,
        refusedIf,
      );
      const [trueSoFar, falseSoFar] = isOr ? [left.whenTrue, []] : [[], left.whenFalse];
      return { whenTrue: [...trueSoFar, ...right.whenTrue], whenFalse: [...falseSoFar, ...right.whenFalse] };
    }
    if (code.kind === 'binary' && code.operator === '!=' && isCount(code.left, frame) && code.right.kind === 'number') {
      return { whenTrue: failing(paths, { kind: 'count', count: Number(code.right.text) }), whenFalse: paths };
    }
    const sides =
      code.kind === 'call'
        ? this.calls.call(code, paths, frame, refusedIf === false).sides
        : void this.value(code, paths, frame);
    const unsure = paths.map((path) => ({ ...path, unsure: true }));
    return sides ?? { whenTrue: refusedIf === false ? paths : unsure, whenFalse: refusedIf === true ? paths : unsure };
  }

  /** @param wanted The type that a bare `new()` makes. */
  value(code: Expression, paths: Paths, frame: Frame, wanted?: TypeSyntax): Known | undefined {
    const of = (inner: Expression): Known | undefined => this.value(inner, paths, frame);
    if (isCount(code, frame)) return undefined;
    switch (code.kind) {
      case 'literal':
        return literalText(code) === undefined ? undefined : textOf(literalText(code) ?? '');
      case 'name':
        if (isArguments(code, frame)) this.findings.argumentsEscaped = true;
        return frame.variables.has(code.name) ? frame.variables.get(code.name) : this.field(code.name);
      case 'member':
        if (code.name === 'TextureRoot') return textOf('/Textures');
        return code.target.kind === 'this' ? this.field(code.name) : void of(code.target);
      case 'interpolated':
        return joined(code.parts.map((part) => (typeof part === 'string' ? textOf(part) : of(part.value))));
      case 'binary':
        if (code.operator === '&&' || code.operator === '||') return void this.condition(code, paths, frame);
        return this.operation(code.operator, of(code.left), of(code.right));
      case 'conditional': {
        const sides = this.condition(code.condition, paths, frame);
        this.value(code.whenTrue, sides.whenTrue, frame);
        return void this.value(code.whenFalse, sides.whenFalse, frame);
      }
      case 'index':
        return isArguments(code.target, frame) ? this.calls.indexed(code, paths, frame) : void this.skip(code, frame);
      case 'unary':
      case 'cast':
        return code.kind === 'cast' ? of(code.operand) : void of(code.operand);
      case 'assign':
        return this.assign(code, paths, frame);
      case 'new':
        return this.create(
          code,
          typeName(code.type) === 'var' ? undefined : typeName(code.type ?? wanted),
          paths,
          frame,
        );
      case 'initializer':
        for (const item of code.items) of(item);
        return undefined;
      case 'call':
        return this.calls.call(code, paths, frame, false).value;
      default:
        return void this.skip(code, frame);
    }
  }

  /** For code that is not followed: gives up whatever it might change. */
  skip(code: AnyNode, frame: Frame): void {
    if (showsSomething(code)) this.findings.opaque = true;
    walk(code, (node) => {
      const names = node.kind === 'unsupported' ? node.mentions : node.kind === 'name' ? [node.name] : [];
      if (names.some((name) => frame.variables.get(name)?.kind === 'arguments')) this.findings.argumentsEscaped = true;
      const written = node.kind === 'assign' ? [lastName(node.target) ?? ''] : node.kind === 'unsupported' ? names : [];
      for (const name of written) if (frame.variables.get(name)?.kind === 'text') frame.variables.set(name, undefined);
      return true;
    });
  }

  /** @param owner The class of the object that is being made, for an assignment in its initializer. */
  private assign(
    { target, operator, value: code }: ExpressionOf<'assign'>,
    paths: Paths,
    frame: Frame,
    owner?: string,
  ): undefined {
    const assigned = this.value(code, paths, frame);
    const value = operator === '' ? assigned : undefined;
    const name = lastName(target) ?? '';
    if (name === 'TexturePath') this.findings.showTexture(paths, value);
    else if (name === 'Text') this.findings.showText(value, this.textFormatOf(target, frame, owner), paths);
    else if (
      owner === undefined &&
      (target.kind === 'name' || (target.kind === 'member' && target.target.kind === 'this'))
    ) {
      const holder = frame.variables.has(name) ? frame.variables : this.fields;
      const isAlways = paths.some(({ present, absent, unsure }) => present.length + absent.length === 0 && !unsure);
      // A second value on only some paths leaves two to choose from.
      if (paths.some(({ failure }) => !failure)) holder.set(name, isAlways || !holder.get(name) ? value : undefined);
    }
  }

  /** A `Label` prints tags as they are. One that is declared in XAML is taken to read them. */
  private textFormatOf(target: Expression, frame: Frame, owner: string | undefined): TextFormat {
    const holder = target.kind === 'member' && target.target.kind !== 'this' ? target.target : undefined;
    const known = holder && this.value(holder, [], frame);
    const type = owner ?? (holder ? known?.kind === 'object' && known.type : typeName(this.definition.first.bases[0]));
    return type === 'Label' || type === 'Button' ? 'plain' : 'permissive';
  }

  private create(
    { args, items }: ExpressionOf<'new'>,
    type: string | undefined,
    paths: Paths,
    frame: Frame,
  ): Known | undefined {
    const [first, second] = args.map(({ value }) => this.value(value, paths, frame));
    for (const item of items) {
      if (item.kind === 'assign') this.assign(item, paths, frame, type ?? '');
      else this.value(item, paths, frame);
    }
    if (type === 'ResPath') return first;
    if (type === 'Texture') this.findings.showTexture(paths, first);
    else if (type === 'Rsi') this.findings.showTexture(paths, templateOf(second) && first, second);
    else if (type && this.definition.catalog.named(type).some(hasContent)) this.findings.show(undefined, paths);
    return type ? { kind: 'object', type } : undefined;
  }

  private operation(operator: string, left: Known | undefined, right: Known | undefined): Known | undefined {
    return operator === '+' ? joined([left, right]) : operator === '/' ? joined([left, textOf('/'), right]) : undefined;
  }

  private field(name: string): Known | undefined {
    if (!this.fields.has(name)) {
      // Set first, in case its initializer leads back to it.
      this.fields.set(name, undefined);
      const member = this.members.find((each) => each.name === name);
      const frame = { variables: new Map(), falseRefuses: false, results: [] };
      const always = [{ present: [], absent: [] }];
      if (member?.initializer) this.fields.set(name, this.value(member.initializer, always, frame, member.type));
    }
    return this.fields.get(name);
  }
}
