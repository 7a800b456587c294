import type { Steps } from '../../../base/resumable.ts';
import type { NameIfPlain } from '../../../base/store/plain.ts';
import { recorded } from '../../../game/reads/recorded.ts';
import type { Snapshot } from '../../../game/snapshot/snapshot.ts';
import { type Mention, type MentionKey, mentionByKey } from './mentions.ts';

/** `recorded`, for a function of one number. A draft is not in the snapshot, so its results are worked out each time. */
export function recordedForMention<Result>(
  name: NameIfPlain<Result>,
  compute: (snapshot: Snapshot, mention: Mention) => Steps<Result>,
): (snapshot: Snapshot, mention: Mention | MentionKey) => Steps<Result> {
  const byKey = recorded<unknown, MentionKey>(String(name), (snapshot, key) => {
    const mention = mentionByKey(snapshot, key);
    return mention && compute(snapshot, mention);
  });
  return (snapshot, mention) => {
    if (!('page' in mention)) return byKey.steps(snapshot, mention) as Steps<Result>;
    const { file } = mention.page;
    const isSaved = snapshot.reads.real.files.get(file.path) === file;
    return isSaved ? (byKey.steps(snapshot, [file.path, mention.index]) as Steps<Result>) : compute(snapshot, mention);
  };
}
