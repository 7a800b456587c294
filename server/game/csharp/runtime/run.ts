/** One evaluation: its limits, its static objects, and all that it may ask of the world outside the C#. */
import { limits } from '../../../../shared/limits.ts';
import type { Value } from '../../../../shared/value.ts';
import type { EntityField } from '../../locale/entity-text.ts';
import type { YamlNode } from '../../yaml/nodes.ts';
import type { Member } from '../types/member.ts';
import type { Type } from '../types/type.ts';
import type { Compiler } from './compiler.ts';
import { type Instance, nextSerial } from './data.ts';
import { Unknown } from './unknown.ts';

export interface Host {
  locale(): string;
  /** Whether a system's numbers may be taken to keep their initial values. */
  readonly systemDefaults: boolean;
  /** A Fluent message in the current locale. */
  message(id: string, args: ReadonlyMap<string, Value>): string;
  entityText(id: string, field: EntityField): string;
  /** Abstract prototypes are never found. */
  prototype(type: Type, id: string): Instance | undefined;
  prototypeIds(type: Type): readonly string[];
  componentName(type: Type): string;
  hasComponent(entityId: string, name: string): boolean;
  component(entityId: string, name: string): Instance | undefined;
}

/** Told of all that a run reads, so that a value can be traced to its lines. */
export interface Tracer {
  /** A field, property or constant. */
  read(member: Member, holder: Instance | undefined): void;
  /** A method or constructor that has a body in C#. */
  call?(member: Member): void;
  /** The YAML behind an item of a collection. */
  item?(node: YamlNode): void;
}

export class Run {
  /** Each run has its own, so that no reading depends on those before it. */
  readonly statics = new Map<Type, Instance>();
  tracer: Tracer | undefined;
  steps = 0;
  private depth = 0;
  /** What was made before this serial number must not be changed. */
  private frozenBefore = -1;

  constructor(
    readonly compiler: Compiler,
    private readonly givenHost?: Host,
  ) {}

  get host(): Host {
    if (!this.givenHost) throw new Unknown('a constant cannot depend on prototypes or the locale');
    return this.givenHost;
  }

  get isExhausted(): boolean {
    return this.steps > limits.evaluatorSteps;
  }

  trace(nodes: readonly (YamlNode | undefined)[] | undefined): void {
    if (this.tracer) for (const node of nodes ?? []) if (node) this.tracer.item?.(node);
  }

  step(count = 1): void {
    this.steps += count;
    if (this.isExhausted) throw new Unknown(`it takes more than ${limits.evaluatorSteps} steps`, { fatal: true });
  }

  /** Charges for text about to be built, so that memory is bounded as time is. */
  stepForText(length: number): void {
    this.step(length / 16);
  }

  /** For code that we may run more often or sooner than .NET does, which is safe only while it changes nothing outside. */
  withoutEffects<Result>(compute: () => Result): Result {
    return this.freezing(nextSerial(), compute);
  }

  /** Call before changing a variable, an object or a collection. */
  beforeChange({ serial }: { readonly serial: number }): void {
    if (serial < this.frozenBefore)
      throw new Unknown('the evaluator does not follow a query or iterator that has side effects', { fatal: true });
  }

  /** For a value that is worked out on first use, but in the game was worked out before the query began. */
  withEffects<Result>(compute: () => Result): Result {
    return this.frozenBefore < 0 ? compute() : this.freezing(-1, compute);
  }

  private freezing<Result>(before: number, compute: () => Result): Result {
    const outer = this.frozenBefore;
    this.frozenBefore = before;
    try {
      return compute();
    } finally {
      this.frozenBefore = outer;
    }
  }

  nested<Result>(compute: () => Result): Result {
    this.step();
    if (this.depth >= limits.nesting) throw new Unknown(`calls go more than ${limits.nesting} deep`, { fatal: true });
    this.depth++;
    try {
      return compute();
    } finally {
      this.depth--;
    }
  }
}
