/** Holds whatever goes through the whole guide, such as search or the export, to the limit on its size. */
import { tagDiagnostic } from '../../../shared/codes/tags.ts';
import type { Diagnostic } from '../../../shared/diagnostic.ts';
import { limits } from '../../../shared/limits.ts';
import { type Page, problem } from '../../../shared/page/page.ts';
import { parsePage } from '../../../shared/page/parse-page.ts';
import type { Answers } from '../../../shared/protocol/guide.ts';
import type { Steps } from '../../base/resumable.ts';
import type { SourceFile } from '../../game/files/source-file.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { guideOf } from './guide.ts';
import { pageOf } from './parsed-page.ts';
import type { WrittenEntry } from './read-entries.ts';
import { pageExtent, renderedPage } from './rendered-page.ts';

export interface AnsweredPage {
  readonly page: Page;
  readonly answers: Answers;
}

const message = `The guide's pages add up to more than ${limits.guideExpansion} characters with their values and embeds, so search and the export leave out this one and all after it.`;

/** For one pass over the entries, in reading order. */
export class GuideBudget {
  /** The page that passed the limit, once one has. */
  exceededAt: SourceFile | undefined;
  private spent = 0;

  constructor(
    private readonly snapshot: Snapshot,
    private readonly locale: string,
  ) {}

  /** The entry's page, if it can be read. Past the limit, it holds only an error that says so. */
  *take({ file }: WrittenEntry): Steps<AnsweredPage | undefined> {
    if (!file || file.readFault) return undefined;
    const { snapshot, locale } = this;
    if (!this.exceededAt) {
      const page = pageOf(snapshot, file);
      const { answers, size } = yield* renderedPage(snapshot, page, locale).steps();
      if (this.spend(file, size)) return { page, answers };
    }
    const problems = [problem('expansion-too-large', { start: 0, end: 0 }, message)];
    return { page: { ...parsePage(''), blocks: problems, problems }, answers: {} };
  }

  /** Whether a page of this rendered size still fits. */
  spend(file: SourceFile, size: number): boolean {
    this.spent += Math.max(size, file.text.length);
    if (this.spent > limits.guideExpansion) this.exceededAt ??= file;
    return !this.exceededAt;
  }

  get diagnostic(): Diagnostic | undefined {
    const hint = 'Shorten the largest pages, or let fewer entries repeat them.';
    return this.exceededAt && tagDiagnostic('expansion-too-large', this.exceededAt.locate(0), message, { hint });
  }
}

/** Yields `undefined` where a server may pause. */
export function* guideSizeDiagnostics(snapshot: Snapshot): Generator<Diagnostic | undefined> {
  const budget = new GuideBudget(snapshot, snapshot.cultures.locale);
  for (const { file } of guideOf(snapshot).entries.values()) {
    if (!file || file.readFault) continue;
    if (!budget.spend(file, (yield* pageExtent(snapshot, file)).size)) return yield budget.diagnostic;
  }
}
