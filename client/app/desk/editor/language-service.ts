/** The server's language service, asked about the text in the editor. */
import type { Text } from '@codemirror/state';
import type { BesideMarks, Completions, Inspection, Settled, Tie, Ties } from '../../../../shared/protocol/language.ts';
import { localised } from '../../store.ts';
import { ask } from '../ask.ts';

/** Each method but `search` and `settleBeside` gives undefined when the server does not answer: the editor works on without it. */
export class LanguageService {
  /** @param page A guide entry's id, or null for the scratch page. */
  constructor(private readonly page: string | null) {}

  complete(doc: Text, offset: number): Promise<Completions | undefined> {
    return this.ask<Completions>('completions', doc, { offset }).catch(() => undefined);
  }

  inspect(doc: Text, offset: number): Promise<Inspection | undefined> {
    return this.ask<Inspection>('inspection', doc, { offset }).catch(() => undefined);
  }

  search(doc: Text, offset: number, query: string, signal: AbortSignal): Promise<Ties> {
    return this.ask('sources', doc, { offset, query }, signal);
  }

  async besideMarks(doc: Text): Promise<BesideMarks | undefined> {
    return this.page === null ? undefined : this.ask<BesideMarks>('marks', doc, {}).catch(() => undefined);
  }

  /** Writes the facts file. A null source rules the number out. */
  settleBeside(doc: Text, offset: number, source: Tie | null): Promise<Settled> {
    return this.ask('beside', doc, { offset, expression: source?.expression ?? null, within: source?.within });
  }

  private ask<Answer>(route: string, doc: Text, more: object, signal?: AbortSignal): Promise<Answer> {
    return ask(
      localised(`desk/language/${route}`),
      { text: doc.toString(), page: this.page ?? undefined, ...more },
      signal,
    );
  }
}
