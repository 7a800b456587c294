/** Whether each fact of a page holds, and where its value comes from. */
import type { FactVerdicts } from '../../../shared/protocol/desk-values.ts';
import { SourceFile } from '../../game/files/source-file.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { judgeFacts } from '../facts/judge-facts.ts';

const mostOrigins = 6;

/** @param source A page's text, saved or not. */
export function factVerdicts(snapshot: Snapshot, source: string): FactVerdicts {
  const file = SourceFile.fromText('scratch', source);
  const facts = judgeFacts(snapshot, file).map(({ fact, verdict, valueText, diagnostics, origins }) => {
    const { expression, text, within, is, start } = fact;
    const message = diagnostics[0]?.message;
    const at = file.locate(start);
    return { expression, text, within, is, verdict, valueText, message, at, origins: origins().slice(0, mostOrigins) };
  });
  return { facts };
}
