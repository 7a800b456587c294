/** What the open template gives. The server works it out at each pause in typing, and when the project changes. */
import { batch, signal } from '@preact/signals';
import type { Diagnostic } from '../../../../shared/diagnostic.ts';
import type { TemplatePreview } from '../../../../shared/protocol/desk-templates.ts';
import type { ApiError } from '../../api.ts';
import { apiPath } from '../addresses.ts';
import { ask } from '../ask.ts';

export class TemplateOutput {
  readonly latest = signal<TemplatePreview | undefined>(undefined);
  /** The last output that could be worked out, which stays in sight while the template is half typed. */
  readonly text = signal('');
  readonly isBusy = signal(true);
  readonly isWriting = signal(false);
  readonly writeFault = signal<ApiError | undefined>(undefined);
  private request: { source: string; version: number; controller: AbortController; answer: Checked } | undefined;

  constructor(readonly path: string) {}

  /** A large template takes seconds, so the work on an older text is withdrawn. */
  check(source: string, version: number): Checked {
    if (this.request?.source === source && this.request.version === version) return this.request.answer;
    this.request?.controller.abort();
    const controller = new AbortController();
    this.request = { source, version, controller, answer: this.preview(source, controller.signal) };
    return this.request.answer;
  }

  /** Writes the output of the template as it is saved. */
  async write(): Promise<void> {
    this.isWriting.value = true;
    this.writeFault.value = await ask(this.route('generate'), {}).then(
      () => this.markWritten(),
      (error: ApiError) => error,
    );
    this.isWriting.value = false;
  }

  private markWritten(): undefined {
    const latest = this.latest.peek();
    this.latest.value = latest && { ...latest, onDisk: 'same' };
    return undefined;
  }

  private async preview(text: string, signal: AbortSignal): Checked {
    this.isBusy.value = true;
    const answer = await ask<TemplatePreview>(this.route('preview'), { text }, signal).catch(() => undefined);
    if (signal.aborted) return undefined;
    batch(() => {
      this.isBusy.value = false;
      this.latest.value = answer ?? this.latest.peek();
      this.text.value = answer?.text ?? this.text.peek();
      if (answer?.onDisk === 'same') this.writeFault.value = undefined;
    });
    return answer?.diagnostics;
  }

  private route(action: string): string {
    return apiPath('desk', 'templates', this.path, action);
  }
}

/** Undefined if the server does not answer. */
type Checked = Promise<readonly Diagnostic[] | undefined>;
