/** Gathers what is learnt of a control while its code is followed. A rule counts only if it holds on every page. */
import type { ArgumentSignature } from '../../../shared/page/dialect.ts';
import type { Content, ControlModel, Path, Paths, Shown, TextFormat } from './control-model.ts';
import { type Known, templateOf } from './frame.ts';

export class Findings {
  /** The arguments went where we can't follow, so any name may be read. */
  argumentsEscaped = false;
  /** It shows something that we can't tell. */
  opaque = false;
  private readonly types = new Map<string, ArgumentSignature['type']>();
  private readonly required = new Set<string>();
  private readonly targets = new Map<string, string>();
  private readonly content: Content[] = [];
  private readonly incomplete: Path[] = [];
  private count: number | undefined;

  read(argument: string): void {
    if (!this.types.has(argument)) this.types.set(argument, 'text');
  }

  /** The game shows an error on each of these paths. */
  refuse(paths: readonly Path[]): void {
    for (const path of paths) {
      const { present, absent, unsure, skipsBlank, failure } = path;
      if (!unsure && !failure && absent.length > 0) this.incomplete.push(path);
      const subject = failure && 'argument' in failure ? failure.argument : undefined;
      if (unsure || present.some((name) => name !== subject && !this.required.has(name))) continue;
      const [missing, ...alsoMissing] = absent;
      if (missing !== undefined) {
        if (!failure && alsoMissing.length === 0) this.required.add(missing);
      } else if (failure?.kind === 'count') this.count = failure.count;
      else if (failure?.kind === 'target' && !skipsBlank) this.targets.set(failure.argument, failure.className);
      else if (failure?.kind === 'type' && !skipsBlank) this.types.set(failure.argument, failure.type);
    }
  }

  /** `shown` is undefined for something that is shown and not understood. */
  show(shown: Shown | undefined, paths: readonly Path[]): void {
    // What stands in for a missing message or texture is not content: the check reports those.
    const when = paths.filter(({ failure }) => !failure);
    if (when.length === 0) return;
    if (!shown || when.some(({ unsure }) => unsure)) this.opaque = true;
    else this.content.push({ ...shown, when });
  }

  showText(value: Known | undefined, format: TextFormat, paths: Paths): void {
    // What went into a message was noted as it was built.
    if (value?.kind === 'object' && value.type === 'FormattedMessage') return;
    this.show(value?.kind === 'text' ? { kind: 'text', text: value, format } : undefined, paths);
  }

  showTexture(paths: Paths, file: Known | undefined, state?: Known): void {
    const path = templateOf(file);
    this.show(path && { kind: 'texture', path, state: templateOf(state) }, paths);
  }

  model(): ControlModel {
    const read = [...this.types].map(([name, type]) => ({ name, type, required: this.required.has(name) }));
    const others = this.argumentsEscaped ? 'unknown' : this.count === this.required.size ? 'refused' : 'ignored';
    const understood = !this.opaque && !this.argumentsEscaped && this.content.length > 0;
    return {
      signature: { arguments: read, others },
      content: understood ? this.content : undefined,
      incomplete: this.incomplete,
      targets: this.targets,
    };
  }
}
