/**
 * Finds what a fact's prototype, member or key was renamed to.
 *
 * With the revision before the change, a renaming shows: one name went, and another came that is the same thing. That
 * can be certain, and then `--fix` follows it. From today's files alone there are only likely successors: a prototype
 * that a map migration or a display name points to, or a sibling with which the fact holds. Of those, only a change of
 * letter case is certain.
 */
import { cached } from '../../../shared/cache.ts';
import type { ExpressionProblem } from '../../../shared/expressions/problem.ts';
import { groupBy } from '../../../shared/group-by.ts';
import { memoizeText } from '../../../shared/memoize.ts';
import { isUnknown } from '../../../shared/value.ts';
import type { ExpressionChild } from '../../game/expressions/children.ts';
import { evaluate } from '../../game/expressions/evaluate.ts';
import { displayName } from '../../game/locale/display-name.ts';
import type { Prototype } from '../../game/prototypes/prototype.ts';
import { question } from '../../game/reads/recorded.ts';
import { ownLocale } from '../../game/snapshot/cultures.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { plainValue } from '../../game/yaml/check-schema.ts';
import { YamlMap } from '../../game/yaml/nodes.ts';
import { parseYaml } from '../../game/yaml/parse-yaml.ts';
import { compareFact } from './compare-fact.ts';
import { evaluateFact } from './evaluate-fact.ts';
import { invariantText } from './fact-value.ts';
import { type MissingName, missingNameAt, ownerType, siblingsOf } from './missing-name.ts';
import type { Finding, Passage, Statement } from './statement.ts';

interface Successor {
  readonly name: string;
  /** Why this one, as the end of a sentence. */
  readonly reason: string;
  readonly isCertain: boolean;
}

interface Search {
  readonly snapshot: Snapshot;
  readonly statement: Statement;
  readonly missing: MissingName;
  readonly siblings: readonly ExpressionChild[];
}

/** More siblings than this are not each tried for their value. */
const maxTried = 100;

/**
 * Adds the successor of a missing name to a finding's hint and repairs, if there is one.
 * @param before The project at a revision, if one is being compared.
 */
export function withSuccessor(snapshot: Snapshot, statement: Statement, finding: Finding, before?: Snapshot): Finding {
  const { expression, within, is } = statement;
  const { problem } = evaluateFact(snapshot, expression);
  const missing = problem && missingNameAt(expression, problem.span);
  if (!missing) return finding;
  const {
    passage: { text, language },
    span,
  } = statement;
  const successor = before
    ? renamedSince(searchFor(snapshot, statement, missing), before)
    : successorToday(snapshot, { expression, within, is, span, passage: { text, language }, problem });
  if (!successor) return finding;
  const { name, reason, isCertain } = successor;
  const redeclared = { expression: missing.replacedBy(name), within, is };
  const others = finding.repairs
    .filter(({ title }) => title !== `Write ${name}`)
    .map((repair) => ({ ...repair, safe: false }));
  const guesses = problem.nearest.length > 0 && !problem.nearest.includes(name) && !before ? ` ${finding.hint}` : '';
  return {
    ...finding,
    hint: `${missing.name} ${isCertain ? 'is now' : 'may now be'} ${name}, ${reason}.${guesses}`,
    repairs: [{ title: `Write ${name}`, edits: [], redeclared, safe: isCertain }, ...others],
  };
}

function searchFor(snapshot: Snapshot, statement: Statement, missing: MissingName): Search {
  return { snapshot, statement, missing, siblings: siblingsOf(snapshot, missing) };
}

type PlainStatement = Omit<Statement, 'passage'> & { readonly passage: Pick<Passage, 'text' | 'language'> };

/** It may look at every prototype, and a page that asks must depend only on the answer. */
const successorToday = question(
  'successor',
  (snapshot: Snapshot, { problem, ...plain }: PlainStatement & { readonly problem: ExpressionProblem }) => {
    const statement = { ...plain, passage: { ...plain.passage, sourceSpan: () => undefined } };
    const missing = missingNameAt(plain.expression, problem.span);
    return missing && likelySuccessor(searchFor(snapshot, statement, missing), problem.nearest);
  },
);

function renamedSince(search: Search, before: Snapshot): Successor | undefined {
  const { snapshot, statement, missing, siblings } = search;
  const oldValue = valueText(before, statement.expression);
  const oldSiblings = siblingsOf(before, missing);
  const old = oldSiblings.find(({ name }) => name === missing.name);
  const [oldNames, names] = [new Set(oldSiblings.map(({ name }) => name)), new Set(siblings.map(({ name }) => name))];
  if (!old || oldValue === undefined) return undefined;
  const came = [...names].filter((name) => !oldNames.has(name));
  const went = [...oldNames].filter((name) => !names.has(name));
  const valueWith = memoizeText((name) => [valueText(snapshot, missing.replacedBy(name))]);
  const keepsValue = (name: string): boolean => valueWith(name)[0] === oldValue;

  const prototype = old.role === 'prototype' ? before.prototypes.get(missing.owner, missing.name) : undefined;
  if (prototype) {
    const sameIn = (side: Snapshot, ids: readonly string[], describe: Describe): string[] =>
      ids.filter((id) => {
        const other = side.prototypes.get(prototype.kind, id);
        return other && describe(side, other) !== '' && describe(side, other) === describe(before, prototype);
      });
    for (const [describe, reason] of likenesses) {
      const [name, another] = sameIn(snapshot, came, describe).filter((id) => valueWith(id)[0] !== undefined);
      if (!name || another) continue;
      // The successor is not certain where two removed prototypes fit it, or many share a name such as "magazine".
      const rivals =
        describe === displayName ? idsNamed(before, prototype.kind, displayName(before, prototype), true) : went;
      return { name, reason, isCertain: sameIn(before, rivals, describe).length === 1 };
    }
  }
  const working = came.length <= maxTried ? came.filter((name) => valueWith(name)[0] !== undefined) : [];
  const [name, another] = working.some(keepsValue) ? working.filter(keepsValue) : working;
  if (!name || another) return undefined;
  if (!keepsValue(name)) return prototype ? undefined : { name, reason: 'which is new there', isCertain: false };
  // A member that was removed while another was added may have an equal value by chance, but hardly the same place too.
  const inItsPlace = siblings[oldSiblings.indexOf(old)];
  const isSameMember =
    inItsPlace?.name === name &&
    inItsPlace.type === old.type &&
    ownerType(before, missing) === ownerType(snapshot, missing);
  const isOnlyChange = came.length === 1 && went.length === 1 && (old.role !== 'member' || isSameMember);
  const isCertain = isOnlyChange && isGoneEverywhere(search, old, before);
  return { name, reason: 'which is new and gives the same value', isCertain };
}

type Describe = (snapshot: Snapshot, prototype: Prototype) => string;

const likenesses: readonly [Describe, string][] = [
  [(_, { own }) => JSON.stringify(plainValue(own, new Set([own.get('id')]))), 'which is new and has the same fields'],
  [displayName, 'which is new and has the same name'],
];

/** A mob that deals Slash in place of Blunt has a different attack. Blunt was not renamed, since it still exists. */
function isGoneEverywhere({ snapshot, statement }: Search, { name, role }: ExpressionChild, before: Snapshot): boolean {
  const isId = ({ prototypes }: Snapshot): boolean => prototypes.kinds().some((kind) => prototypes.get(kind, name));
  if (role === 'prototype') return false;
  if (role === 'component')
    return !snapshot.prototypes.usedComponents().has(name) && !snapshot.components.component(name);
  // Where no C# says what a name is, the text's use of it is the only sign that it means something to readers.
  const isQuoted = statement.passage.text.toLowerCase().includes(name.toLowerCase());
  if (role === 'member') return snapshot.project.kind === 'game' || !(isId(snapshot) || isQuoted);
  return isId(before) && !isId(snapshot) && !isQuoted;
}

function likelySuccessor(
  { snapshot, statement, missing, siblings }: Search,
  nearest: readonly string[],
): Successor | undefined {
  const names = siblings.map(({ name }) => name).filter((name) => name !== missing.name);
  const works = (name: string): boolean => valueText(snapshot, missing.replacedBy(name)) !== undefined;
  const holds = (name: string): boolean => {
    const expression = missing.replacedBy(name);
    return !compareFact({ ...statement, expression }, evaluate(snapshot, expression, { locale: ownLocale(snapshot) }));
  };
  const only = (candidates: readonly string[], reason: string, isCertain = false): Successor | undefined =>
    candidates[0] !== undefined && candidates.length === 1 ? { name: candidates[0], reason, isCertain } : undefined;
  const inOtherCase = names.filter((name) => name.toLowerCase() === missing.name.toLowerCase());
  const respelt =
    inOtherCase.length === 1 ? only(inOtherCase.filter(holds), 'in another letter case', true) : undefined;
  if (respelt) return respelt;
  if (siblings[0]?.role === 'prototype') {
    const { owner: kind, name: id } = missing;
    const named = (text: string, isWhole: boolean): string[] =>
      idsNamed(snapshot, kind, text, isWhole).slice(0, maxTried);
    // A translation of the old id is often left behind.
    const oldName = snapshot.locales.localiser().tryMessage(`ent-${id}`) ?? id;
    return (
      only(
        kind === 'entity' ? migrationsOf(snapshot, id).filter(works) : [],
        "which the maps' migration puts in its place",
      ) ??
      only(named(oldName, true).filter(works), 'which has that name') ??
      only(named(statement.passage.text, false).filter(holds), 'which the text names and with which the fact holds')
    );
  }
  // If a similar name makes the fact hold, this is a typing mistake, which the hint already names.
  if (names.length > maxTried || nearest.some(holds)) return undefined;
  const working = names.filter(works);
  return (
    only(working.filter(holds), 'with which the fact holds') ??
    (siblings[0]?.role === 'key' ? only(working, 'the only key there that fits') : undefined)
  );
}

/** Undefined if the expression is invalid, or its value unknown. */
function valueText(snapshot: Snapshot, expression: string): string | undefined {
  const { value } = evaluate(snapshot, expression, { locale: ownLocale(snapshot) });
  return isUnknown(value) ? undefined : invariantText(value);
}

/** The prototypes whose display name is this text, or stands in it. Spaces and letter case don't count. */
function idsNamed(snapshot: Snapshot, kind: string, text: string, isWhole: boolean): string[] {
  const letters = folded(text);
  const fits = (name: string): boolean => (isWhole ? name === letters : name.length > 3 && letters.includes(name));
  return [...idsByName(snapshot)(kind)].flatMap(([name, found]) => (fits(name) ? found.map(({ id }) => id) : []));
}

const idsByName = cached((snapshot: Snapshot) =>
  memoizeText((kind) => groupBy(snapshot.prototypes.ofKind(kind), (each) => folded(displayName(snapshot, each)))),
);

function folded(text: string): string {
  return text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
}

/** The game swaps old entity ids for new ones when it loads a map. The new one need not be the same thing. */
function migrationsOf({ files, project }: Snapshot, id: string): string[] {
  const file = files.get(`${project.folders.resources}/migration.yml`);
  const [table] = file?.text.includes(id) ? parseYaml(file).documents : [];
  const successor = table instanceof YamlMap ? table.text(id) : undefined;
  return successor ? [successor] : [];
}
