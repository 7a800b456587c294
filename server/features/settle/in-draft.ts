/** Settles one number beside its text for an editor, whose copy of that text may be unsaved. */
import { doubtKinds, type Edit } from '../../../shared/repair/repair.ts';
import type { Pacer } from '../../base/pacer.ts';
import type { SourceFile } from '../../game/files/source-file.ts';
import { nextSnapshot } from '../../game/snapshot/build-snapshot.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { factsFileName } from '../audit/beside/facts-schema.ts';
import type { Decision, Plan } from './decision.ts';
import { planDecisions } from './plan.ts';

export interface DraftPlan {
  /** The correction, if the number needs one. The editor makes it. */
  readonly edits: readonly Edit[];
  /** Undefined if the facts file has that entry already. */
  readonly facts: Plan['changes'][number] | undefined;
}

/**
 * The writer has seen any doubt about a correction, so none stops it.
 * @returns The edits, or else the reason why it can't be done.
 */
export async function planInDraft(
  snapshot: Snapshot,
  draft: SourceFile,
  offset: number,
  { expression, within }: Pick<Decision, 'expression' | 'within'>,
  pacer: Pacer,
): Promise<DraftPlan | string> {
  const { files } = snapshot;
  const isSaved = files.get(draft.path)?.text === draft.text;
  const withDraft = isSaved
    ? snapshot
    : await nextSnapshot(snapshot, files.withContents(new Map([[draft.path, draft.bytes]])));
  const decision = { ...draft.locate(offset), expression, within, beside: true, correct: true, despite: doubtKinds };
  const { outcomes, changes } = await pacer.run(planDecisions(withDraft, [decision]));
  if (outcomes[0]?.result === 'refused') return outcomes[0].reason;
  const changeOf = (path: string): DraftPlan['facts'] => changes.find((change) => change.path === path);
  return { edits: changeOf(draft.path)?.edits ?? [], facts: changeOf(factsFileName) };
}
