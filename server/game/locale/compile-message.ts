/** Turns a parsed entry into the form that @fluent/bundle formats. */
import type { Message } from '@fluent/bundle';
import type * as Syntax from '@fluent/syntax';
import { formatNumber } from './number-text.ts';

type Pattern = NonNullable<Message['value']>;
type Expression = Exclude<Exclude<Pattern, string>[number], string>;
type Argument = Extract<Expression, { type: 'func' }>['args'][number];
type Literal = Extract<Expression, { type: 'str' | 'num' }>;

export interface CompiledMessage extends Message {
  /** Ids of the messages and terms that it refers to. */
  readonly references: readonly string[];
}

export function compileMessage(id: string, entry: Syntax.Message | Syntax.Term): CompiledMessage {
  const references: string[] = [];
  const attributes: Record<string, Pattern> = Object.create(null);
  // Of two attributes with one name, the game takes the first.
  for (const { id: name, value } of entry.attributes) attributes[name.name] ??= compilePattern(value, references);
  return { id, value: entry.value && compilePattern(entry.value, references), attributes, references };
}

function compilePattern({ elements }: Syntax.Pattern, references: string[]): Pattern {
  const parts = elements.map((element, index) => {
    if (element.type === 'TextElement') return index === elements.length - 1 ? element.value.trimEnd() : element.value;
    const { expression } = element;
    return expression.type === 'NumberLiteral' ? literalText(expression.value) : compile(expression, references);
  });
  return parts.every((part) => typeof part === 'string') ? parts.join('') : parts;
}

/** The game prints a number as it is written, with no separators, unless a double can't hold it. */
function literalText(digits: string): string {
  return digits.length > 16 ? formatNumber(Number(digits), undefined, '') : digits.replace(/^(-?)0+(?=\d)/, '$1');
}

function compile(node: Syntax.Expression, references: string[]): Expression {
  const compileArguments = (call: Syntax.CallArguments | null): Argument[] => [
    ...(call?.positional ?? []).map((argument) => compile(argument, references)),
    ...(call?.named ?? []).map(
      ({ name, value }): Argument => ({ type: 'narg', name: name.name, value: compile(value, references) as Literal }),
    ),
  ];
  switch (node.type) {
    case 'Placeable':
      return compile(node.expression, references);
    case 'StringLiteral':
      return { type: 'str', ...node.parse() };
    case 'NumberLiteral':
      return { type: 'num', ...node.parse() };
    case 'VariableReference':
      return { type: 'var', name: node.id.name };
    case 'MessageReference':
      references.push(node.id.name);
      // Attributes are added to the bundle as messages, so that a missing one prints in full: {ent-Lamp.desc}.
      return { type: 'mesg', name: node.id.name + (node.attribute ? `.${node.attribute.name}` : ''), attr: null };
    case 'TermReference':
      references.push(`-${node.id.name}`);
      return {
        type: 'term',
        name: node.id.name,
        attr: node.attribute?.name ?? null,
        args: compileArguments(node.arguments),
      };
    case 'FunctionReference':
      return { type: 'func', name: node.id.name, args: compileArguments(node.arguments) };
    case 'SelectExpression':
      return {
        type: 'select',
        selector: compile(node.selector, references),
        variants: node.variants.map(({ key, value }) => ({
          key: key.type === 'Identifier' ? { type: 'str', value: key.name } : { type: 'num', ...key.parse() },
          value: compilePattern(value, references),
        })),
        star: node.variants.findIndex((variant) => variant.default),
      };
  }
}
