/** What completion asks the server. Each answer is kept until the project reloads. */
import type { PrototypeDetails, PrototypeList, Vocabulary } from '../../../../shared/protocol/desk.ts';
import { contentVersion, localised } from '../../store.ts';
import { apiPath } from '../addresses.ts';
import { ask } from '../ask.ts';

const answers = new Map<string, Promise<unknown>>();

contentVersion.subscribe(() => answers.clear());

export const askVocabulary = (): Promise<Vocabulary | undefined> => kept('desk/vocabulary');

export const askPrototypes = (): Promise<PrototypeList | undefined> => kept('desk/prototypes');

export const askPrototype = (id: string): Promise<PrototypeDetails | undefined> =>
  kept(apiPath('desk', 'prototypes', id));

/** With no answer there is simply nothing to offer. */
function kept<Answer>(path: string): Promise<Answer | undefined> {
  const key = localised(path);
  const answer = answers.get(key) ?? ask(key).catch(() => void answers.delete(key));
  answers.set(key, answer);
  return answer as Promise<Answer | undefined>;
}
