/** The types of controls' arguments, each read as the .NET method that the game calls reads it. */

import { type Color, hexColor } from '../../markup/color.ts';
import { argumentOf, type Control, excerpt, type Problem, problem } from '../../page/page.ts';

export interface ArgumentType<T> {
  /** Ends the sentence "… must be". */
  readonly expected: string;
  /** For an editor to offer. */
  readonly values?: readonly string[];
  /** Undefined where the game throws. */
  read(text: string): T | undefined;
}

export interface ArgumentSpec<T> {
  readonly name: string;
  readonly type: ArgumentType<T>;
  readonly required?: boolean;
}

export const anyText: ArgumentType<string> = { expected: 'text', read: (text) => text };

export const color: ArgumentType<Color> = { expected: 'a colour in hex, such as #336699', read: hexColor };

/** A length in pixels, kept to what a page can hold. */
export const pixels: ArgumentType<number> = {
  expected: 'one number',
  read(text) {
    if (!/^[+-]?(\d[\d,]*(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(text.trim())) return undefined;
    return Math.min(Math.max(Number(text.replaceAll(',', '')), 0), 200);
  },
};

/** As the engine's `Parse.Float` reads it, with no commas. */
export const plainNumber: ArgumentType<number> = {
  expected: 'one number, with no comma',
  read: (text) => (text.includes(',') ? undefined : pixels.read(text)),
};

export const thickness: ArgumentType<readonly number[]> = {
  expected: 'one, two or four numbers with spaces between',
  read(text) {
    const sides = text.trim() === '' ? [] : text.split(' ').flatMap((side) => (side ? [plainNumber.read(side)] : []));
    return [0, 1, 2, 4].includes(sides.length) && sides.every((side) => side !== undefined) ? sides : undefined;
  },
};

export const boolean: ArgumentType<boolean> = {
  expected: 'True or False',
  values: ['True', 'False'],
  read: (text) => (/^(true|false)$/i.test(text.trim()) ? /true/i.test(text) : undefined),
};

export const integer: ArgumentType<number> = {
  expected: 'a whole number',
  read: (text) => (/^[+-]?\d+$/.test(text.trim()) && Number(text) === (Number(text) | 0) ? Number(text) : undefined),
};

export const count: ArgumentType<number> = {
  expected: 'a whole number, 1 or more',
  read: (text) =>
    /^\+?\d+$/.test(text.trim()) && Number(text) >= 1 && Number(text) < 2 ** 31 ? Number(text) : undefined,
};

/** `values` are in the enum's order: .NET also takes a member's number, and joins several names bit by bit. */
export function oneOf<Name extends string>(...values: [Name, ...Name[]]): ArgumentType<Name> {
  return {
    expected: `one of ${values.join(', ')}`,
    values,
    read(text) {
      if (/^[+-]?\d{1,9}$/.test(text.trim())) return values[Number(text)] ?? values[0];
      const index = text.split(',').reduce((bits, name) => bits | values.indexOf(name.trim() as Name), 0);
      return values[index];
    },
  };
}

export function readArgument<T>(control: Control, { name, type }: ArgumentSpec<T>): T | undefined {
  const argument = argumentOf(control, name);
  return argument && type.read(argument.value);
}

export function lacksArgument(control: string, argument: string): string {
  return `${control} needs the argument ${argument}.`;
}

/** Why the game refuses this value, or its absence. */
export function argumentFault(
  control: string,
  { name, type, required }: ArgumentSpec<unknown>,
  value: string | undefined,
): string | undefined {
  if (value === undefined) return required ? lacksArgument(control, name) : undefined;
  return type.read(value) === undefined
    ? `${name} of ${control} must be ${type.expected}, not "${excerpt(value)}".`
    : undefined;
}

/** Why the game would show an error in this control's place. */
export function argumentErrors(control: Control, specs: readonly ArgumentSpec<unknown>[], strict = false): Problem[] {
  const errors = specs.flatMap((spec) => {
    const given = argumentOf(control, spec.name);
    const message = argumentFault(control.name, spec, given?.value);
    return message === undefined
      ? []
      : problem('control-argument-invalid', given?.valueSpan ?? control.nameSpan, message);
  });
  const extra = strict && control.arguments.find((given) => !specs.some(({ name }) => name === given.name));
  if (!extra) return errors;
  const message = `${control.name} takes no argument ${excerpt(extra.name)}.`;
  return [...errors, problem('control-argument-invalid', extra, message)];
}
