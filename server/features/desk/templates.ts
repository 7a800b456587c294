/** Editing a template: its source, and what a draft of it would give. A template is named by the output that it writes. */
import type { TemplateList, TemplatePreview } from '../../../shared/protocol/desk-templates.ts';
import type { Pacer } from '../../base/pacer.ts';
import { SourceFile } from '../../game/files/source-file.ts';
import type { GenerateEntry } from '../../game/project/project.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { draftOutput } from '../generate/draft-output.ts';
import { entryOwning } from '../generate/generated-files.ts';
import { isPageOutput } from '../generate/output-kinds.ts';
import { holds } from '../generate/stale-outputs.ts';
import { writeOutputs } from '../generate/write-outputs.ts';
import { type PageSource, readSource } from './page-source.ts';
import { Refusal } from './refusal.ts';
import { entryIds } from './value-uses.ts';

export function templateList(snapshot: Snapshot): TemplateList {
  const pages = entryIds(snapshot);
  return {
    templates: snapshot.project.generate.map(({ template, output }) => ({ template, output, page: pages.get(output) })),
  };
}

/** The configuration could name any file as a template, and the editor must not become a way to write to it. */
export function readTemplateSource(snapshot: Snapshot, output: string): PageSource {
  const { template } = entryFor(snapshot, output);
  const isTemplate = (path: string): boolean => path.endsWith('.liquid') && !/(^|\/)\./.test(path);
  const refusal = new Refusal(
    'forbidden',
    `${template} can't be edited here: it is not a .liquid file of the project.`,
  );
  return readSource(snapshot, template, (realPath) => isTemplate(template) && isTemplate(realPath), refusal);
}

export async function previewTemplate(
  snapshot: Snapshot,
  output: string,
  source: string,
  pacer: Pacer,
): Promise<TemplatePreview> {
  const entry = entryFor(snapshot, output);
  const { text, problem } = await pacer.run(draftOutput(snapshot, entry, SourceFile.fromText(entry.template, source)));
  const file = snapshot.files.get(output);
  const isCurrent = file !== undefined && text !== undefined && holds(file, text);
  return {
    text,
    isPage: isPageOutput(snapshot, output),
    onDisk: isCurrent ? 'same' : file && !entryOwning(snapshot, output) ? 'foreign' : 'different',
    diagnostics: problem ? [problem] : [],
  };
}

/** Writes every output of the saved template, and gives the paths to read again. */
export async function generateFrom(
  snapshot: Snapshot,
  output: string,
): Promise<{ paths: string[]; refusal?: Refusal }> {
  const { template } = entryFor(snapshot, output);
  const entries = snapshot.project.generate.filter((entry) => entry.template === template);
  const { touched, problems } = await writeOutputs(snapshot, entries);
  const [problem] = problems;
  return { paths: touched, refusal: problem && new Refusal('unwritable', problem.message) };
}

function entryFor({ project }: Snapshot, output: string): GenerateEntry {
  const entry = project.generate.find((each) => each.output === output);
  if (!entry) throw new Refusal('missing', `No entry of "generate" in protodata.yml writes ${output}.`);
  return entry;
}
