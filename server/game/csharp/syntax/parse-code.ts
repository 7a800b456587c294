/** Turns C# text into type declarations. What a syntax error touches is marked, so that it is never trusted for a value. */

import { limits } from '../../../../shared/limits.ts';
import type { CodeSource, Fault, MemberSyntax, TypeDeclaration, Using } from './ast.ts';
import { isGrammarGap, mendGaps } from './grammar-gaps.ts';
import { attributesOf, genericsOf, lowerMember, lowerPrimaryConstructor, modifiersOf } from './lower-members.ts';
import { dottedName, lowerName, lowerType } from './lower-types.ts';
import { childAt, childOfType, field, identifierOf, optionalField, partsOf } from './nodes.ts';
import { parseSyntax, type SyntaxFault, type SyntaxNode } from './parser.ts';
import { preprocess } from './preprocess.ts';

export interface ParsedCode {
  /** Nested ones too. */
  readonly types: readonly TypeDeclaration[];
  readonly globalUsings: readonly Using[];
  /** The first syntax error. `inStatements` says that all lie inside the bodies of members. */
  readonly error: (Flaw & { readonly inStatements: boolean }) | undefined;
  /** Whether the text had to be changed for the grammar to take it. */
  readonly isMended: boolean;
}

interface Flaw extends Fault {
  readonly start: number;
  readonly end: number;
  readonly kind?: SyntaxFault['kind'];
  readonly isGap?: boolean;
}

type Surroundings = Pick<TypeDeclaration, 'namespace' | 'outer' | 'usings'>;

/** Past this many, nothing more in the file is trusted. */
const mostErrors = 100;

const typeKinds = new Map<string, TypeDeclaration['kind']>([
  ['class_declaration', 'class'],
  ['record_declaration', 'class'],
  ['struct_declaration', 'struct'],
  ['interface_declaration', 'interface'],
  ['enum_declaration', 'enum'],
]);

export function parseCode(source: CodeSource): ParsedCode {
  const { code, doubts } = preprocess(source.text);
  const attempt = parseSyntax(code);
  const mended = attempt.faults.length > 0 ? mendGaps(code, attempt.faults) : code;
  const { root, faults } = mended === code ? attempt : parseSyntax(mended);
  const errors = faults.slice(0, mostErrors).map((fault) => flawOf(fault, code));
  const last = errors.at(-1);
  if (last && faults.length > errors.length) errors.push({ ...last, end: code.length });
  const doubted = doubts.map(({ symbol, start, end }) => ({
    reason: `it depends on the build symbol ${symbol}`,
    at: start,
    start,
    end,
  }));
  const lowering = new Lowering(source, errors, doubted);
  lowering.addNamespace(root, { namespace: '', outer: undefined, usings: [] });
  // An error that spans much of the file says little, so prefer one inside it.
  const real = errors.filter((error) => !error.isGap);
  const first = real.find((error, index) => (real[index + 1]?.start ?? Infinity) >= error.end);
  const error = first && { ...first, inStatements: real.every((each) => isInStatements(root, each)) };
  return { types: lowering.types, globalUsings: lowering.globalUsings, error, isMended: mended !== code };
}

function flawOf(fault: SyntaxFault, code: string): Flaw {
  const { kind, start, end, text } = fault;
  const reasons = {
    unexpected: `the C# does not parse at \`${text.slice(0, 40).split(/[\r\n]/)[0]}\``,
    missing: `the C# does not parse: it lacks ${/^\w+$/.test(text) ? `the ${text.replaceAll('_', ' ')}` : `\`${text}\``}`,
    nesting: `the C# is nested more than ${limits.nesting} levels deep`,
    effort: 'the C# is too tangled to parse',
  };
  const isGap = isGrammarGap(code, fault);
  return {
    reason: isGap ? 'our C# grammar does not cover this line' : reasons[kind],
    at: start,
    start,
    end,
    kind,
    isGap,
  };
}

function isInStatements(node: SyntaxNode, flaw: Flaw): boolean {
  const inner = node.children.find(({ start, end }) => start < flaw.start && flaw.end < end);
  return inner !== undefined && (inner.type === 'block' || isInStatements(inner, flaw));
}

function flawIn(flaws: readonly Flaw[], node: SyntaxNode): Flaw | undefined {
  return flaws.find((flaw) => flaw.start <= node.end && flaw.end >= node.start);
}

class Lowering {
  readonly types: TypeDeclaration[] = [];
  readonly globalUsings: Using[] = [];

  constructor(
    private readonly source: CodeSource,
    private readonly errors: readonly Flaw[],
    private readonly doubts: readonly Flaw[],
  ) {}

  addNamespace(container: SyntaxNode, enclosing: Surroundings): void {
    const usings = [...enclosing.usings];
    let around = { ...enclosing, usings };
    const within = (node: SyntaxNode): typeof around => ({
      ...around,
      namespace: [around.namespace, dottedName(lowerName(field(node, 'name')))].filter(Boolean).join('.'),
    });
    for (const node of container.children) {
      if (node.type === 'using_directive')
        (childOfType(node, 'global') ? this.globalUsings : usings).push(lowerUsing(node));
      else if (node.type === 'file_scoped_namespace_declaration') around = within(node);
      else if (node.type === 'namespace_declaration') this.addNamespace(field(node, 'body'), within(node));
      else if (node.type === 'ERROR') this.addNamespace(node, around);
      else this.addType(node, around);
    }
  }

  private addType(node: SyntaxNode, around: Surroundings): void {
    const kind = typeKinds.get(node.type);
    if (!kind) return;
    const { source } = this;
    const body = partsOf(optionalField(node, 'body')).filter((part) => part.type !== 'ERROR');
    const written = body.flatMap((part) => this.membersOf(part));
    const bases = partsOf(childOfType(node, 'base_list')).filter((base) => base.type !== 'argument_list');
    const isRecord = node.type === 'record_declaration';
    const strayErrors = this.errors.filter(
      (error) => !body.some((part) => part.start <= error.start && error.end <= part.end),
    );
    const type: TypeDeclaration = {
      kind: isRecord && childOfType(node, 'struct') ? 'struct' : kind,
      name: identifierOf(field(node, 'name')),
      ...around,
      source,
      at: field(node, 'name').start,
      modifiers: [...modifiersOf(node), ...(isRecord ? ['record'] : [])],
      attributes: attributesOf(node),
      ...genericsOf(node),
      bases: bases.map((base) => lowerType(base.type === 'primary_constructor_base_type' ? field(base, 'type') : base)),
      members: [...lowerPrimaryConstructor(node, source, written), ...written],
      // An error between members may have swallowed an attribute, a constructor or a hook.
      fault: flawIn(strayErrors, node) ?? (kind === 'enum' ? flawIn(this.doubts, node) : undefined),
    };
    this.types.push(type);
    for (const part of body) this.addType(part, { ...around, outer: type });
  }

  private membersOf(node: SyntaxNode): MemberSyntax[] {
    const members = lowerMember(node, this.source);
    const fault = flawIn(this.errors, node) ?? flawIn(this.doubts, node);
    return fault ? members.map((member) => ({ ...member, fault })) : members;
  }
}

function lowerUsing(node: SyntaxNode): Using {
  const alias = childOfType(node, '=') && field(node, 'name');
  return {
    target: lowerType(childAt(node, -2)),
    alias: alias && identifierOf(alias),
    static: !!childOfType(node, 'static'),
  };
}
