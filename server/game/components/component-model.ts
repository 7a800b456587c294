/** What the rest of the server knows of components, whether C#, a declaration or `!guidebook` described them. */

import type { Diagnostic } from '../../../shared/diagnostic.ts';
import type { Origin } from '../../../shared/origin.ts';
import type { SourceLocation } from '../../../shared/source-location.ts';
import type { Value } from '../../../shared/value.ts';
import type { Digested } from '../../base/store/stored.ts';
import type { EntityField } from '../locale/entity-text.ts';
import type { InheritanceRules } from '../prototypes/inherit.ts';
import type { Prototype, PrototypeLookup } from '../prototypes/prototype.ts';
import type { YamlNode } from '../yaml/nodes.ts';
import type { Session } from './session.ts';

/** It keeps its identity until C#, a declaration or a `!guidebook` tag changes. */
export interface ComponentModel extends Digested {
  /** Names of the tagged members, by component. */
  readonly tagged: ReadonlyMap<string, readonly string[]>;
  /** False only if finding the tagged members and the game's cultures meets no C# that fails to parse. */
  readonly mayMeetBrokenCode: boolean;
  /** Problems in declarations. */
  diagnostics(): readonly Diagnostic[];
  /** Undefined where nothing describes it, as with the engine's components when its submodule is empty. */
  component(name: string): ComponentInfo | undefined;
  /** Works out any public member, tagged or not, on an entity that has the component. Never throws. */
  read(entity: Prototype, component: string, member: string, context: ReadContext): MemberValue;
  /** Starts one reading, with limits of its own. */
  session(context: ReadContext, isRecheck?: boolean): Session;
  /** The entity categories that components join through their C#. */
  categories(): readonly { readonly component: string; readonly category: string }[];
  componentRules(component: string): InheritanceRules;
  kindRules(kind: string): InheritanceRules;
  /** A prototype other than an entity, as an object of its C# class, with inheritance and defaults. */
  readPrototype(prototype: Prototype, context: ReadContext): Value;
  /** A node as an object of this C# class, or of the subclass that its `!type:` picks. With no node, the defaults. */
  readAs(className: string, node: YamlNode | undefined, context: ReadContext): Value;
  /** Runs a C# expression over the checkout's types. Never throws. */
  evaluate(expression: string, variables: Readonly<Record<string, Variable>>, context: ReadContext): Value;
}

export interface Variable {
  /** A C# type name. */
  readonly type: string;
  /** Read as that type; text is taken as it is, and nothing gives an object with its defaults. */
  readonly node: YamlNode | string | undefined;
}

export interface ComponentInfo {
  readonly name: string;
  /** The server makes the dictionary, so the game ignores tags on these. */
  readonly clientOnly: boolean;
  /** One of the engine's, read through a stand-in. `members` then holds only those that YAML declares. */
  readonly isEngine?: boolean;
  readonly members: ReadonlyMap<string, MemberInfo>;
}

export interface MemberInfo {
  readonly name: string;
  readonly type: string;
  /** The game itself honours only `csharp`. */
  readonly taggedIn: 'csharp' | 'yaml' | undefined;
  /** Its YAML key, if it is a data field. */
  readonly key: string | undefined;
  readonly declaredAt: SourceLocation;
}

/** All that a reading may depend on beyond its entity and the model. */
export interface ReadContext {
  readonly prototypes: PrototypeLookup;
  /** A Fluent message's text in each locale that has it. */
  translations(messageId: string): Readonly<Record<string, string>>;
  /** The culture that C# formats in. By default the project's. */
  readonly locale?: string;
  /** For `Loc.GetString`. Without it, only messages that take no arguments are known. */
  formatMessage?(messageId: string, args: ReadonlyMap<string, Value>): string | undefined;
  /** Takes the numbers in an entity system, which are mostly server settings, to keep their initial values. */
  readonly systemDefaults?: boolean;
  /** For `EntityPrototype.Name`, or with `field` for its description or suffix. */
  entityName?(id: string, field?: EntityField): string | undefined;
}

export interface MemberValue {
  readonly value: Value;
  /** Faults in the content behind it, such as a YAML value of the wrong type. */
  readonly diagnostics: readonly Diagnostic[];
  /** Whether it looked beyond its own entity, at other prototypes or at messages. */
  readonly usedContext?: boolean;
  /** Worked out on request, since most readings are never explained. */
  origin(): Origin | undefined;
}
