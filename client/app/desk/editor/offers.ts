/** The makings of a list of completions. */
import { type Completion, pickedCompletion, startCompletion } from '@codemirror/autocomplete';
import type { Span } from '../../../../shared/source-location.ts';
import { data } from '../../store.ts';
import { fold, type Match, searchPrototypes, wordsOf } from '../values/prototype-search.ts';
import { askPrototypes } from './project-names.ts';

const mostEntities = 60;

/**
 * Replaces a span with `before` and `after`, and leaves the cursor between them.
 * @param goesOn Whether to offer what comes next at once.
 */
export function writes({ start, end }: Span, before: string, after = '', goesOn = false): Completion['apply'] {
  return (view, completion) => {
    view.dispatch({
      changes: { from: start, to: end, insert: before + after },
      selection: { anchor: start + before.length },
      annotations: pickedCompletion.of(completion),
      userEvent: 'input.complete',
      scrollIntoView: true,
    });
    if (goesOn) startCompletion(view);
  };
}

/** Those that hold every typed word, in their order, but with any that start so first. */
export function matching(typed: string, options: readonly Completion[], inDetail = false): Completion[] {
  const words = wordsOf(typed);
  const starts = ({ label }: Completion): number =>
    Number(fold(label).startsWith(fold(typed))) + Number(label === typed);
  return options
    .filter(({ label, detail }) => words.every((word) => fold(inDetail ? `${label} ${detail}` : label).includes(word)))
    .sort((a, b) => starts(b) - starts(a));
}

export async function entityOffers(
  typed: string,
  apply: (entity: Match) => Completion['apply'],
): Promise<Completion[]> {
  const list = await askPrototypes();
  const matches = list ? searchPrototypes(list, data.value ?? {}, typed).slice(0, mostEntities) : [];
  return matches.map((entity) => ({
    label: entity.id,
    detail: entity.suffix ? `${entity.name} (${entity.suffix})` : entity.name,
    apply: apply(entity),
  }));
}
