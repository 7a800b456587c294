/**
 * The members of the game's C# that hold numbers, with the words of their `<summary>` comments. This is a text search:
 * it only chooses what to read and supplies words, and every value comes from the evaluator.
 */
import { stored } from '../../../base/store/stored.ts';
import type { SourceFile } from '../../../game/files/source-file.ts';
import { rootsOf } from '../text/words.ts';

export interface CodeMember {
  /** The class that declares it. */
  readonly owner: string;
  readonly name: string;
  readonly summary: readonly string[];
  /** The number that it starts as, where that is written plainly. A time is in seconds. */
  readonly initial?: number;
  /** A constant or a CVar, and not a member of each object. */
  readonly isStatic: boolean;
}

const maxSummaryWords = 16;
const declaration =
  /^[ \t]*(?:\/\/\/(.*)|(?:\[.*\][ \t]*)?(?:public|private|protected|internal) ([^=;{(\n]*)(.*(?:=\s*\n.*)?))/gm;
const numericType = /\b(?:s?byte|u?short|u?int|u?long|float|double|TimeSpan|FixedPoint2|Angle|DamageSpecifier)\b/;
const secondsIn: Readonly<Record<string, number>> = { Minutes: 60, Hours: 3600, Milliseconds: 0.001 };

export const codeMembers = stored('code-members', (file: SourceFile): CodeMember[] => {
  const members: CodeMember[] = [];
  let [owner, comment, commentEnd] = ['', '', 0];
  const text = file.peek().toString();
  for (const { 0: line, 1: remark, 2: head = '', 3: rest = '', index } of text.matchAll(declaration)) {
    if (remark !== undefined) {
      comment = index - commentEnd > 2 ? remark : comment + remark;
      commentEnd = index + line.length;
      continue;
    }
    const type = /\b(?:class|struct|record)(?: struct)? (\w+)/.exec(head)?.[1];
    const name = /(\w+)\s*$/.exec(head)?.[1];
    owner = type ?? owner;
    if (!type && name && !rest.startsWith('(') && numericType.test(head)) {
      const summary = rootsOf(comment.replace(/<[^>]*>/g, ' ')).slice(0, maxSummaryWords);
      members.push({ owner, name, summary, ...initialIn(rest), isStatic: /\b(?:const|static)\b/.test(head) });
    }
    comment = '';
  }
  return members;
});

function initialIn(code: string): { initial?: number } {
  const [, unit = '', digits] = /=[^\d]*?(?:From(\w+)\()?(?<![\w.])(\d*\.?\d[\d_]*)/.exec(code) ?? [];
  return digits ? { initial: Number(digits.replaceAll('_', '')) * (secondsIn[unit] ?? 1) } : {};
}

/** The folders below its project, and so the name of the feature that the file belongs to. */
export function folderWords(path: string): string[] {
  return rootsOf(
    path
      .split('/')
      .slice(1, -1)
      .join(' ')
      .replace(/Components|EntitySystems|Systems|Prototypes|_\w+/g, ' '),
  );
}
