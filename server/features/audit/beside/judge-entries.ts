/** Judges the facts that stand beside their text, and says which entries have lost their numbers. */
import { checkDiagnostic } from '../../../../shared/codes/checks.ts';
import type { Diagnostic, Fix } from '../../../../shared/diagnostic.ts';
import { excerpt } from '../../../../shared/page/page.ts';
import type { FactSource } from '../../../../shared/page/write-fact.ts';
import type { Span } from '../../../../shared/source-location.ts';
import type { SourceFile } from '../../../game/files/source-file.ts';
import type { Snapshot } from '../../../game/snapshot/snapshot.ts';
import { type Declaration, diagnosticOf, type Judgement, judgeDeclared } from '../../facts/judge-statement.ts';
import type { Mention } from '../text/mentions.ts';
import { scalarOffsets } from '../text/source-prose.ts';
import { statementOf } from '../text/statement-of.ts';
import { type Attached, attachmentsIn, type Detached, entriesFor } from './attach.ts';
import { readQuote } from './quote.ts';
import type { Entry } from './read-facts.ts';

export interface JudgedEntry extends Judgement {
  readonly entry: Entry;
  readonly fact: FactSource;
  readonly mention: Mention;
  readonly declaration: Declaration;
  /** A stale fact is reported at its number, and a faulty expression in the facts file. */
  readonly diagnostic: Diagnostic | undefined;
}

const maxCandidates = 5;

/** The facts of a saved file or a draft, in source order. */
export function judgeEntries(snapshot: Snapshot, file: SourceFile): JudgedEntry[] {
  const judged = attachmentsIn(snapshot, file).attached.flatMap((attached) => judgeEntry(snapshot, attached) ?? []);
  return judged.sort((a, b) => a.mention.start - b.mention.start);
}

/** Undefined for a number that is ruled out. */
export function judgeEntry(snapshot: Snapshot, { entry, spot: { mention }, how }: Attached): JudgedEntry | undefined {
  const { fact } = entry;
  if (!fact) return undefined;
  const { attached } = attachmentsIn(snapshot, mention.page.file);
  const isTied = (offset: number): boolean =>
    attached.some((other) => other.entry.fact && other.spot.mention.start === offset);
  const found = judgeDeclared(snapshot, statementOf(mention, fact, isTied));
  const judgement = how === 'guess' ? withDoubtOfPlace(found, entry) : found;
  const declaration = declarationOf(entry, mention);
  const diagnostic = diagnosticOf(judgement, declaration);
  const elsewhere =
    diagnostic?.file === mention.page.file.path
      ? { ...entry.node.location, message: 'The fact' }
      : { ...mention.page.file.locate(mention.start), message: 'The number' };
  const related = [...(diagnostic?.related ?? []), elsewhere];
  return { ...judgement, entry, fact, mention, declaration, diagnostic: diagnostic && { ...diagnostic, related } };
}

function withDoubtOfPlace(judgement: Judgement, { anchor }: Entry): Judgement {
  const { finding } = judgement;
  if (finding?.verdict !== 'stale') return judgement;
  const reason = `Both its words and its number have changed since it was tied, so see that this is still the same sentence: "${anchor.text}"`;
  const repairs = finding.repairs.map((repair) => ({ ...repair, safe: false }));
  return { ...judgement, finding: { ...finding, repairs, doubt: { kind: 'wording', reason } } };
}

function declarationOf({ node, fact }: Entry, mention: Mention): Declaration {
  const written = node.get('fact') ?? node;
  return {
    textFile: mention.page.file,
    textSpan: mention,
    expressionFile: node.file,
    expressionSpan({ start, end }: Span): Span {
      const offsets = scalarOffsets({ ...written, text: fact?.expression ?? '' });
      const first = offsets[start] ?? written.offset;
      return { start: first, end: Math.max(first, (offsets[end - 1] ?? first) + 1) };
    },
    redeclare({ expression, within, is }) {
      const old = fact?.expression ?? '';
      const offsets = scalarOffsets({ ...written, text: old });
      const [start = written.offset] = offsets;
      const isSimple =
        node.file.text.startsWith(old, start) && /^[\w.]*$/.test(expression.replace(/[[\]() */+-]/g, ''));
      const isSameOtherwise = within === fact?.within && is === fact?.is && /^[\w(]/.test(expression);
      if (!isSameOtherwise) return undefined;
      // Any other change might need other quotes in YAML, and is left to `tie`.
      return isSimple ? [{ start, end: start + old.length, text: expression }] : renamings(old, expression, offsets);
    },
  };
}

/** The edits to a scalar, however it is quoted, if two expressions differ only in their names. */
function renamings(old: string, expression: string, offsets: ArrayLike<number>): Fix['edits'] | undefined {
  const name = /[\p{L}_][\p{L}\p{N}_]*/gu;
  if (old.replace(name, 'a') !== expression.replace(name, 'a')) return undefined;
  const names = expression.match(name) ?? [];
  return [...old.matchAll(name)].flatMap(({ 0: was, index }, at) => {
    const [start = 0, last = 0, text = was] = [offsets[index], offsets[index + was.length - 1], names[at]];
    return text === was ? [] : { start, end: last + 1, text };
  });
}

/** @param file The one at that path, or a draft of it. Undefined if it is gone. */
export function detachedDiagnostics(snapshot: Snapshot, path: string, file: SourceFile | undefined): Diagnostic[] {
  const detached = file
    ? attachmentsIn(snapshot, file).detached
    : entriesFor(snapshot, path).map((entry) => ({ entry, candidates: [] }));
  return detached.map((lost) => detachedDiagnostic(lost, file));
}

function detachedDiagnostic({ entry, candidates }: Detached, file: SourceFile | undefined): Diagnostic {
  const { anchor, group, node, fact } = entry;
  const quoted = `${readQuote(anchor.text).number} in "${excerpt(anchor.text.replace(/[<>]/g, ''))}"`;
  const cause = !file
    ? `${group.file} is gone, or is not a page, a YAML file or a Fluent file`
    : candidates.length > 0
      ? `${file.path} has ${candidates.length} ${candidates.length === 1 ? 'number that might' : 'numbers that could'} be it`
      : `${file.path} has no such sentence${anchor.under ? ` under ${anchor.under}` : ''}`;
  const message = `The entry for ${quoted} has lost its number: ${cause}.`;
  const related = candidates
    .slice(0, maxCandidates)
    .map(({ mention }) => ({ ...mention.page.file.locate(mention.start), message: mention.sentence.trim() }));
  const hint = file
    ? `Quote the sentence as it now is, ${fact ? 'tie the number again with "protodata tie", ' : ''}or delete the entry.`
    : 'If the file was renamed, correct its path here. Otherwise delete its entries.';
  return checkDiagnostic('fact-detached', node.location, message, { hint, related });
}
