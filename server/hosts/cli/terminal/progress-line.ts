/** One line of progress on stderr that rewrites itself. Only a terminal gets it: a log or a pipe gets nothing. */

const redrawMilliseconds = 80;

export class ProgressLine {
  private nextDraw = 0;

  /** A step with no count is always drawn. */
  show(step: string, done?: number, total?: number): void {
    if (done !== total && performance.now() < this.nextDraw) return;
    this.nextDraw = performance.now() + redrawMilliseconds;
    this.draw(total === undefined ? `${step}…` : `${step}: ${done} of ${total}`);
  }

  clear(): void {
    this.draw('');
  }

  private draw(text: string): void {
    if (process.stderr.isTTY && process.env.TERM !== 'dumb') process.stderr.write(`\r${text}\x1b[K`);
  }
}
