/**
 * A page as it is shown: with its extensions expanded, without what its dialect ignores, and cut short where its values
 * and embeds pass the limit. All that draws a page or makes text of it starts here, so the limit holds for each.
 */
import { limits } from '../limits.ts';
import { type Dialect, ignoresArgument, lacksTag } from '../page/dialect.ts';
import { expandExtensions } from '../page/expand-extensions.ts';
import { answerTo, controlLookup, tagLookup } from '../page/lookup.ts';
import { type Block, type Control, type Inline, type Page, type Problem, tooLarge } from '../page/page.ts';
import type { Answer, Lookup } from '../protocol/guide.ts';
import type { Span } from '../source-location.ts';
import type { TextContext } from './context.ts';
import { controls } from './controls/controls.ts';
import { viewOfAnswer } from './picture-view.tsx';
import { tags } from './tags/tags.ts';

export interface ExpandedPage {
  readonly blocks: readonly Block[];
  /** In characters, with all that values, embeds and extensions add. */
  readonly size: number;
  /** Where it was cut short, here or by the parser. This also stands last among the blocks. */
  readonly overflow: Problem | undefined;
}

/** What an embed counts for besides its text, since even a bare picture takes some markup. */
const embedOverhead = 200;
/** The same for each block and each tag, in the size of the whole page. */
const partOverhead = 20;

export function expandPage(page: Page, context: TextContext): ExpandedPage {
  const extended = expandExtensions(page, context.answers);
  const trimmer = new Trimmer(page.dialect, context, extended.added);
  const blocks = trimmer.blocks(extended.blocks);
  const cut = trimmer.overflow ?? extended.overflow;
  const overflow = cut ?? page.problems.find(({ code }) => code === 'expansion-too-large');
  return { blocks: cut ? [...blocks, cut] : blocks, size: trimmer.typed + trimmer.added, overflow };
}

/** The characters that an answer adds to a page, each time that it is shown. */
export function answerSize(name: string, answer: Answer): number {
  if (answer.kind === 'embed')
    return answer.size ?? embedOverhead + viewOfAnswer(name, answer).text(answer.data).length;
  if (answer.kind === 'markup') return answer.before.length + answer.after.length;
  return answer.kind === 'text' ? answer.text.length : answer.kind === 'error' ? answer.message.length : 0;
}

class Trimmer {
  typed = 0;
  overflow: Problem | undefined;
  private readonly context: TextContext;

  constructor(
    private readonly dialect: Dialect,
    context: TextContext,
    public added: number,
  ) {
    this.context = { ...context, valueAt: context.peekValueAt ?? context.valueAt };
  }

  blocks(blocks: readonly Block[]): Block[] {
    const kept: Block[] = [];
    for (const block of blocks) {
      if (this.overflow) break;
      this.typed += partOverhead;
      if (block.kind === 'problem') kept.push(block);
      else if (block.kind !== 'control') kept.push({ ...block, inlines: this.inlines(block.inlines) });
      else if (this.admit(this.controlSize(block), block.nameSpan)) kept.push(this.control(block));
    }
    return kept;
  }

  private control(control: Control): Control {
    const children = this.blocks(control.children);
    // The arguments of any other control are the key of its answer.
    if (!controls.has(control.name)) return { ...control, children };
    const read = control.arguments.filter(({ name }) => !ignoresArgument(this.dialect, control.name, name));
    return { ...control, arguments: read, children };
  }

  private inlines(inlines: readonly Inline[]): Inline[] {
    const kept: Inline[] = [];
    for (const inline of inlines) {
      if (inline.kind === 'tag' && lacksTag(this.dialect, inline.name)) continue;
      this.typed += inline.kind === 'text' ? inline.text.length : partOverhead;
      if (inline.kind === 'tag' && inline.form !== 'close') {
        const kind = tags.get(inline.name);
        const printed = kind?.text?.(inline, this.context).length ?? 0;
        const asked = this.sizeOf(kind ? kind.lookup?.(inline) : tagLookup(inline));
        if (!this.admit(printed + asked, inline)) break;
      }
      kept.push(inline);
    }
    return kept;
  }

  private controlSize(control: Control): number {
    const kind = controls.get(control.name);
    return this.sizeOf(kind ? kind.lookup?.(control) : controlLookup(control));
  }

  private sizeOf(lookup: Lookup | undefined): number {
    const answer = lookup && answerTo(lookup, this.context.answers);
    return answer ? answerSize(lookup.name, answer) : 0;
  }

  private admit(size: number, at: Span): boolean {
    this.added += size;
    if (size > 0 && this.added > limits.pageExpansion) this.overflow = tooLarge(at);
    return !this.overflow;
  }
}
