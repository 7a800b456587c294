/** Ids for a page's headings, which readers' links hold: lower-case words in any script, joined by hyphens. */
import type { Inline } from './page.ts';

export class HeadingIds {
  /** For each id in use, the last number tried after it. */
  private readonly used = new Map<string, number>();

  /** @param taken Ids that are in use already. */
  constructor(taken: readonly string[] = []) {
    for (const id of taken) this.used.set(id, 1);
  }

  /** Tags count as spaces, so an id is the same whatever their values are. */
  next(inlines: readonly Inline[]): string {
    const words = inlines
      .map((inline) => (inline.kind === 'text' ? inline.text : ' '))
      .join('')
      .normalize('NFC')
      .toLowerCase()
      .replace(/['’]/g, '')
      .match(/[\p{L}\p{M}\p{N}]+/gu);
    const slug = words?.join('-') ?? 'section';
    let id = slug;
    let count = this.used.get(slug) ?? 1;
    while (this.used.has(id)) id = `${slug}-${++count}`;
    this.used.set(id, 1).set(slug, count);
    return id;
  }
}
