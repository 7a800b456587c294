/** Everything that is wrong with a page and can be seen from its text alone. */
import { pageDiagnostic } from '../codes/pages.ts';
import { tagDiagnostic } from '../codes/tags.ts';
import type { Diagnostic } from '../diagnostic.ts';
import { limits } from '../limits.ts';
import { namedOrHexColor } from '../markup/color.ts';
import { colorNames } from '../markup/color-names.ts';
import { parseMarkup } from '../markup/parse-markup.ts';
import { attributeOf, type MarkupTag } from '../markup/parse-tag.ts';
import { didYouMean, nearestNames } from '../nearest-names.ts';
import { type Dialect, lacksTag } from '../page/dialect.ts';
import { pageFacts } from '../page/facts.ts';
import {
  allBlocks,
  type Control,
  excerpt,
  type Heading,
  type Page,
  type Paragraph,
  type Problem,
  problem,
} from '../page/page.ts';
import { controls } from '../render/controls/controls.ts';
import { argumentsIn, controlErrors } from '../render/controls/signatures.ts';
import { readAttribute } from '../render/tags/tag-kind.ts';
import { tags } from '../render/tags/tags.ts';
import type { LineIndex, Span } from '../source-location.ts';
import { withControlFixes } from './control-fixes.ts';
import { leftoverMergeMarker, lineEndProblem } from './file-problems.ts';
import { balanceProblems } from './tag-balance.ts';

/** In source order. `source` is the text that `page` was parsed from. */
export function pageProblems(written: Page, source: string): Problem[] {
  // Wrong line ends are the one cause of many problems, so the rest is judged as if they were mended.
  const lineEnds = lineEndProblem(written, source);
  const page = lineEnds?.meant ?? written;
  const { dialect } = page;
  const found = allBlocks(page.blocks).flatMap((block) => {
    if (block.kind === 'problem') return [];
    if (block.kind === 'control') return controls.has(block.name) ? controlProblems(block, dialect) : [];
    return block.kind === 'heading'
      ? [...extraMarker(block, source), ...headingProblems(block)]
      : paragraphProblems(block, source, dialect);
  });
  const ofFile = [...(lineEnds ? [lineEnds.problem] : []), ...leftoverMergeMarker(page, source)];
  return [...ofFile, ...withControlFixes(page), ...found, ...pageFacts(page).problems].sort(
    (a, b) => a.start - b.start,
  );
}

export function problemDiagnostic({ code, start, end, message, hint, fixes }: Problem, lines: LineIndex): Diagnostic {
  const details = { length: end - start, hint, ...(fixes && { fixes }) };
  return code === 'expansion-too-large'
    ? tagDiagnostic(code, lines.locate(start), message, details)
    : pageDiagnostic(code, lines.locate(start), message, details);
}

export function unknownArguments(control: Control, known: readonly { readonly name: string }[]): Problem[] {
  const names = known.map(({ name }) => name);
  return control.arguments
    .filter(({ name }) => !names.includes(name))
    .map(({ name, start }) => {
      const span = { start, end: start + name.length };
      const message = `${control.name} ignores the argument ${excerpt(name)}.`;
      return problem('control-argument-unknown', span, message, suggestions(nearestNames(name, names), span));
    });
}

/** Nothing, if the control's arguments are not known. */
export function controlProblems(control: Control, dialect: Dialect): Problem[] {
  const taken = argumentsIn(dialect, control.name);
  const ignored = taken?.others === 'ignored' ? unknownArguments(control, taken.specs) : [];
  return [...controlErrors(control, dialect), ...ignored];
}

const countNames = ['no', 'one', 'two', 'three', 'four', 'five', 'six'];
const nextNames = ['first', 'second', 'third', 'fourth', 'fifth', 'sixth'];

function extraMarker({ start, level }: Heading, source: string): Problem[] {
  if (source[start + level] !== '#') return [];
  const levels = `${countNames[level] ?? level} level${level === 1 ? '' : 's'}`;
  const message = `The game has ${levels} of heading, and prints the ${nextNames[level] ?? 'next'} # as text.`;
  const span = { start: start + level, end: start + level + 1 };
  return [problem('page-swallowed-marker', span, message, { hint: `Write ${'#'.repeat(level)}.` })];
}

/** The game reads a heading as plain text to the end of its line, so players see any tag, comment or control in it. */
function headingProblems({ inlines }: Heading): Problem[] {
  return inlines.flatMap((inline) => {
    if (inline.kind !== 'text') return [];
    const at = (start: number, end: number): Span => ({ start: inline.start + start, end: inline.start + end });
    const printed = (what: string): string => `The game prints ${what} in a heading as it is written.`;
    const found: Problem[] = [];
    const tag = parseMarkup(inline.text).find((token) => token.kind === 'tag' && (tags.has(token.name) || token.value));
    if (tag?.kind === 'tag')
      found.push(problem('markup-in-heading', at(tag.start, tag.end), printed(`[${excerpt(tag.name)}]`)));
    const angled = /<!--|<\/?[A-Z]\w*(?=\s+\w+="|\s*\/>)|<\/[A-Z]\w*/.exec(inline.text);
    if (angled) {
      const span = at(angled.index, angled.index + angled[0].length);
      const what = angled[0] === '<!--' ? 'a comment' : 'a control';
      found.push(
        problem('markup-in-heading', span, printed(what), { hint: 'Move it out of the line of the heading.' }),
      );
    }
    return found;
  });
}

function paragraphProblems(paragraph: Paragraph, source: string, dialect: Dialect): Problem[] {
  // After a syntax error the game shows none of the paragraph, and what we read of it is a guess.
  if (paragraph.inlines.at(-1)?.kind === 'problem') return [];
  const opening = paragraph.inlines
    .filter((inline) => inline.kind === 'tag')
    .filter(({ form, name }) => form !== 'close' && !lacksTag(dialect, name));
  return [
    ...swallowedMarkers(paragraph, source),
    ...opening.flatMap(tagProblems),
    ...balanceProblems(paragraph, dialect),
  ];
}

/** A marker that follows white space at the start of a paragraph, which happens after a comment, or starts a later line. */
const markerOnNewLine = /(?:^\s+|\n[ \t]*)(#{1,3}|-)(?=[ \t])/g;
/** A heading's marker after a `\n` escape. A `-` there is left alone, since it looks as the writer meant it to. */
const markerAfterEscape = /(?<!\\)(?:\\\\){0,50}\\n[ \t]*(#{2,3}(?!#)|#(?=[ \t]))/g;

function swallowedMarkers({ start, end, inlines }: Paragraph, source: string): Problem[] {
  const inTag = (at: number): boolean =>
    inlines.some((each) => each.kind === 'tag' && each.start < at && at < each.end);
  const text = source.slice(start, end);
  const markers = [...text.matchAll(markerOnNewLine), ...text.matchAll(markerAfterEscape)];
  // Each is tested against every tag, so the count is bounded.
  const printed = markers.slice(0, limits.pageSyntaxErrors).filter(({ index }) => !inTag(start + index));
  return printed.map(({ 0: whole, 1: marker = '', index }) => {
    const markerEnd = start + index + whole.length;
    const span = { start: markerEnd - marker.length, end: markerEnd };
    const lead = `The game prints this ${marker} as text, not as ${marker === '-' ? 'a list item' : 'a heading'}`;
    if (whole.startsWith('\\')) {
      const hint = 'Remove the \\n, and put a blank line before the heading.';
      return problem('page-swallowed-marker', span, `${lead}: \\n breaks the line, but ends no paragraph.`, { hint });
    }
    const cause = index === 0 ? 'white space after a comment starts a paragraph' : 'no blank line ends the text above';
    return problem('page-swallowed-marker', span, `${lead}: ${cause}.`);
  });
}

const parameterKinds = { string: 'text in double quotes', number: 'a whole number', color: 'a colour' };

function tagProblems(tag: MarkupTag): Problem[] {
  if (tag.name === 'color') return colorProblems(tag);
  return (tags.get(tag.name)?.attributes ?? []).flatMap((spec) => {
    const given = spec.name === '' ? tag.value : attributeOf(tag, spec.name);
    if (readAttribute(tag, spec) !== undefined || !(given || spec.required)) return [];
    const place = spec.name === '' ? `${tag.name}=` : `${spec.name}=`;
    return problem(
      'markup-parameter',
      given ?? tag,
      `[${tag.name}] needs ${parameterKinds[spec.kind]} after ${place}.`,
    );
  });
}

function colorProblems(tag: MarkupTag): Problem[] {
  const { value } = tag;
  if (!value) return [problem('markup-color', tag, '[color] names no colour, so the game uses grey.')];
  const known = namedOrHexColor(value.text) !== undefined;
  if (value.kind === 'color' && known) return [];
  const message = known
    ? 'The game ignores a colour in quotes, and uses grey.'
    : `${excerpt(value.text)} is not a colour, so the game uses ${value.kind === 'color' ? 'black' : 'grey'}.`;
  const bareHex = namedOrHexColor(`#${value.text}`) && [`#${value.text}`];
  const names = known ? [value.text] : (bareHex ?? nearestNames(value.text, colorNames.keys()));
  return [problem('markup-color', value, message, suggestions(names, value))];
}

function suggestions(names: readonly string[], { start, end }: Span): Pick<Problem, 'hint' | 'fixes'> {
  const fixes = names.map((text) => ({ title: `Write ${text}`, edits: [{ start, end, text }], safe: false }));
  return { hint: didYouMean(names), fixes };
}
