/** Whether each fact of a page holds, and where its value comes from. */
import type { FactVerdicts } from '../../../shared/protocol/desk-values.ts';
import type { Steps } from '../../base/resumable.ts';
import { SourceFile } from '../../game/files/source-file.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { factsIn, judgeFact } from '../facts/judge-facts.ts';

const mostOrigins = 6;

/** @param source A page's text, saved or not. */
export function* factVerdicts(snapshot: Snapshot, source: string): Steps<FactVerdicts> {
  const file = SourceFile.fromText('scratch', source);
  const facts: FactVerdicts['facts'] = [];
  for (const fact of factsIn(snapshot, file)) {
    const { verdict, valueText, diagnostics, origins } = judgeFact(snapshot, file, fact);
    const { expression, text, within, is, start } = fact;
    const evidence = { message: diagnostics[0]?.message, origins: origins().slice(0, mostOrigins) };
    facts.push({ expression, text, within, is, at: file.locate(start), verdict, valueText, ...evidence });
    yield;
  }
  return { facts };
}
