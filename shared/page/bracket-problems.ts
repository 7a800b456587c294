/** Why the game refuses a `<` that starts no control. */
import type { Span } from '../source-location.ts';
import type { Grammar } from './dialect.ts';
import { type Problem, problem } from './page.ts';

/** `comment` runs to its `-->`, or else to the end of the page. */
export function commentProblem(source: string, comment: Span, grammar: Grammar): Problem | undefined {
  const opening = { start: comment.start, end: comment.start + '<!--'.length };
  if (!grammar.comments) {
    const message = "This checkout's page parser has no comments, so the game cannot parse the page.";
    const fixes = [{ title: 'Remove the comment', edits: [{ ...comment, text: '' }], safe: false }];
    return problem('page-syntax', opening, message, { hint: 'Remove the comment.', fixes });
  }
  const inside = source.slice(opening.end, comment.end);
  if (!inside.endsWith('-->')) {
    return problem('page-syntax', opening, 'This comment is never closed.', { hint: 'End the comment with -->.' });
  }
  const hyphen = opening.end + inside.indexOf('-');
  if (grammar.hyphensInComments || hyphen === comment.end - '-->'.length) return undefined;
  const message =
    "This checkout's page parser takes a - for the end of the comment, so the game cannot parse the page.";
  return problem('page-syntax', { start: hyphen, end: hyphen + 1 }, message, { hint: 'Reword it without a hyphen.' });
}

/** With `isText`, it was meant as the start of a paragraph. Without, the problem spans all that should be skipped. */
export function strayBracket(source: string, start: number): { problem: Problem; isText: boolean } {
  const skipped = (pattern: RegExp, message: string, hint: string): ReturnType<typeof strayBracket> | undefined => {
    pattern.lastIndex = start;
    if (!pattern.test(source)) return undefined;
    return { problem: problem('page-syntax', { start, end: pattern.lastIndex }, message, { hint }), isText: false };
  };
  const known =
    skipped(
      /^<{7}(?: [^\r\n]*|$)/my,
      'This is a merge conflict marker, and the game cannot parse it.',
      'Finish the merge, and remove its markers.',
    ) ?? skipped(/<[?!][^<>]*>/y, 'A page is not XML: the game cannot parse a declaration.', 'Remove it.');
  if (known) return known;
  const span = { start, end: start + 1 };
  const fixes = [{ title: 'Write \\<', edits: [{ ...span, text: '\\<' }], safe: false }];
  const message = 'The game takes every < for the start of a control, and no name follows this one.';
  return {
    problem: problem('page-syntax', span, message, { hint: 'Write \\< for a literal one.', fixes }),
    isText: true,
  };
}
