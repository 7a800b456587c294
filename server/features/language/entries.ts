/** What the facts file says of a text, as an editor shows it. */
import { settleDiagnostics } from '../../../shared/codes/settle-diagnostics.ts';
import type { Diagnostic } from '../../../shared/diagnostic.ts';
import type { BesideMark, Settled } from '../../../shared/protocol/language.ts';
import type { Pacer } from '../../base/pacer.ts';
import type { Steps } from '../../base/resumable.ts';
import { attachmentsIn, entriesByPath, textFileAt } from '../audit/beside/attach.ts';
import { detachedDiagnostics, judgeEntry } from '../audit/beside/judge-entries.ts';
import { factsFileOf } from '../audit/beside/read-facts.ts';
import { Refusal } from '../desk/refusal.ts';
import { writeChange } from '../settle/apply.ts';
import type { Decision } from '../settle/decision.ts';
import { planInDraft } from '../settle/in-draft.ts';
import type { EditedProject } from './edited-project.ts';
import type { PageDocument } from './page-document.ts';

/** Nothing in the text shows that these numbers are settled, so an editor marks them. */
export function* besideMarks({ snapshot, file }: PageDocument): Steps<BesideMark[]> {
  const marks: BesideMark[] = [];
  for (const attached of attachmentsIn(snapshot, file).attached) {
    const { start, end } = attached.spot.mention;
    marks.push({ start, end, verdict: judgeEntry(snapshot, attached)?.verdict ?? 'ruled-out' });
    yield;
  }
  return marks;
}

/** The faults of the facts file itself, and the entries that the text, as the editor has it, has lost. */
export function* factsFileProblems({ snapshot, drafts }: EditedProject): Steps<Diagnostic[]> {
  const found = [...factsFileOf(snapshot).diagnostics];
  for (const path of entriesByPath(snapshot).keys()) {
    found.push(...detachedDiagnostics(snapshot, path, drafts.get(path) ?? textFileAt(snapshot, path)));
    yield;
  }
  return settleDiagnostics(snapshot.project.severities, found);
}

/** Writes the facts file at once, and gives the edits that the draft needs. */
export async function settleBeside(
  { snapshot, file }: PageDocument,
  offset: number,
  decision: Pick<Decision, 'expression' | 'within'>,
  pacer: Pacer,
): Promise<Settled> {
  const plan = await planInDraft(snapshot, file, offset, decision, pacer);
  if (typeof plan === 'string') throw new Refusal('unwritable', plan);
  const fault = plan.facts && (await writeChange(snapshot.files, plan.facts));
  if (fault) throw new Refusal('failed', `Left ${plan.facts?.path} as it was: ${fault}.`);
  return { edits: [...plan.edits] };
}
