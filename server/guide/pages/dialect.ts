/** The checkout's dialect of the page language: today's game's, then what its C# says, then what `protodata.yml` says. */

import { guideDiagnostic } from '../../../shared/codes/guide.ts';
import type { Diagnostic } from '../../../shared/diagnostic.ts';
import { type ControlSignature, type Dialect, type Grammar, todaysGrammar } from '../../../shared/page/dialect.ts';
import type { DialectConfig } from '../../game/project/config-schema.ts';
import { shared } from '../../game/reads/shared.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { clientFacts } from '../dialect/client-code.ts';

/** Those of our tags that the game's content defines. The engine has had the others for as long as it has had tags. */
const contentTags = ['keybind', 'mono', 'protodata', 'scramble', 'textlink'];

export const dialectOf: (snapshot: Snapshot) => Dialect = shared(
  (snapshot: Snapshot): Dialect => ({ ...grammarOf(snapshot), tags: tagsOf(snapshot), controls: controlsOf(snapshot) }),
);

/** Equal for equal dialects, whichever snapshots they are of. */
export const dialectKey: (snapshot: Snapshot) => string = shared((snapshot: Snapshot) =>
  JSON.stringify(dialectOf(snapshot)),
);

/** One note, at the first rule of the game's parser that we don't recognise. */
export function dialectDiagnostics(snapshot: Snapshot): Diagnostic[] {
  const unrecognised = clientFacts(snapshot).parserRules?.unrecognised;
  if (!unrecognised) return [];
  const message = `The game's page parser has ${unrecognised.what} that is not recognised, so the game may read some pages differently.`;
  return [guideDiagnostic('dialect-rule-unknown', unrecognised.at, message)];
}

function grammarOf(snapshot: Snapshot): Grammar {
  const found = clientFacts(snapshot).parserRules?.grammar ?? todaysGrammar;
  const { comments, hyphensInComments, headingLevels, subLists } = snapshot.project.dialect;
  return {
    comments: comments ?? found.comments,
    hyphensInComments: hyphensInComments ?? found.hyphensInComments,
    headingLevels: headingLevels ?? found.headingLevels,
    subLists: subLists ?? found.subLists,
  };
}

function tagsOf(snapshot: Snapshot): Dialect['tags'] {
  const handled = new Set(clientFacts(snapshot).tags);
  // C# with none of the content's tags is not the whole client, and says nothing of what the game lacks.
  const lacking = contentTags.some((name) => handled.has(name)) ? contentTags.filter((name) => !handled.has(name)) : [];
  const found = [...[...handled].map((name) => [name, true]), ...lacking.map((name) => [name, false])];
  return { ...Object.fromEntries(found), ...snapshot.project.dialect.tags };
}

function controlsOf(snapshot: Snapshot): Dialect['controls'] {
  const found = clientFacts(snapshot).signatures;
  const configured = Object.entries(snapshot.project.dialect.controls ?? {}).map(([name, given]) => [
    name,
    signatureOf(given),
  ]);
  return Object.fromEntries([...found, ...configured]);
}

function signatureOf({
  arguments: given = {},
  required = [],
}: NonNullable<DialectConfig['controls']>[string]): ControlSignature {
  const types = new Map([...required.map((name) => [name, 'text'] as const), ...Object.entries(given)]);
  return {
    arguments: [...types].map(([name, type]) => ({ name, type, required: required.includes(name) })),
    others: 'ignored',
  };
}
