/** Rewrites a dotted tag with `comp=` and `member=`, the only spelling that the game reads. */
import type { Fix } from '../../../shared/diagnostic.ts';
import type { ValueTag } from '../../../shared/tags/data-tag.ts';
import { dottedPath } from '../../../shared/tags/dotted-path.ts';
import { writeDataTag } from '../../../shared/tags/write-data-tag.ts';

const title = 'Write it with comp= and member=';

/** Only the dots and the colon are replaced, so spacing, escapes and other attributes stay as they are. */
export function respell(tag: ValueTag, source: string): Fix {
  const { prototype, component, member } = tag.spans;
  if (!source.startsWith(dottedPath(tag.path), prototype.start)) {
    // Escapes in the names have moved the dots. Writing the tag anew drops any attribute that has no effect.
    const edits = [{ start: tag.start, end: tag.end, text: writeDataTag(tag, 'attributes') }];
    return { title, edits, safe: tag.problems.length === 0 };
  }
  const separator = (start: number, text: string): Fix['edits'][number] => ({ start, end: start + 1, text });
  const edits = [separator(prototype.end, '" comp="'), separator(component.end, '" member="')];
  if (source[member.end] === ':') edits.push(separator(member.end, source[member.end + 1] === '"' ? '' : '" format="'));
  return { title, edits, safe: true };
}
