/**
 * How likely it is that some words are stale. Each kind of evidence has a weight, in log-odds, which is multiplied by
 * how much of it there is. Nothing here depends on the size of the change, so the bar is the same for a merge as for
 * one line. The weights were set by hand, against the labelled ranges of history in tools/score/labels/ranges.
 */

const kinds = {
  // Do the words mean this thing?
  subject: { weight: 2.3, words: 'it stands under that prototype' },
  onPage: { weight: 1.5, words: 'the page shows that prototype' },
  subjectNamed: { weight: 1.5, words: 'the sentence or its heading names that prototype' },
  ingredients: { weight: 3, words: "the text lists the recipe's ingredients" },
  longName: { weight: 2.5, words: 'the name is too long to be there by chance' },
  setApart: { weight: 1.5, words: 'it is capitalised like a name, or stands alone' },
  partOfName: { weight: -1, words: 'it is only one word of the name' },
  commonWords: { weight: -1.2, words: "the game's other text still uses these words" },
  rival: { weight: -5, words: 'something like it still has this name' },
  // Are they wrong now?
  replaced: { weight: 1, words: 'something else has taken its place' },
  stillFits: { weight: -4, words: 'the new name still has these words' },
  sharedNewName: { weight: -3, words: 'many things have the new name, so the game labels them as it runs' },
  description: { weight: -0.7, words: 'descriptions name things loosely' },
  ownDescription: { weight: -2, words: 'a description may call its subject by other words' },
  newNameTyped: { weight: -4, words: 'the text has the new name as well' },
  newlyTyped: { weight: -0.7, words: 'the change itself typed this sentence' },
} as const;

/** Most words that happen to be a changed name are not about it. */
const priorLogOdds = -2;

/** How much there is of each kind. `true` counts as 1. */
export type Evidence = { readonly [Kind in keyof typeof kinds]?: number | boolean };

export function probabilityOf(evidence: Evidence): number {
  const logOdds = termsOf(evidence).reduce((sum, { term }) => sum + term, priorLogOdds);
  return 1 / (1 + Math.exp(-logOdds));
}

/** The evidence that speaks for it, the strongest first. */
export function reasonsOf(evidence: Evidence): string[] {
  return termsOf(evidence)
    .filter(({ term }) => term >= 1)
    .sort((a, b) => b.term - a.term)
    .map(({ words }) => words);
}

function termsOf(evidence: Evidence): { term: number; words: string }[] {
  return Object.entries(kinds).map(([kind, { weight, words }]) => ({
    term: weight * Number(evidence[kind as keyof Evidence] ?? 0),
    words,
  }));
}
