/** Gathers changed paths until the disk is quiet: briefly for one save, longer for a branch switch. */
import { statSync } from 'node:fs';

const quietAfterSave = 4;
const quietAfterMany = 100;
const manyPaths = 20;
const longestWait = 2000;

const contentEnding = /\.(yml|cs|xml|txt|ftl|json|png|webp|jpe?g|gif|bmp)$/;

export class ChangeBatcher {
  private paths = new Set<string>();
  private firstAt = 0;
  private timer: NodeJS.Timeout | undefined;

  constructor(private readonly onBatch: (diskPaths: ReadonlySet<string>) => void) {}

  add(diskPath: string): void {
    if (this.paths.size === 0) this.firstAt = performance.now();
    this.paths.add(diskPath);
    if (performance.now() - this.firstAt > longestWait) return;
    if (this.paths.size >= manyPaths) this.after(quietAfterMany, () => this.flush());
    else this.after(quietAfterSave, () => this.flushIfSaved());
  }

  close(): void {
    clearTimeout(this.timer);
  }

  /** An editor empties or removes a file on its way to saving it, and readers should not see that moment. */
  private flushIfSaved(): void {
    if ([...this.paths].some(looksUnfinished)) this.after(quietAfterMany, () => this.flush());
    else this.flush();
  }

  private flush(): void {
    const { paths } = this;
    this.paths = new Set();
    this.onBatch(paths);
  }

  private after(milliseconds: number, action: () => void): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(action, milliseconds);
  }
}

function looksUnfinished(diskPath: string): boolean {
  try {
    return contentEnding.test(diskPath) && statSync(diskPath).size === 0;
  } catch {
    return true;
  }
}
