/** All that the audit view can ask: it follows the audit, previews and makes decisions, and takes them back. */
import { randomUUID } from 'node:crypto';
import type * as Protocol from '../../../shared/protocol/desk-review.ts';
import { Pacer } from '../../base/pacer.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { likelySources } from '../audit/audit.ts';
import { factsFileName } from '../audit/beside/facts-schema.ts';
import { Refusal } from '../desk/refusal.ts';
import { applyDecisions } from '../settle/apply.ts';
import { comparedSource } from '../settle/carry-verdicts.ts';
import { reopenNumbers, tagRemovals } from '../settle/reopen.ts';
import { type Receipt, receiptFor, takeBack } from '../settle/take-back.ts';
import { checkChoices, filesReadBy, numberAt, previewChoices, resultsOf, type ShownNumber } from './choices.ts';
import { findSources } from './find-sources.ts';
import { likeNumbers } from './like-numbers.ts';
import { RunningAudit } from './running-audit.ts';

/** A project that follows its files. */
export interface Project {
  readonly snapshot: Snapshot;
  /** Resolves once `snapshot` shows these files as they are on disk. */
  refresh(paths: readonly string[]): Promise<void>;
}

/** How many steps can be undone. Each holds the old and the new text of its files. */
const maxSteps = 100;

export class Review {
  readonly audit: RunningAudit;
  private readonly steps = new Map<string, Receipt>();
  private lastWrite: Promise<unknown> = Promise.resolve();

  constructor(private readonly project: Project) {
    this.audit = new RunningAudit(() => project.snapshot);
  }

  /** The likeliest sources of a number, or with a query those that a search finds. */
  async sources(ref: Protocol.NumberRef, query: string | undefined, pacer: Pacer): Promise<Protocol.FoundSources> {
    const { mention } = this.numberAt(ref);
    if (query !== undefined) return findSources(this.audit.basis, mention, query, pacer);
    const at = this.audit.matchedAt(ref.file, ref.index);
    const found = at && (await likelySources(at.snapshot, at.file, at.offset, pacer));
    // The number may have been corrected since it was matched.
    return {
      sources: found?.sources.flatMap((source) => comparedSource(this.audit.basis, mention, source) ?? []) ?? [],
    };
  }

  async like(choice: Protocol.Choice, pacer: Pacer): Promise<Protocol.LikeNumbers> {
    const files = this.audit.paths().flatMap((path) => this.audit.shown(path) ?? []);
    const { mention, number } = this.numberAt(choice);
    const example = { mention, inferred: number.source, chosen: choice.source };
    return pacer.run(likeNumbers(this.project.snapshot, files, example));
  }

  async preview(choices: Protocol.Choices, pacer: Pacer): Promise<Protocol.Preview> {
    const { snapshot } = this.project;
    return { results: await pacer.run(previewChoices(snapshot, checkChoices(snapshot, this.audit, choices))) };
  }

  decide(choices: Protocol.Choices): Promise<Protocol.Decided> {
    return this.inTurn(async (pacer) => {
      // The watcher may not have told of a change yet, so every file that the decisions rest on is read again.
      await this.project.refresh(await pacer.run(filesReadBy(this.project.snapshot, choices.choices)));
      const { snapshot } = this.project;
      const checked = checkChoices(snapshot, this.audit, choices);
      const decisions = checked.filter((each) => 'expression' in each);
      const plan = await applyDecisions(snapshot, decisions, pacer);
      const step = plan.changes.length > 0 ? this.remember(await pacer.run(receiptFor(snapshot, plan))) : undefined;
      const written = plan.changes.map(({ path }) => path);
      const files = await this.follow(
        snapshot,
        written,
        choices.choices.map(({ file }) => file),
        pacer,
      );
      return { results: resultsOf(checked, plan.outcomes), files, step };
    });
  }

  undo(step: string): Promise<Protocol.Undone> {
    return this.inTurn(async (pacer) => {
      const receipt = this.steps.get(step);
      if (!receipt) throw new Refusal('missing', 'The server no longer remembers this step.');
      const concerned = receipt.numbers.map(({ path }) => path);
      await this.project.refresh([factsFileName, ...concerned]);
      const { snapshot } = this.project;
      const taken = await takeBack(snapshot, receipt);
      if (typeof taken === 'string') throw new Refusal('unwritable', taken);
      if (taken.left === 0) this.steps.delete(step);
      return { files: await this.follow(snapshot, taken.paths, concerned, pacer), left: taken.left };
    });
  }

  /** Unties a number, or brings back one that was ruled out, whenever that was decided. */
  reopen(ref: Protocol.NumberRef): Promise<Protocol.Undone> {
    return this.inTurn(async (pacer) => {
      await this.project.refresh([factsFileName, ref.file]);
      const { snapshot } = this.project;
      const { mention } = this.numberAt(ref);
      const written = await reopenNumbers(snapshot, [{ mention, edits: tagRemovals(snapshot, mention) }]);
      if (typeof written === 'string') throw new Refusal('unwritable', written);
      if (written.length === 0) throw new Refusal('unwritable', 'No tag or entry settles this number by itself.');
      return { files: await this.follow(snapshot, written, [ref.file], pacer), left: 0 };
    });
  }

  private numberAt(ref: Protocol.NumberRef): ShownNumber {
    const found = numberAt(this.audit, ref);
    if (!found) throw new Refusal('conflict', `${ref.file} has changed since it was audited.`);
    return found;
  }

  private async follow(
    before: Snapshot,
    written: readonly string[],
    concerned: readonly string[],
    pacer: Pacer,
  ): Promise<Protocol.ReviewedFile[]> {
    await this.project.refresh(written);
    return this.audit.followDecisions(before, concerned, pacer);
  }

  private remember(receipt: Receipt): string {
    const step = randomUUID();
    this.steps.set(step, receipt);
    for (const old of [...this.steps.keys()].slice(0, -maxSteps)) this.steps.delete(old);
    return step;
  }

  /** One write at a time. A write is finished even if whoever asked for it has gone. */
  private inTurn<Result>(write: (pacer: Pacer) => Promise<Result>): Promise<Result> {
    const result = this.lastWrite.then(() => write(new Pacer()));
    this.lastWrite = result.catch(() => undefined);
    return result;
  }
}
