/** A page's headings, each holding its section, with the embeds that stand in it. */
import { allBlocks, excerpt } from '../../../shared/page/page.ts';
import { controls } from '../../../shared/render/controls/controls.ts';
import type { Span } from '../../../shared/source-location.ts';
import { pageOf } from '../../guide/pages/parsed-page.ts';
import type { PageDocument } from './page-document.ts';

export interface OutlineEntry extends Span {
  readonly kind: 'heading' | 'embed';
  /** Never blank. */
  readonly name: string;
  readonly detail?: string;
  readonly nameSpan: Span;
  readonly children: readonly OutlineEntry[];
}

export function outline({ snapshot, file }: PageDocument): OutlineEntry[] {
  const blocks = allBlocks(pageOf(snapshot, file).blocks);
  const top: OutlineEntry[] = [];
  const sections: { level: number; entry: { end: number; children: OutlineEntry[] } }[] = [];
  for (const block of blocks) {
    const { start, end } = block;
    if (block.kind === 'heading') {
      while ((sections.at(-1)?.level ?? 0) >= block.level) sections.pop();
      const name = excerpt(file.text.slice(block.inlines[0]?.start ?? start, end)).trim() || '#';
      const entry = { kind: 'heading' as const, name, start, end, nameSpan: { start, end }, children: [] };
      (sections.at(-1)?.entry.children ?? top).push(entry);
      sections.push({ level: block.level, entry });
    } else if (block.kind === 'control' && !controls.has(block.name)) {
      const subject = block.arguments[0]?.value.trim();
      const names = subject ? { name: excerpt(subject), detail: block.name } : { name: block.name };
      (sections.at(-1)?.entry.children ?? top).push({
        kind: 'embed',
        ...names,
        start,
        end,
        nameSpan: block.nameSpan,
        children: [],
      });
    } else if (block.kind === 'control') continue;
    for (const { entry } of sections) entry.end = Math.max(entry.end, end);
  }
  return top;
}
