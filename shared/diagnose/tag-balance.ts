/** Finds tags that a paragraph leaves open or closes wrongly. The game tolerates nearly all of them. */
import type { Fix } from '../diagnostic.ts';
import { limits } from '../limits.ts';
import type { MarkupTag } from '../markup/parse-tag.ts';
import { nearestNames } from '../nearest-names.ts';
import { type Dialect, lacksTag } from '../page/dialect.ts';
import { factTagName } from '../page/facts.ts';
import { excerpt, type Inline, type Paragraph, type Problem, problem } from '../page/page.ts';
import { defaultFont } from '../render/tags/tag-kind.ts';
import { tags } from '../render/tags/tags.ts';

export function balanceProblems({ inlines }: Paragraph, dialect: Dialect): Problem[] {
  if (!inlines.some(({ kind }) => kind === 'tag')) return [];
  const stacks = { color: new TagStack(inlines), font: new TagStack(inlines) };
  const otherNames = new Set<string>();
  const strays: MarkupTag[] = [];
  for (const tag of inlines) {
    if (tag.kind !== 'tag' || tag.name === factTagName) continue;
    const kind = lacksTag(dialect, tag.name) ? undefined : tags.get(tag.name);
    if (!kind?.stack) {
      if (tag.form !== 'close') otherNames.add(tag.name);
      else if (!otherNames.has(tag.name)) strays.push(tag);
      continue;
    }
    const stack = stacks[kind.stack];
    if (tag.form !== 'close' && (kind.color || kind.font?.(tag, defaultFont))) stack.open(tag);
    if (tag.form !== 'open') stack.close(tag);
  }
  const problems = strays.map((tag) => {
    const meant = stacks.font.takeMeantBy(tag) ?? stacks.color.takeMeantBy(tag);
    return meant ? misnamedCloser(tag, meant, `closes nothing, and [${meant.name}] is still open`) : closesNothing(tag);
  });
  return [...problems, ...stacks.color.finish(), ...stacks.font.finish()];
}

function closesNothing(tag: MarkupTag): Problem {
  const fixes = [{ title: 'Remove it', edits: [{ start: tag.start, end: tag.end, text: '' }], safe: false }];
  const message = `[/${excerpt(tag.name)}] closes nothing in this paragraph.`;
  return problem('markup-unbalanced', tag, message, { hint: 'Remove it, or correct its name.', fixes });
}

function misnamedCloser(tag: MarkupTag, opener: MarkupTag, what: string): Problem {
  const closing = `[/${opener.name}]`;
  const fixes = [
    { title: `Write ${closing}`, edits: [{ start: tag.start, end: tag.end, text: closing }], safe: false },
  ];
  return problem('markup-unbalanced', tag, `[/${excerpt(tag.name)}] ${what}.`, { fixes });
}

function notClosed(tag: MarkupTag, inlines: readonly Inline[]): Problem {
  const closeAt = (where: string, at: number): Fix => ({
    title: `Close it ${where}`,
    edits: [{ start: at, end: at, text: `[/${tag.name}]` }],
    safe: false,
  });
  const next = inlines[inlines.indexOf(tag) + 1];
  const end = inlines.at(-1)?.end ?? tag.end;
  const word = next?.kind === 'text' ? /^[\p{L}\p{N}]+(?:[.,:][\p{L}\p{N}]+)*/u.exec(next.text)?.[0] : undefined;
  const fixes = [closeAt('at the end of the paragraph', end)];
  if (word && tag.end + word.length < end) fixes.push(closeAt(`after "${excerpt(word)}"`, tag.end + word.length));
  const message = `[${tag.name}] is not closed, so it lasts to the end of the paragraph.`;
  return problem('markup-unbalanced', tag, message, { hint: `Write [/${tag.name}] where it should end.`, fixes });
}

/** `[italic]a[italic]` is one mistake, not two. */
function lacksSlash(tag: MarkupTag, opener: MarkupTag): boolean {
  return tag.name === opener.name && !tag.value && tag.attributes.length === 0;
}

/** Whether it stands right after a word, where nobody opens a tag, and not right before one. */
function endsText(tag: MarkupTag, inlines: readonly Inline[]): boolean {
  const at = inlines.indexOf(tag);
  const before = inlines[at - 1];
  const after = inlines[at + 1];
  return (
    before?.kind === 'text' && /\S$/.test(before.text) && !(after?.kind === 'text' && /^[\p{L}\p{N}]/u.test(after.text))
  );
}

function opensAgain(tag: MarkupTag, isCertain: boolean): Problem {
  const closing = `[/${tag.name}]`;
  const fixes = [
    { title: `Write ${closing}`, edits: [{ start: tag.start, end: tag.end, text: closing }], safe: isCertain },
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

  constructor(private readonly inlines: readonly Inline[]) {}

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
      this.problems.push(misnamedCloser(tag, opener, `closes [${opener.name}] here`));
    }
  }

  /** Removes the open tag that a misspelt or shortened closing tag, such as `[/blod]` or `[/b]`, was meant to close. */
  takeMeantBy({ name, start }: MarkupTag): MarkupTag | undefined {
    const open = this.opened.slice(0, limits.nesting);
    const at = open.findLastIndex(
      (tag) => tag.start < start && (tag.name.startsWith(name) || nearestNames(name, [tag.name]).length > 0),
    );
    return at < 0 ? undefined : this.opened.splice(at, 1)[0];
  }

  finish(): Problem[] {
    const unclosed: MarkupTag[] = [];
    const reopened: MarkupTag[] = [];
    for (const tag of this.opened.slice(0, limits.nesting)) {
      const opener = unclosed.at(-1);
      if (opener && lacksSlash(tag, opener)) {
        unclosed.pop();
        reopened.push(tag);
      } else unclosed.push(tag);
    }
    // With any other fault in the stack, the pairs are only the likeliest reading.
    const allPair = unclosed.length === 0 && this.problems.length === 0 && !this.thrownBy;
    const slashes = reopened.map((tag) => opensAgain(tag, allPair && endsText(tag, this.inlines)));
    return [...this.problems, ...this.overclosed(), ...slashes, ...unclosed.map((tag) => notClosed(tag, this.inlines))];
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
