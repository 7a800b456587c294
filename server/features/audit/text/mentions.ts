/** Every number that is typed in a page or a description, with all that its text and layout say about it. */

import { cached } from '../../../../shared/cache.ts';
import { memoize } from '../../../../shared/memoize.ts';
import type { Control } from '../../../../shared/page/page.ts';
import { pageTags } from '../../../../shared/page/page-uses.ts';
import type { Span } from '../../../../shared/source-location.ts';
import type { SourceFile } from '../../../game/files/source-file.ts';
import type { Prototype } from '../../../game/prototypes/prototype.ts';
import { shared, sharedBy } from '../../../game/reads/shared.ts';
import type { Snapshot } from '../../../game/snapshot/snapshot.ts';
import { languageInPage } from '../../../guide/pages/page-language.ts';
import { pageOf } from '../../../guide/pages/parsed-page.ts';
import { descriptionPassages, isDescriptionFile, languageInDescription, writtenPassages } from './descriptions.ts';
import { type Measure, measuresIn } from './measures.ts';
import { type Passage, passagesOf } from './passages.ts';
import { ruleOutTagName, type Setting, sentenceSpans } from './prose.ts';
import { type Wording, wordingOf } from './wording.ts';

/** The span is that of the number in the page's source. */
export interface Mention extends Span, Measure, Wording {
  readonly page: ReadPage;
  readonly passage: Passage;
  readonly sentence: string;
  /** Where the sentence starts in the passage's text. */
  readonly sentenceStart: number;
  readonly setting: Setting;
  /** An example or a piece of advice, which the game does not set. */
  readonly isHypothetical: boolean;
  /** How many earlier numbers of its sentence have the same label, qualifier and unit. */
  readonly ordinal: number;
  /** Whether it is the only number of its sentence. */
  readonly isAlone: boolean;
  /** Its place among the page's numbers. */
  readonly index: number;
}

/** Names a number of a saved file. */
export type MentionKey = readonly [path: string, index: number];

export interface ReadPage {
  readonly file: SourceFile;
  readonly passages: readonly Passage[];
  readonly mentions: readonly Mention[];
}

const example = /(?<!\p{L})(?:example|e\.g|suppose|imagine|say you|let's say|recommend|например|допустим|рекоменд)/iu;
const condition =
  /^\W*(?:if|если) (?:you |вы |.* set to )|(?<!\p{L})(?:set|setting|установ\p{L}+|выстав\p{L}+) [^.,]*$/iu;

/** Reads a page, or those descriptions and shown messages of a YAML or Fluent file that have a number. */
export function readPage(snapshot: Snapshot, file: SourceFile): ReadPage {
  return readPages(snapshot)(file);
}

/** As `readPage`, but with the descriptions and messages that nobody is known to be shown, and without their subjects. */
export function readAllText(snapshot: Snapshot, file: SourceFile): ReadPage {
  return isDescriptionFile(file) ? readWritten(snapshot)(file) : readPage(snapshot, file);
}

const readWritten = cached((snapshot: Snapshot) =>
  memoize((file: SourceFile) => withMentions(snapshot, file, writtenPassages(file))),
);

/** The number in digits that holds or touches an offset. */
export function mentionAt(snapshot: Snapshot, file: SourceFile, offset: number): Mention | undefined {
  return readPage(snapshot, file).mentions.find(
    ({ start, end, isSpelt }) => start <= offset && offset <= end && !isSpelt,
  );
}

export function mentionByKey(snapshot: Snapshot, [path, index]: MentionKey): Mention | undefined {
  const file = snapshot.files.get(path);
  return file && readPage(snapshot, file).mentions[index];
}

/** What an embed shows. An argument names a kind by its last word: `Recipe` is a `microwaveMealRecipe`. */
export function embedded(snapshot: Snapshot, control: Control): Prototype[] {
  return control.arguments.flatMap(({ name, value }) =>
    kindsOf(snapshot)
      .filter((kind) => kind.toLowerCase().endsWith(name.toLowerCase()))
      .flatMap((kind) => snapshot.prototypes.get(kind, value) ?? [])
      .filter(({ abstract }) => !abstract),
  );
}

const kindsOf = shared(({ prototypes }: Snapshot) => prototypes.kinds());

const readPages = sharedBy(
  (snapshot: Snapshot, file: SourceFile): ReadPage => {
    // The file was handed in, so this notes the reading of it.
    snapshot.files.get(file.path);
    if (isDescriptionFile(file)) return withMentions(snapshot, file, descriptionPassages(snapshot, file));
    const parsed = pageOf(snapshot, file);
    const isEmbed = (control: Control): boolean =>
      control.children.length === 0 && (control.name.endsWith('Embed') || embedded(snapshot, control).length > 0);
    const ruledOut = new Set(
      pageTags(parsed).flatMap(({ tag }) => (tag.name === ruleOutTagName && tag.value ? tag.value.text : [])),
    );
    return withMentions(snapshot, file, passagesOf(parsed, file.text, isEmbed), ruledOut);
  },
  { group: { table: 'text-reads', nameOf: ({ path }) => path } },
);

/** @param ruledOut The numbers that a page rules out where no tag can stand around them. */
function withMentions(
  snapshot: Snapshot,
  file: SourceFile,
  passages: readonly Passage[],
  ruledOut?: ReadonlySet<string>,
): ReadPage {
  const mentions: Mention[] = [];
  const page = { file, passages, mentions };
  const languageIn = isDescriptionFile(file) ? languageInDescription : languageInPage;
  const found = passages.flatMap((passage) =>
    mentionsIn(page, passage, languageIn(snapshot, file, passage.prose.text)),
  );
  for (const [index, mention] of found.sort((a, b) => a.start - b.start).entries()) {
    const isRuledOut = mention.setting === 'fixed' && ruledOut?.has(mention.number.text);
    mentions.push({ ...mention, index, setting: isRuledOut ? 'ruled-out' : mention.setting });
  }
  return page;
}

function mentionsIn(page: ReadPage, passage: Passage, language: string): Omit<Mention, 'index'>[] {
  const { text, offsets, settings } = passage.prose;
  return sentenceSpans(text).flatMap(({ start: sentenceStart, end }) => {
    const sentence = text.slice(sentenceStart, end);
    const measures = measuresIn(sentence, language);
    const isAlone = measures.filter(({ isName }) => !isName).length === 1;
    const seen = new Map<string, number>();
    return measures.map((measure, index) => {
      const wording = wordingOf(sentence, measures, index, passage.cell?.label);
      const place = [wording.label, wording.qualifier, measure.unit.quantity].join('|');
      const ordinal = seen.get(place) ?? 0;
      seen.set(place, ordinal + 1);
      const [first, last] = [sentenceStart + measure.number.start, sentenceStart + measure.number.end - 1];
      const span = { start: offsets[first] ?? 0, end: (offsets[last] ?? 0) + 1 };
      const isSplit = span.end - span.start !== measure.number.text.length;
      const setting = isSplit && settings[first] === 'plain' ? 'fixed' : (settings[first] ?? 'fixed');
      const lead = sentence.slice(Math.max(0, measure.number.start - 200), measure.number.start);
      const isHypothetical = example.test(text.slice(Math.max(0, first - 400), first)) || condition.test(lead);
      return {
        ...measure,
        ...wording,
        ...span,
        isHypothetical,
        page,
        passage,
        sentence,
        sentenceStart,
        setting,
        ordinal,
        isAlone,
      };
    });
  });
}
