/** What is known inside one call of a control's method. */

import type { Expression, MemberSyntax } from '../../game/csharp/syntax/ast.ts';
import { lastName } from './class-code.ts';
import type { Path, Template, TextValue } from './control-model.ts';

/** `arguments` is the dictionary that `TryParseTag` is given. An `object` is known only by its class. */
export type Known = TextValue | { readonly kind: 'arguments' } | { readonly kind: 'object'; readonly type: string };

export interface Frame {
  /** Undefined for a value that is not known. */
  readonly variables: Map<string, Known | undefined>;
  readonly falseRefuses: boolean;
  /** One for each `return`. */
  readonly results: (Known | undefined)[];
}

export type FollowCall = (
  method: MemberSyntax,
  values: readonly (Known | undefined)[],
  paths: readonly Path[],
  falseRefuses: boolean,
) => Known | undefined;

export function textOf(...template: Template): TextValue {
  return { kind: 'text', template, localised: false };
}

export function templateOf(value: Known | undefined): Template | undefined {
  return value?.kind === 'text' && !value.localised ? value.template : undefined;
}

export function joined(values: readonly (Known | undefined)[]): TextValue | undefined {
  const templates = values.map(templateOf);
  return templates.every((template) => template !== undefined) ? textOf(...templates.flat()) : undefined;
}

export function messageOf(id: Known | undefined): TextValue | undefined {
  const template = templateOf(id);
  return template && { kind: 'text', template, localised: true };
}

/** Sets the variable of an `out` argument. */
export function bind(variable: Expression, value: Known | undefined, frame: Frame): undefined {
  const name = variable.kind === 'declaration' ? variable.name : lastName(variable);
  if (name !== undefined) frame.variables.set(name, value);
}

export function isArguments(code: Expression, { variables }: Frame): boolean {
  return code.kind === 'name' && variables.get(code.name)?.kind === 'arguments';
}

/** Whether it is the number of the arguments. */
export function isCount(code: Expression, frame: Frame): boolean {
  return code.kind === 'member' && code.name === 'Count' && isArguments(code.target, frame);
}
