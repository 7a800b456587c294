/** Finds tags that a paragraph leaves open or closes wrongly. The game tolerates nearly all of them. */
import { limits } from '../limits.ts';
import type { MarkupTag } from '../markup/parse-tag.ts';
import { type Dialect, lacksTag } from '../page/dialect.ts';
import { factTagName } from '../page/facts.ts';
import { excerpt, type Paragraph, type Problem, problem } from '../page/page.ts';
import { defaultFont } from '../render/tags/tag-kind.ts';
import { tags } from '../render/tags/tags.ts';

export function balanceProblems({ inlines }: Paragraph, dialect: Dialect): Problem[] {
  const stacks = { color: new TagStack(), font: new TagStack() };
  const otherNames = new Set<string>();
  const problems: Problem[] = [];
  for (const tag of inlines) {
    if (tag.kind !== 'tag' || tag.name === factTagName) continue;
    const kind = lacksTag(dialect, tag.name) ? undefined : tags.get(tag.name);
    if (!kind?.stack) {
      if (tag.form !== 'close') otherNames.add(tag.name);
      else if (!otherNames.has(tag.name)) problems.push(closesNothing(tag));
      continue;
    }
    const stack = stacks[kind.stack];
    if (tag.form !== 'close' && (kind.color || kind.font?.(tag, defaultFont))) stack.open(tag);
    if (tag.form !== 'open') stack.close(tag);
  }
  return [...problems, ...stacks.color.finish(), ...stacks.font.finish()];
}

function closesNothing(tag: MarkupTag): Problem {
  const fixes = [{ title: 'Remove it', edits: [{ start: tag.start, end: tag.end, text: '' }], safe: false }];
  const message = `[/${excerpt(tag.name)}] closes nothing in this paragraph.`;
  return problem('markup-unbalanced', tag, message, { hint: 'Remove it, or correct its name.', fixes });
}

function notClosed(tag: MarkupTag): Problem {
  const message = `[${tag.name}] is not closed, so it lasts to the end of the paragraph.`;
  return problem('markup-unbalanced', tag, message, { hint: `Write [/${tag.name}] where it should end.` });
}

/** `[italic]a[italic]` is one mistake, not two. */
function lacksSlash(tag: MarkupTag | undefined, opener: MarkupTag | undefined): boolean {
  return tag !== undefined && tag.name === opener?.name && !tag.value && tag.attributes.length === 0;
}

function opensAgain(tag: MarkupTag): Problem {
  const closing = `[/${tag.name}]`;
  const fixes = [
    { title: `Write ${closing}`, edits: [{ start: tag.start, end: tag.end, text: closing }], safe: false },
  ];
  const message = `[${tag.name}] opens again where it should close, so it lasts to the end of the paragraph.`;
  return problem('markup-unbalanced', tag, message, { hint: `Write ${closing}.`, fixes });
}

/** One of the engine's stacks. Each has one entry to spare, and popping past that throws. */
class TagStack {
  private readonly opened: MarkupTag[] = [];
  private readonly problems: Problem[] = [];
  private spare = 1;
  private thrownBy: MarkupTag | undefined;

  open(tag: MarkupTag): void {
    if (this.opened.push(tag) !== limits.nesting + 1) return;
    this.problems.push(problem('page-too-deep', tag, `More than ${limits.nesting} tags are open at once.`));
  }

  close(tag: MarkupTag): void {
    const opener = this.opened.pop();
    if (!opener) {
      if (--this.spare === -1) this.thrownBy = tag;
      else this.problems.push(closesNothing(tag));
    } else if (opener.name !== tag.name) {
      this.problems.push(problem('markup-unbalanced', tag, `[/${tag.name}] closes [${opener.name}] here.`));
    }
  }

  finish(): Problem[] {
    const unclosed = this.opened.slice(0, limits.nesting).flatMap((tag, index, all) => {
      if (lacksSlash(all[index + 1], tag)) return [];
      return lacksSlash(tag, all[index - 1]) ? opensAgain(tag) : notClosed(tag);
    });
    return [...this.problems, ...this.overclosed(), ...unclosed];
  }

  private overclosed(): Problem[] {
    const tag = this.thrownBy;
    if (!tag) return [];
    // The colours' second spare entry is the paragraph's white, which the game closes last: any open colour serves.
    if (tag.name === 'color' && this.spare === -1 && this.opened.length > 0) return [closesNothing(tag)];
    const message = `This is the second [/${tag.name}] with nothing to close, and the game throws on it.`;
    return [problem('markup-overclosed', tag, message)];
  }
}
