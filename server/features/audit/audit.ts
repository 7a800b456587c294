/** Says of every number in a page whether it is tied to the game's data, agrees with it, is stale, or is unknown. */
import type { AuditedNumber, NumberSource } from '../../../shared/audit.ts';
import { Pacer } from '../../base/pacer.ts';
import type { SourceFile } from '../../game/files/source-file.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { pageFiles } from '../../guide/pages/pages.ts';
import { isIncidental, mayHaveSource } from './match/eligible.ts';
import { judge } from './match/judge.ts';
import { matcherOf } from './match/matcher.ts';
import { sourceOf } from './number-source.ts';
import { type Mention, mentionAt, readPage } from './text/mentions.ts';
import { placeOf, settledNumber, taggedNumbers } from './tied-numbers.ts';

export interface PageAudit {
  readonly file: SourceFile;
  readonly numbers: readonly AuditedNumber[];
}

const mostSources = 8;

/** @param files By default every page. Those with no numbers are left out. */
export async function auditGuide(
  snapshot: Snapshot,
  pacer = new Pacer(),
  files: readonly SourceFile[] = pageFiles(snapshot),
): Promise<PageAudit[]> {
  const audits: PageAudit[] = [];
  for (const file of files) {
    const numbers = await auditPage(snapshot, file, pacer);
    if (numbers.length > 0) audits.push({ file, numbers });
  }
  return audits;
}

/** In source order. The file may be a draft: it then takes the place of the saved page at its path. */
export async function auditPage(snapshot: Snapshot, file: SourceFile, pacer = new Pacer()): Promise<AuditedNumber[]> {
  await pacer.pause();
  const page = readPage(snapshot, file);
  const numbers = taggedNumbers(snapshot, page);
  for (const mention of page.mentions) if (!mention.isSpelt) numbers.push(await auditNumber(snapshot, mention, pacer));
  return numbers.sort((a, b) => a.start - b.start);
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
  const number = await auditNumber(snapshot, mention, pacer);
  const sources = number.source ? [number.source] : [];
  for (const claim of await (await matcherOf(snapshot, pacer)).rank(mention, pacer)) {
    if (sources.length === mostSources) break;
    const source = sourceOf(snapshot, mention.number, claim);
    if (source && !sources.some(({ expression }) => expression === source.expression)) sources.push(source);
  }
  return { number, sources };
}

async function auditNumber(snapshot: Snapshot, mention: Mention, pacer: Pacer): Promise<AuditedNumber> {
  const { setting, number } = mention;
  const settled = settledNumber(snapshot, mention);
  if (settled) return settled;
  const unknown: AuditedNumber = {
    ...placeOf(mention),
    verdict: 'unknown',
    confident: false,
    taggable: setting === 'plain',
    ruledOut: false,
  };
  if (!mayHaveSource(snapshot, mention)) return { ...unknown, incidental: isIncidental(snapshot, mention) };
  const judgement = await judge(await matcherOf(snapshot, pacer), mention, pacer);
  const source = judgement && sourceOf(snapshot, number, judgement.claim);
  if (!source) return unknown;
  const { confident } = judgement;
  return { ...unknown, verdict: source.agrees ? 'agrees' : 'stale', source, confident };
}
