/** Ids for a page's headings, which readers' links hold: lower-case words in any script, joined by hyphens. */

export class HeadingIds {
  /** For each id in use, the last number tried after it. */
  private readonly used = new Map<string, number>();

  next(text: string): string {
    const words = text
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
