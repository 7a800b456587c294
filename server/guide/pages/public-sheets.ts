/** The sprite sheets that the pages of guide entries use, which are all that a reader may fetch. Found as needed. */
import { setImmediate } from 'node:timers/promises';
import { cached } from '../../../shared/cache.ts';
import { Pacer } from '../../base/pacer.ts';
import type { SourceFile } from '../../game/files/source-file.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { guideOf } from './guide.ts';
import { pageEmbeds } from './page-embeds.ts';
import { pageOf } from './parsed-page.ts';
import { renderedPage } from './rendered-page.ts';

export const publicSheets = cached((snapshot: Snapshot) => new PublicSheets(snapshot));

class PublicSheets {
  private readonly paths = new Set<string>();
  /** The last is scanned next. */
  private readonly unscanned: SourceFile[];
  /** Requests that wait share one scan, so that many of them take no more of the thread than one. */
  private step: Promise<void> | undefined;

  constructor(private readonly snapshot: Snapshot) {
    this.unscanned = [...new Set([...guideOf(snapshot).entries.values()].flatMap(({ file }) => file ?? []))];
  }

  /** A page that was just served is the likeliest to hold the sheets that are asked for next. */
  scanFirst(file: SourceFile): void {
    const index = this.unscanned.indexOf(file);
    if (index >= 0) this.unscanned.push(...this.unscanned.splice(index, 1));
  }

  async has(path: string): Promise<boolean> {
    while (!this.paths.has(path) && (this.unscanned.length > 0 || this.step)) {
      this.step ??= this.scanNext();
      await this.step;
    }
    return this.paths.has(path);
  }

  private async scanNext(): Promise<void> {
    await setImmediate();
    const { snapshot } = this;
    const { locale } = snapshot.cultures;
    const file = this.unscanned.pop();
    try {
      if (!file) return;
      await new Pacer().run(renderedPage(snapshot, pageOf(snapshot, file), locale).steps());
      const sheets = pageEmbeds(snapshot, file, locale).flatMap(({ view, data }) => view.sheets(data));
      for (const { path } of sheets) this.paths.add(path);
    } finally {
      this.step = undefined;
    }
  }
}
