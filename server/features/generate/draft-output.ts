/** What a template gives as an editor has it. */
import type { Steps } from '../../base/resumable.ts';
import type { SourceFile } from '../../game/files/source-file.ts';
import type { GenerateEntry } from '../../game/project/project.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { templateText } from './engine.ts';
import { type Output, outputOf, renderOutput } from './render-output.ts';

/** A problem in a partial or in the configuration is moved to the draft's first line, where its writer will see it. */
export function* draftOutput(snapshot: Snapshot, entry: GenerateEntry, draft: SourceFile): Steps<Output> {
  const saved = snapshot.files.get(draft.path);
  const isSaved = saved !== undefined && templateText(saved) === templateText(draft);
  const output = yield* isSaved ? outputOf(snapshot, entry).steps() : renderOutput(snapshot, entry, draft);
  const { problem } = output;
  if (!problem || problem.file === draft.path) return output;
  const message = `${problem.file}:${problem.line}: ${problem.message}`;
  return { problem: { ...problem, ...draft.locate(0), length: draft.lines.line(1).length, message } };
}
