/** Cuts a page into passages, each with what its layout says that it is about: its embeds, headings and table labels. */
import {
  allBlocks,
  argumentOf,
  type Block,
  type Control,
  type Heading,
  type Page,
  type Paragraph,
} from '../../../../shared/page/page.ts';
import type { SourceFile } from '../../../game/files/source-file.ts';
import type { Prototype } from '../../../game/prototypes/prototype.ts';
import { captionProse, type Prose, proseOf } from './prose.ts';

export interface Passage {
  readonly prose: Prose;
  readonly isHeading: boolean;
  /** The nearest heading above it, and then those of higher levels. */
  readonly headings: readonly string[];
  /** The embeds that it stands under, beside in a table's row, or is the caption of. */
  readonly embeds: readonly Control[];
  /** All the embeds under its heading. */
  readonly sectionEmbeds: readonly Control[];
  /** How many passages lie between it and its embeds. */
  readonly distance: number;
  readonly cell?: Cell;
  readonly isCaption?: boolean;
  /** In YAML, the path to the text, such as `entity.Lamp.description`. In Fluent, the message's id. Absent in a page. */
  readonly key?: string;
  /** The concrete prototypes that show this text as their description. Absent in a page. */
  readonly about?: readonly Prototype[];
  /** For a Fluent message: the pages that show it. */
  readonly shownOn?: readonly SourceFile[];
}

interface Cell {
  /** The text that heads its column; where the embeds head the columns, its row. */
  readonly label: string;
  /** The text that starts its row; where the embeds head the columns, that of its column. */
  readonly title: string;
}

type Draft = { -readonly [Key in keyof Passage]: Passage[Key] };

export function passagesOf(page: Page, source: string, isEmbed: (control: Control) => boolean): Passage[] {
  const reader = new PassageReader(source, isEmbed);
  reader.read(page.blocks);
  return reader.passages;
}

class PassageReader {
  readonly passages: Draft[] = [];
  private headings: { level: number; text: string }[] = [];
  private sectionEmbeds: Control[] = [];
  /** The latest embeds with no text between them. */
  private run: Control[] = [];
  private sinceRun = 0;
  /** The passages of this section that came before its first embed. They take that one. */
  private waiting: Draft[] = [];

  constructor(
    private readonly source: string,
    private readonly isEmbed: (control: Control) => boolean,
  ) {}

  read(blocks: readonly Block[]): void {
    for (const block of blocks) {
      if (block.kind === 'problem') continue;
      if (block.kind !== 'control') this.text(block);
      else if (this.isEmbed(block)) this.embed(block);
      else if (!this.table(block)) this.read(block.children);
    }
  }

  private text(block: Heading | Paragraph): void {
    const prose = proseOf(block, this.source);
    if (!/[\p{L}\p{N}\ufffc]/u.test(prose.text)) return;
    if (block.kind === 'heading') this.startSection(block.level, prose.text);
    const passage = this.add(prose, { isHeading: block.kind === 'heading' });
    if (this.run.length === 0) this.waiting.push(passage);
    else this.sinceRun++;
  }

  private startSection(level: number, text: string): void {
    this.headings = [{ level, text }, ...this.headings.filter((above) => above.level < level)];
    this.sectionEmbeds = [];
    this.run = [];
    this.sinceRun = 0;
    this.waiting = [];
  }

  private embed(control: Control): void {
    if (this.sinceRun > 0) this.run = [];
    this.sinceRun = 0;
    this.run.push(control);
    this.sectionEmbeds.push(control);
    for (const [distance, passage] of this.waiting.splice(0).reverse().entries()) {
      Object.assign(passage, { embeds: this.run, distance });
    }
    this.caption(control);
  }

  private caption(control: Control, cell?: Cell): void {
    const caption = argumentOf(control, 'Caption');
    if (caption)
      this.add(captionProse(caption, this.source), { embeds: [control], distance: 0, isCaption: true, cell });
  }

  private table(control: Control): boolean {
    const width = Number(argumentOf(control, 'Columns')?.value);
    if (!Number.isInteger(width) || width < 1) return false;
    const cells = control.children.filter(({ kind }) => kind !== 'problem').map((child) => this.contentsOf(child));
    const embedsHead = cells.slice(1, width).some(({ embeds }) => embeds.length > 0) && !cells[0]?.embeds.length;
    for (const [index, { texts, embeds }] of cells.entries()) {
      const first = index - (index % width);
      const row = cells.slice(first, first + width);
      const head = cells[index % width];
      const rowTitle = row.find(({ text }) => /\p{L}/u.test(text))?.text ?? '';
      const columnTitle = first === 0 ? '' : (head?.text ?? '');
      const rowEmbeds = row.find((other) => other.embeds.length > 0)?.embeds;
      const byColumn = embedsHead && !rowEmbeds;
      const cell = byColumn ? { label: rowTitle, title: columnTitle } : { label: columnTitle, title: rowTitle };
      const own = embeds.length > 0 ? embeds : byColumn ? head?.embeds : rowEmbeds;
      for (const prose of texts) this.add(prose, own ? { embeds: own, distance: 0, cell } : { cell });
      for (const embed of embeds) this.caption(embed, cell);
    }
    return true;
  }

  private contentsOf(cell: Block): { texts: Prose[]; text: string; embeds: Control[] } {
    const blocks = allBlocks([cell]);
    const texts = blocks.flatMap((block) => ('inlines' in block ? proseOf(block, this.source) : []));
    const embeds = blocks.filter((block) => block.kind === 'control').filter(this.isEmbed);
    return { texts, embeds, text: texts.map(({ text }) => text.trim()).join(' ') };
  }

  private add(prose: Prose, details: Partial<Passage>): Draft {
    const passage: Draft = {
      prose,
      isHeading: false,
      headings: this.headings.map(({ text }) => text),
      embeds: this.run,
      sectionEmbeds: this.sectionEmbeds,
      distance: this.sinceRun,
      ...details,
    };
    this.passages.push(passage);
    return passage;
  }
}
