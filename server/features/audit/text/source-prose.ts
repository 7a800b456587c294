/** The text of a YAML scalar or a Fluent message as a player sees it, with the way back to the source. */
import type { Expression, Pattern } from '@fluent/syntax';
import { parseMarkup } from '../../../../shared/markup/parse-markup.ts';
import { dataTagName } from '../../../../shared/tags/data-tag.ts';
import type { FluentEntry } from '../../../game/locale/fluent-file.ts';
import { parseFluent } from '../../../game/locale/fluent-parser.ts';
import type { YamlScalar } from '../../../game/yaml/nodes.ts';
import { type Prose, placeholder } from './prose.ts';

/** Text that is put together a piece at a time, with the source offset of each character. */
class Traced {
  text = '';
  readonly offsets: number[] = [];

  add(text: string, offsetOf: (index: number) => number): void {
    this.text += text;
    for (let index = 0; index < text.length; index++) this.offsets.push(offsetOf(index));
  }

  /**
   * Adds text that the source spells from `start` on. Both languages fold lines and drop indentation, which changes
   * only white space, so the other characters of the two are paired in order.
   * @param spelling Matches the white space before one character in the source, and captures the character.
   */
  addFolded(text: string, source: string, start: number, spelling: RegExp): void {
    let at = start;
    for (const character of text) {
      spelling.lastIndex = at;
      const written = /\s/.test(character) ? undefined : spelling.exec(source)?.[1];
      if (written !== undefined) at = spelling.lastIndex;
      this.add(character, (index) => at - (written?.length ?? 0) + index);
    }
  }
}

const unescaped = /\s*(\S)/uy;
const singleQuoted = /\s*(''|\S)/uy;
const escapedSpace = String.raw`\\(?:[\stnvfr_LP]|(?:x|u00|U000000)(?:0[9a-dA-D]|20|[aA]0)|(?:u|U0000)(?:200[\daA]|202[89fF]|205[fF]|1680|3000|[fF][eE][fF][fF]))`;
const doubleQuoted = new RegExp(String.raw`(?:\s|${escapedSpace})*(\\(?:x..|u.{4}|U.{8}|.)|\S)`, 'uy');
/** A tag or an anchor, and then the opening quote or the header line of a block. */
const scalarOpening = /(?:[!&]\S*\s+)*(["']|[|>][^\r\n]*)?/y;

type Scalar = Pick<YamlScalar, 'file' | 'offset' | 'text'>;

export function scalarProse(scalar: Scalar): Prose {
  return withoutMarkup(tracedScalar(scalar));
}

/** The source offset of each character of the scalar's text. */
export function scalarOffsets(scalar: Scalar): readonly number[] {
  return tracedScalar(scalar).offsets;
}

function tracedScalar({ file, offset, text }: Scalar): Traced {
  scalarOpening.lastIndex = offset;
  const opening = scalarOpening.exec(file.text)?.[1];
  const spelling = opening === '"' ? doubleQuoted : opening === "'" ? singleQuoted : unescaped;
  const traced = new Traced();
  traced.addFolded(text, file.text, scalarOpening.lastIndex, spelling);
  return traced;
}

/** The entry's value and each of its attributes, by an id such as `ent-Lamp.desc`. Empty if it does not parse. */
export function messageProse(entry: FluentEntry): Map<string, Prose> {
  const parsed = parseFluent(entry.source, true)?.[0];
  if (parsed?.type !== 'Message' && parsed?.type !== 'Term') return new Map();
  const texts = new Map<string, Prose>();
  const read = (id: string, pattern: Pattern): void => {
    const traced = new Traced();
    addPattern(traced, pattern, entry);
    texts.set(id, withoutMarkup(traced));
  };
  if (parsed.value) read(entry.id, parsed.value);
  for (const { id, value } of parsed.attributes) read(`${entry.id}.${id.name}`, value);
  return texts;
}

function addPattern(traced: Traced, { elements }: Pattern, entry: FluentEntry): void {
  for (const element of elements) {
    if (element.type === 'Placeable') addExpression(traced, element.expression, entry);
    else traced.addFolded(element.value, entry.file.text, entry.start + (element.span?.start ?? 0), unescaped);
  }
}

function addExpression(traced: Traced, expression: Expression, entry: FluentEntry): void {
  const start = entry.start + (expression.span?.start ?? 0);
  if (expression.type === 'Placeable') addExpression(traced, expression.expression, entry);
  else if (expression.type === 'NumberLiteral') traced.add(expression.value, (index) => start + index);
  else if (expression.type === 'StringLiteral') {
    for (const { 0: piece, index } of expression.value.matchAll(/\\(?:u.{4}|U.{6}|.)|[^\\]+/g))
      traced.add(piece.startsWith('\\') ? placeholder : piece, (inPiece) => start + 1 + index + inPiece);
  } else if (expression.type === 'SelectExpression') {
    // A player may see any variant, so all are read, one after another.
    for (const [index, { value }] of expression.variants.entries()) {
      if (index > 0) traced.add(' / ', () => start);
      addPattern(traced, value, entry);
    }
  } else traced.add(placeholder, () => start);
}

/** A message that a page shows may hold the page grammar's comments and controls, which are not text. */
const control = /<!--[^<>]*-->|<\/?[A-Z]\w*(?:\s+\w+\s*=\s*"[^"]*")*\s*\/?>/g;

/** No fact can be written in such a text, since most of the game's windows would print the tag. */
function withoutMarkup({ text, offsets }: Traced): Prose {
  const markup = text.replace(control, (found) => '\n'.repeat(found.length));
  const shown = new Traced();
  const copy = (start: number, end: number): void =>
    shown.add(markup.slice(start, end), (index) => offsets[start + index] ?? 0);
  for (const token of parseMarkup(markup)) {
    if (token.kind === 'failure') copy(token.start, token.start + 1);
    else if (token.kind === 'text') copy(token.start, token.end);
    else if (token.name === dataTagName || token.name === 'keybind')
      shown.add(placeholder, () => offsets[token.start] ?? 0);
  }
  return { ...shown, settings: shown.offsets.map(() => 'fixed'), dataTags: new Map() };
}
