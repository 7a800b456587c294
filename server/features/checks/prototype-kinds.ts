/** Finds prototypes whose `type:` no C# class defines. */

import { cached } from '../../../shared/cache.ts';
import { checkDiagnostic } from '../../../shared/codes/checks.ts';
import type { Diagnostic } from '../../../shared/diagnostic.ts';
import { memoizeText } from '../../../shared/memoize.ts';
import { didYouMean, nearestNames } from '../../../shared/nearest-names.ts';
import { findPrototypeClass } from '../../game/components/registry.ts';
import { mentioning } from '../../game/csharp/file-index.ts';
import type { CSharpProgram } from '../../game/csharp/program.ts';
import { SourceCatalog } from '../../game/csharp/source-catalog.ts';
import { parseFile } from '../../game/csharp/syntax/parse-file.ts';
import type { SourceFile } from '../../game/files/source-file.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import type { Check } from './check.ts';
import { mostSearches } from './suggest.ts';

/** Its submodule is often empty. A newer engine may have more, so absence from here proves nothing. */
const engineKinds =
  'audioMetadata audioPreset entity entityCategory font lightMask shader soundCollection tileAlias uiTheme'.split(' ');

export const prototypeKinds: Check = {
  *project(snapshot) {
    const { csharp, prototypes } = snapshot;
    const isDefined = contentDefines(csharp);
    // Every game defines this one. Without it, the C# is not all here.
    if (!isDefined('guideEntry')) return;
    const known = [...engineKinds];
    const unknown: string[] = [];
    for (const kind of prototypes.kinds().filter((each) => !engineKinds.includes(each))) {
      (isDefined(kind) ? known : unknown).push(kind);
      yield;
    }
    for (const kind of unknown.slice(0, mostSearches)) yield* undefinedKind(snapshot, kind, known);
  },
};

function undefinedKind(snapshot: Snapshot, kind: string, known: readonly string[]): Diagnostic[] {
  const { csharp, prototypes } = snapshot;
  const engine = engineCatalog(snapshot);
  if (isIgnored(csharp, kind) || findPrototypeClass(engine, kind)) return [];
  const nearest = nearestNames(kind, known);
  const isSlip = nearest.some(({ length }) => Math.abs(length - kind.length) <= 2);
  const code = engine.files.length > 0 || isSlip ? 'prototype-kind-unknown' : 'prototype-kind-unconfirmed';
  const message =
    kind === 'guidebookComponent'
      ? 'The game does not know the prototype type "guidebookComponent".'
      : `No C# class of this checkout defines the prototype type "${kind}".`;
  const hint = kind === 'guidebookComponent' ? 'Move it to the declarations in protodata.yml.' : didYouMean(nearest);
  return prototypes
    .ofKind(kind)
    .map(({ own }) => checkDiagnostic(code, (own.get('type') ?? own).location, message, { length: kind.length, hint }));
}

const contentDefines = cached((csharp: CSharpProgram) =>
  memoizeText((kind) => !!(findPrototypeClass(csharp.server, kind) ?? findPrototypeClass(csharp.client(), kind))),
);

const engineCatalog = cached(
  ({ files }: Snapshot) => new SourceCatalog(files.list('RobustToolbox', '.cs', ['bin', 'obj', '.git']), parseFile),
);

/** The game can be told to skip a type that has no class. */
function isIgnored({ folders }: CSharpProgram, kind: string): boolean {
  const tells = ({ text }: SourceFile): boolean => text.includes('RegisterIgnore') && text.includes(`"${kind}"`);
  return folders.some(({ files }) => mentioning(files, 'RegisterIgnore').some(tells));
}
