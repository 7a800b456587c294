/** The places where text quotes the game, in one shape: protodata tags, and facts in a page or beside their text. */
import { cached } from '../../../shared/cache.ts';
import { tagDiagnostic } from '../../../shared/codes/tags.ts';
import type { Diagnostic } from '../../../shared/diagnostic.ts';
import { writePath } from '../../../shared/expressions/write-path.ts';
import { lazy, memoize } from '../../../shared/memoize.ts';
import type { NamedOrigin } from '../../../shared/origin.ts';
import { type Fact, factTagName } from '../../../shared/page/facts.ts';
import { pageTags } from '../../../shared/page/page-uses.ts';
import { covers, type SourceLocation, type Span } from '../../../shared/source-location.ts';
import { dataTagName, readDataTag, type ValueTag } from '../../../shared/tags/data-tag.ts';
import { dottedPath } from '../../../shared/tags/dotted-path.ts';
import { resolveDataTag } from '../../../shared/tags/resolve-data-tag.ts';
import { isUnknown, type Value, type ValuePath } from '../../../shared/value.ts';
import type { Steps } from '../../base/resumable.ts';
import { explainMissing } from '../../game/dictionary/explain-missing.ts';
import { evaluate } from '../../game/expressions/evaluate.ts';
import type { SourceFile } from '../../game/files/source-file.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { pageOf } from '../../guide/pages/parsed-page.ts';
import { attachmentsIn, entriesByPath } from '../audit/beside/attach.ts';
import { type JudgedEntry, judgeEntry } from '../audit/beside/judge-entries.ts';
import { isDescriptionFile } from '../audit/text/descriptions.ts';
import { factsIn, type JudgedFact, judgeFact } from '../facts/judge-facts.ts';
import { type EditedProject, editedPages } from './edited-project.ts';
import type { PageDocument } from './page-document.ts';

export interface Citation extends Span {
  readonly kind: 'tag' | 'fact';
  readonly file: SourceFile;
  /** The expression, or the tag's path. */
  readonly subject: string;
  /** A tag that prints a value holds. */
  readonly verdict: JudgedFact['verdict'];
  readonly value: Value | undefined;
  /** What the tag prints, or the fact's value. */
  readonly valueText: string;
  /** Every line that the value was read from. The one that sets it is first. */
  origins(): readonly NamedOrigin[];
  /** For a fact beside its text: where the facts file has it. */
  readonly entry?: SourceLocation;
  /** Why it does not hold. */
  problem(): Diagnostic | undefined;
}

/** A citation that has been found but not yet worked out. */
interface Found extends Span {
  readonly path?: ValuePath;
  /** A number with no markup round it, which a cursor just after its last digit is still on. */
  readonly isBare?: boolean;
  citation(): Citation;
}

const longestText = 200;

/** In source order. */
export function citationsOf(document: PageDocument): Citation[] {
  return findCitations(document).map(({ citation }) => citation());
}

/** `path` is that of a tag. */
export function citationAt(document: PageDocument, offset: number): (Citation & { path?: ValuePath }) | undefined {
  const found = findCitations(document).find((each) => covers(each, offset) || (each.isBare && each.end === offset));
  return found && { ...found.citation(), path: found.path };
}

export function* projectCitations(project: EditedProject): Steps<Citation[]> {
  const { snapshot } = project;
  const citations: Citation[] = [];
  const described = [...entriesByPath(snapshot).keys()].flatMap((path) =>
    isDescriptionFile({ path }) ? (snapshot.files.get(path) ?? []) : [],
  );
  for (const file of [...editedPages(project), ...described]) {
    for (const { citation } of findCitations({ snapshot, file, locale: snapshot.cultures.locale })) {
      citations.push(citation());
      yield;
    }
    yield;
  }
  return citations;
}

/** Most pages have none, and need not be parsed to show it. */
const mayCite = cached(({ text }: SourceFile) => text.includes(dataTagName) || text.includes(factTagName));

const foundByLocale = cached((_snapshot: Snapshot) => memoize((_file: SourceFile) => new Map<string, Found[]>()));

function findCitations(document: PageDocument): Found[] {
  const { snapshot, file, locale } = document;
  if (!entriesByPath(snapshot).has(file.path) && (isDescriptionFile(file) || !mayCite(file))) return [];
  const byLocale = foundByLocale(snapshot)(file);
  const found = byLocale.get(locale) ?? findAnew(document);
  byLocale.set(locale, found);
  return found;
}

function findAnew(document: PageDocument): Found[] {
  const { snapshot, file } = document;
  const beside = attachmentsIn(snapshot, file)
    .attached.filter(({ entry }) => entry.fact)
    .map((attached): Found => {
      const { start, end } = attached.spot.mention;
      return { start, end, isBare: true, citation: lazy(() => ofEntry(judgeEntry(snapshot, attached) as JudgedEntry)) };
    });
  return [...(isDescriptionFile(file) ? [] : findInPage(document)), ...beside].sort((a, b) => a.start - b.start);
}

function findInPage(document: PageDocument): Found[] {
  const { snapshot, file } = document;
  const tags = pageTags(pageOf(snapshot, file)).flatMap(({ tag: markup }): Found[] => {
    const tag = markup.name === dataTagName ? readDataTag(markup) : undefined;
    if (tag?.kind !== 'value') return [];
    return [{ start: tag.start, end: tag.end, path: tag.path, citation: lazy(() => ofTag(document, tag)) }];
  });
  const facts = factsIn(snapshot, file).map(
    (fact): Found => ({ start: fact.start, end: fact.end, citation: lazy(() => ofFact(document, fact)) }),
  );
  return [...tags, ...facts];
}

function ofTag({ snapshot, file, locale }: PageDocument, tag: ValueTag): Citation {
  const { start, end, path } = tag;
  const data = snapshot.dictionary.data();
  const { text, value } = resolveDataTag(tag, data, { locale });
  const verdict = !value ? 'invalid' : isUnknown(value) ? 'unknown' : 'holds';
  const expression = writePath('entity', path.prototype, [path.component, path.member]);
  return {
    kind: 'tag',
    file,
    start,
    end,
    subject: dottedPath(path),
    verdict,
    value,
    valueText: shortened(text),
    origins: () => evaluate(snapshot, expression).origins(),
    problem: lazy(() => {
      if (verdict === 'holds') return undefined;
      const options = { locale, explainMissing: () => explainMissing(snapshot, path) };
      const found = resolveDataTag(tag, data, options).problems.at(-1);
      const length = found && found.span.end - found.span.start;
      return found && tagDiagnostic(found.code, file.locate(found.span.start), found.message, { length });
    }),
  };
}

/** A format can print thousands of digits. The start is copied, since a slice would keep the whole in memory. */
function shortened(text: string): string {
  return text.length > longestText ? [...text.slice(0, longestText), '…'].join('') : text;
}

function ofFact({ snapshot, file }: PageDocument, fact: Fact): Citation {
  const { verdict, value, valueText, origins, diagnostics } = judgeFact(snapshot, file, fact);
  const { start, end, expression: subject } = fact;
  return { kind: 'fact', file, start, end, subject, verdict, value, valueText, origins, problem: () => diagnostics[0] };
}

function ofEntry({ mention, fact, entry, verdict, value, valueText, origins, diagnostic }: JudgedEntry): Citation {
  const { start, end, page } = mention;
  const judged = { verdict, value, valueText, origins, problem: () => diagnostic };
  return { kind: 'fact', file: page.file, start, end, subject: fact.expression, entry: entry.node.location, ...judged };
}
