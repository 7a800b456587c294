/** Checks one decision against the files as they are, and works out the edits of the text that it needs. */
import type { FactSource } from '../../../shared/page/write-fact.ts';
import type { Edit } from '../../../shared/repair/repair.ts';
import type { SourceFile } from '../../game/files/source-file.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { whyNotPage } from '../../guide/pages/page-file.ts';
import { entryAt, textFileAt } from '../audit/beside/attach.ts';
import { factsFileName } from '../audit/beside/facts-schema.ts';
import { factsFileOf } from '../audit/beside/read-facts.ts';
import { ruleOutEdit, tieEdit } from '../audit/edits.ts';
import { isDescriptionFile } from '../audit/text/descriptions.ts';
import { type Mention, readAllText } from '../audit/text/mentions.ts';
import { statementOf } from '../audit/text/statement-of.ts';
import { factOf } from '../audit/tied-numbers.ts';
import { judgeStatement } from '../facts/judge-statement.ts';
import { entryOwning, entryPrinting, generatedNotice } from '../generate/generated-files.ts';
import type { Accepted, Decision, Refused } from './decision.ts';

export interface Checked extends Pick<Accepted, 'decision' | 'result' | 'beside'> {
  readonly mention: Mention;
  /** Undefined for a number that is ruled out. A correction may have converted the one that was asked for. */
  readonly fact: FactSource | undefined;
  readonly edits: readonly Edit[];
}

/** Whether `protodata.yml` asks for this file's facts to go in the facts file. */
export function prefersBeside({ project }: Snapshot, path: string): boolean {
  return project.beside.some((folder) => folder === '' || `${path}/`.startsWith(`${folder}/`));
}

export function checkDecision(snapshot: Snapshot, decision: Decision): Checked | Refused {
  const refuse = (reason: string): Refused => ({ decision, result: 'refused', reason });
  const mention = numberAt(snapshot, decision);
  if (typeof mention === 'string') return refuse(mention);
  const { file } = mention.page;
  const printer = entryPrinting(snapshot, file, mention);
  if (printer) return refuse(`It is tied already: ${printer.template} prints it.`);
  const judged = judgeDecision(snapshot, decision, mention);
  if ('reason' in judged) return judged;
  const { fact, edits } = judged;
  const owner = edits.length > 0 && entryOwning(snapshot, file.path);
  if (owner) return refuse(generatedNotice(owner));
  const result = !fact ? 'ruled-out' : edits.length > 0 ? 'corrected' : 'tied';
  const checked = { decision, mention, fact, edits, result } as const;
  const entry = entryAt(snapshot, file, mention.start)?.entry;

  if (!entry && (mention.setting === 'fact' || mention.setting === 'ruled-out')) {
    const isSame = fact ? factOf(snapshot, mention)?.expression === fact.expression : mention.setting !== 'fact';
    if (isSame) return { ...checked, beside: false, result: edits.length > 0 ? result : 'unchanged' };
    return refuse(`It is in a [${mention.setting === 'fact' ? 'fact' : 'nofact'}] tag already: change that tag.`);
  }
  const wantsTag = !entry && !(decision.beside ?? prefersBeside(snapshot, file.path));
  const source = decision.expression === null ? undefined : { ...decision, expression: decision.expression };
  const tag =
    wantsTag &&
    (source
      ? tieEdit(snapshot, file, mention, { ...source, agrees: edits.length === 0 })
      : ruleOutEdit(snapshot, file, mention));
  if (tag) return { ...checked, beside: false, edits: [tag] };

  const [fault] = factsFileOf(snapshot).diagnostics;
  if (fault) return refuse(`First mend ${factsFileName}:${fault.line}: ${fault.message}`);
  const isSame = entry && JSON.stringify(entry.fact) === JSON.stringify(fact) && edits.length === 0;
  return { ...checked, beside: true, result: isSame ? 'unchanged' : result };
}

/** Returns the number that a decision is about, or else the reason why there is none. */
function numberAt(snapshot: Snapshot, { file: path, line, column, text }: Decision): Mention | string {
  const file = textFileAt(snapshot, path);
  const notText = file
    ? whyNotText(snapshot, file)
    : `${path} is not a page, a YAML file or a Fluent file of the project.`;
  if (!file || notText) return notText ?? '';
  const onLine = readAllText(snapshot, file)
    .mentions.map((mention) => ({ mention, at: file.locate(mention.start) }))
    .filter(({ at }) => at.line === line);
  const found = onLine.find(
    ({ mention, at }) => at.column <= column && column < at.column + mention.end - mention.start,
  );
  if (!found) {
    const others = onLine.map(({ mention, at }) => `${mention.number.text} at column ${at.column}`).join(', ');
    return `No number that a player reads is here.${others && ` This line has ${others}.`}`;
  }
  const typed = found.mention.number.text;
  return text === undefined || text === typed ? found.mention : `The number here is ${typed}, and not ${text}.`;
}

function whyNotText(snapshot: Snapshot, file: SourceFile): string | undefined {
  if (!isDescriptionFile(file)) return whyNotPage(snapshot, file);
  const { prototypes, locales } = snapshot.project.folders;
  const folder = file.path.endsWith('.yml') ? prototypes : locales;
  return `/${file.path}`.startsWith(folder ? `/${folder}/` : '/') ? undefined : `${file.path} is not in ${folder}/.`;
}

function judgeDecision(
  snapshot: Snapshot,
  decision: Decision,
  mention: Mention,
): Pick<Checked, 'fact' | 'edits'> | Refused {
  const { expression, within, is, correct, despite = [] } = decision;
  if (expression === null) return { fact: undefined, edits: [] };
  const refuse = (...sentences: (string | undefined)[]): Refused => ({
    decision,
    result: 'refused',
    reason: sentences.filter(Boolean).join(' '),
  });
  if (within !== undefined && is !== undefined) return refuse('A fact takes within or is, and not both.');
  const fact = { expression: expression.trim(), within, is };
  const isTied = (offset: number): boolean => entryAt(snapshot, mention.page.file, offset)?.entry.fact !== undefined;
  const { finding } = judgeStatement(snapshot, statementOf(mention, fact, isTied));
  if (!finding) return { fact, edits: [] };
  const { verdict, message, hint, doubt, repairs } = finding;
  if (verdict !== 'stale') return refuse(message, hint);
  const [repair] = repairs;
  if (!correct) return refuse(`${message}.`, doubt?.reason ?? (repair && 'Add --correct to correct the number.'));
  if (!repair?.edits.length || (doubt && !despite.includes(doubt.kind)))
    return { ...refuse(`${message}.`, doubt?.reason ?? hint), doubt: doubt?.kind };
  return { fact: repair.redeclared ?? fact, edits: repair.edits };
}
