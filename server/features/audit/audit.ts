/** Says of every number in a page whether it is tied to the game's data, agrees with it, is stale, or is unknown. */
import type { AuditedNumber, NumberSource } from '../../../shared/audit.ts';
import { Pacer } from '../../base/pacer.ts';
import type { Steps } from '../../base/resumable.ts';
import type { SourceFile } from '../../game/files/source-file.ts';
import { recordedForFile } from '../../game/reads/recorded.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { pageFiles } from '../../guide/pages/pages.ts';
import { entryOwning } from '../generate/generated-files.ts';
import { isIncidental, mayHaveSource } from './match/eligible.ts';
import { equalSourcesIn } from './match/equal-sources.ts';
import { matcherOf, type Ranked } from './match/matcher.ts';
import { decide, merged } from './match/verdict.ts';
import { sourceOf } from './number-source.ts';
import { type Mention, mentionAt, readPage } from './text/mentions.ts';
import { recordedForMention } from './text/recorded-for-mention.ts';
import { placeOf, settledNumber, taggedNumbers } from './tied-numbers.ts';

export interface PageAudit {
  readonly file: SourceFile;
  readonly numbers: readonly AuditedNumber[];
}

export interface AuditOptions {
  /** Whether each number that is not settled lists its likeliest sources. */
  readonly candidates?: boolean | undefined;
}

const maxCandidates = 5;
/** A person who is choosing from a menu is offered a few more. */
const maxOffered = 8;

/** @param files By default every page. Those with no numbers are left out. */
export async function auditGuide(
  snapshot: Snapshot,
  pacer = new Pacer(),
  files: readonly SourceFile[] = pageFiles(snapshot),
  options: AuditOptions = {},
): Promise<PageAudit[]> {
  const audits: PageAudit[] = [];
  for (const file of files) {
    const numbers = await pacer.run(auditFile(snapshot, file, options));
    if (numbers.length > 0) audits.push({ file, numbers });
  }
  return audits;
}

/** In source order. The file may be a draft: it then takes the place of the saved page at its path. */
export function auditPage(snapshot: Snapshot, file: SourceFile, pacer = new Pacer()): Promise<AuditedNumber[]> {
  return pacer.run(auditFile(snapshot, file, {}));
}

/** For the typed number that holds or touches `offset`: the source of its verdict first, then the likeliest others. */
export async function likelySources(
  snapshot: Snapshot,
  file: SourceFile,
  offset: number,
  pacer = new Pacer(),
): Promise<{ number: AuditedNumber; sources: NumberSource[] } | undefined> {
  const mention = mentionAt(snapshot, file, offset);
  if (!mention) return undefined;
  const ranked = await pacer.run(matcherOf(snapshot).rank(mention));
  const number =
    settledNumber(snapshot, mention) ?? judged(snapshot, mention, mayHaveSource(snapshot, mention) ? ranked : []);
  const others = likeliest(snapshot, mention, ranked, maxOffered).filter(
    ({ expression }) => expression !== number.source?.expression,
  );
  return { number, sources: [number.source ?? [], others].flat().slice(0, maxOffered) };
}

function auditFile(snapshot: Snapshot, file: SourceFile, { candidates }: AuditOptions): Steps<AuditedNumber[]> {
  return (candidates ? auditWithCandidates : plainAudit)(snapshot, file);
}

/** Each number is recorded by itself, so that a change to what one reads does not have its whole file matched again. */
export const matchedNumber = recordedForMention('audit-of-number', function* (snapshot, mention) {
  const ranked = yield* matcherOf(snapshot).rank(mention);
  return { number: judged(snapshot, mention, ranked), equalSources: equalSourcesIn(ranked) };
});

const withCandidates = recordedForMention('candidates-of-number', function* (snapshot, mention) {
  const ranked = yield* matcherOf(snapshot).rank(mention);
  const candidates = likeliest(snapshot, mention, ranked, maxCandidates);
  return { number: { ...judged(snapshot, mention, ranked), candidates } };
});

const plainAudit = recordedForFile('audit-of-file', (snapshot, file) => numbersOf(snapshot, file, matchedNumber));

const auditWithCandidates = recordedForFile('candidates-of-file', (snapshot, file) =>
  numbersOf(snapshot, file, withCandidates, { candidates: [] }),
);

/** @param unmatched Added to each typed number that the matcher is not asked about. */
function* numbersOf(
  snapshot: Snapshot,
  file: SourceFile,
  match: (snapshot: Snapshot, mention: Mention) => Steps<{ number: AuditedNumber }>,
  unmatched: Partial<AuditedNumber> = {},
): Steps<AuditedNumber[]> {
  yield;
  const page = readPage(snapshot, file);
  const numbers = taggedNumbers(snapshot, page);
  for (const mention of page.mentions.filter(({ isSpelt }) => !isSpelt)) {
    const settled = settledNumber(snapshot, mention);
    if (!settled && mayHaveSource(snapshot, mention)) numbers.push((yield* match(snapshot, mention)).number);
    else numbers.push({ ...(settled ?? judged(snapshot, mention, [])), ...unmatched });
  }
  return numbers.sort((a, b) => a.start - b.start);
}

function judged(snapshot: Snapshot, mention: Mention, ranked: readonly Ranked[]): AuditedNumber {
  const unknown: AuditedNumber = {
    ...placeOf(mention),
    verdict: 'unknown',
    confident: false,
    taggable: mention.setting === 'plain' && !entryOwning(snapshot, mention.page.file.path),
    ruledOut: false,
  };
  if (!mayHaveSource(snapshot, mention)) return { ...unknown, incidental: isIncidental(snapshot, mention) };
  const decision = decide(ranked, mention);
  const source = decision && sourceOf(snapshot, mention, decision.best);
  if (!source) return unknown;
  const { verdict, isSure } = decision;
  return { ...unknown, verdict, source, ...(verdict === 'agrees' ? { confident: isSure } : { correctable: isSure }) };
}

function likeliest(snapshot: Snapshot, mention: Mention, ranked: readonly Ranked[], limit: number): NumberSource[] {
  const sources: NumberSource[] = [];
  for (const guess of merged(ranked)) {
    const source = sourceOf(snapshot, mention, guess);
    if (source && sources.push(source) === limit) break;
  }
  return sources;
}
