/** Fixes for controls that are not ended or not closed. Which one fits depends on whether the control holds content. */
import type { Fix } from '../diagnostic.ts';
import { allBlocks, type Block, type Control, type Page, type Problem } from '../page/page.ts';
import { type ControlTag, readControlTag } from '../page/read-control-tag.ts';
import { controls } from '../render/controls/controls.ts';

/** The parser's problems, with a fix for each that has an obvious one. */
export function withControlFixes(page: Page): Problem[] {
  return page.problems.map((found) => {
    const isAtTag = !found.fixes && page.source[found.start] === '<';
    const tag = isAtTag ? readControlTag(page.source, found.start) : undefined;
    const fix = tag && fixFor(page, found, tag);
    return fix ? { ...found, fixes: [fix] } : found;
  });
}

function fixFor(page: Page, { code, end }: Problem, tag: ControlTag): Fix | undefined {
  const { source } = page;
  const holdsContent = (): boolean => controls.has(tag.name) || source.includes(`</${tag.name}`);
  if (code === 'page-syntax' && tag.problem?.start === tag.start) {
    const ending = tag.form === 'close' || holdsContent() ? '>' : '/>';
    return fix(`End it with ${ending}`, end, end, source[end - 1] === '/' ? '>' : ending);
  }
  if (code !== 'page-unclosed-control') return undefined;
  if (tag.form === 'close') return fix('Remove it', tag.start, tag.end, '');
  if (!holdsContent()) return fix('End it with />', tag.end - 1, tag.end - 1, '/');
  const control = allBlocks(page.blocks).find((block) => block.kind === 'control' && block.start === tag.start);
  return control?.kind === 'control' ? closingTag(source, control, tag, page.blocks.includes(control)) : undefined;
}

function closingTag(source: string, control: Control, tag: ControlTag, isTopLevel: boolean): Fix {
  const children = control.children.filter(({ kind }) => kind !== 'problem');
  const holdsAll = isTopLevel && control.name === 'Document';
  const end = (holdsAll ? children : meantChildren(source, tag, children)).at(-1)?.end ?? tag.end;
  const lineEnd = /\r?\n/.exec(source.slice(tag.start, end))?.[0];
  const text = `</${tag.name}>`;
  const isLast = source.slice(end).trim() === '';
  const place = isLast ? source.trimEnd().length : end;
  return fix(`Close it with ${text}`, place, place, lineEnd ? lineEnd + indentAt(source, tag.start) + text : text);
}

/**
 * The parser gives an unclosed control everything up to its parent's end. The writer meant it to hold what is indented
 * below it or, with no indentation, what comes before the next blank line, heading or control of the same name.
 */
function meantChildren(source: string, tag: ControlTag, children: readonly Block[]): readonly Block[] {
  const depth = indentAt(source, tag.start).length;
  const isDeeper = ({ start }: Block): boolean => indentAt(source, start).length > depth;
  const isIndented = children[0] !== undefined && isDeeper(children[0]);
  const firstOutside = children.findIndex((child, index) => {
    if (isIndented) return !isDeeper(child);
    const gap = source.slice(children[index - 1]?.end ?? tag.end, child.start);
    const isSibling = child.kind === 'heading' || (child.kind === 'control' && child.name === tag.name);
    return index > 0 && gap.includes('\n') && (isSibling || /\n\s*\n/.test(gap));
  });
  return firstOutside < 0 ? children : children.slice(0, firstOutside);
}

/** The indentation of the line that holds `offset`. */
function indentAt(source: string, offset: number): string {
  return /^[ \t]*/.exec(source.slice(source.lastIndexOf('\n', offset) + 1, offset))?.[0] ?? '';
}

function fix(title: string, start: number, end: number, text: string): Fix {
  return { title, edits: [{ start, end, text }], safe: false };
}
