/** The arguments that a control takes in a dialect: those that the checkout's C# reads, or else today's. */
import type { ArgumentSignature, ArgumentTypeName, ControlSignature, Dialect } from '../../page/dialect.ts';
import type { Control, Problem } from '../../page/page.ts';
import { ownEntry } from '../../value.ts';
import {
  type ArgumentSpec,
  type ArgumentType,
  anyText,
  argumentErrors,
  boolean,
  color,
  count,
  integer,
  oneOf,
  pixels,
  plainNumber,
  thickness,
} from './arguments.ts';
import { controls } from './controls.ts';

export interface ControlArguments {
  readonly specs: readonly ArgumentSpec<unknown>[];
  readonly others: ControlSignature['others'];
}

const types: Readonly<Record<ArgumentTypeName, ArgumentType<unknown>>> = {
  text: anyText,
  number: pixels,
  plainNumber,
  integer,
  boolean,
  color,
  thickness,
};

/** Undefined for a control that is not built in, and of which the dialect says nothing. */
export function argumentsIn(dialect: Dialect, control: string): ControlArguments | undefined {
  const kind = controls.get(control);
  const signature = ownEntry(dialect.controls, control);
  if (!signature) return kind && { specs: kind.arguments, others: kind.strict ? 'refused' : 'ignored' };
  const specs = signature.arguments.map((argument) => {
    const usual = kind?.arguments.find(({ name }) => name === argument.name)?.type;
    // The lower bound of a count is enforced by a setter, where the signature does not look.
    return { ...argument, type: argument.type === 'integer' && usual === count ? count : typeOf(argument) };
  });
  return { specs, others: signature.others };
}

/** Why the game would show an error in this control's place. */
export function controlErrors(control: Control, dialect: Dialect): Problem[] {
  const taken = argumentsIn(dialect, control.name);
  return taken ? argumentErrors(control, taken.specs, taken.others === 'refused') : [];
}

function typeOf({ type }: ArgumentSignature): ArgumentType<unknown> {
  if (typeof type === 'string') return types[type];
  const [first, ...rest] = type;
  return first === undefined ? anyText : oneOf(first, ...rest);
}
