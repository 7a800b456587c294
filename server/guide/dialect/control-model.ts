/** What the C# of a control does with its arguments, and what it shows. */
import type { ArgumentSignature, ControlSignature } from '../../../shared/page/dialect.ts';

export interface ControlModel {
  readonly signature: ControlSignature;
  /** In order. Undefined unless all that it shows is understood. */
  readonly content: readonly Content[] | undefined;
  /** The game refuses the control on each of these, for want of the last absent argument. */
  readonly incomplete: readonly Path[];
  /** For each argument that must name a prototype, the C# class of that. */
  readonly targets: ReadonlyMap<string, string>;
}

/** Fixed text and the values of arguments, joined. */
export type Template = readonly (string | { readonly argument: string })[];

export interface TextValue {
  readonly kind: 'text';
  readonly template: Template;
  /** Whether the template gives the id of a Fluent message, and not the text itself. */
  readonly localised: boolean;
}

/** `rich` holds `[tags]`, and `permissive` also prints those that don't parse. `page` is the whole page grammar. */
export type TextFormat = 'plain' | 'rich' | 'permissive' | 'page';

export type Shown =
  | { readonly kind: 'text'; readonly text: TextValue; readonly format: TextFormat }
  | { readonly kind: 'texture'; readonly path: Template; readonly state?: Template | undefined };

export type Content = Shown & { readonly when: readonly Path[] };

/** One way to reach a place in the code, as far as it depends on the arguments. */
export interface Path {
  readonly present: readonly string[];
  readonly absent: readonly string[];
  /** It also depends on something that we can't tell. */
  readonly unsure?: boolean;
  /** It skips a blank value, so what follows says nothing of the argument's type. */
  readonly skipsBlank?: boolean;
  /** It is taken only when something is wrong. */
  readonly failure?: Failure;
}

export type Paths = readonly Path[];

/** The paths on which a test passes, and on which it fails. */
export interface Sides {
  readonly whenTrue: Paths;
  readonly whenFalse: Paths;
}

export type Failure =
  | { readonly kind: 'type'; readonly argument: string; readonly type: ArgumentSignature['type'] }
  | { readonly kind: 'target'; readonly argument: string; readonly className: string }
  | { readonly kind: 'count'; readonly count: number }
  | { readonly kind: 'other' };

/** The argument that a value is, with nothing added to it. */
export function argumentIn(value: { readonly kind: string } | TextValue | undefined): string | undefined {
  if (!value || !('template' in value) || value.localised || value.template.length !== 1) return undefined;
  const [part] = value.template;
  return typeof part === 'object' ? part.argument : undefined;
}

export function failing(paths: Paths, failure: Failure): Path[] {
  return paths.map((path) => ({ ...path, failure: path.failure ? { kind: 'other' } : failure }));
}

export function lacking(paths: Paths, argument: string): Path[] {
  return paths
    .filter(({ present }) => !present.includes(argument))
    .map((path) => ({ ...path, absent: [...path.absent, argument] }));
}
