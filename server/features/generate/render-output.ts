/** Works out what one template gives. It is a plain function of the snapshot and the entry, and writes nothing. */
import { cached } from '../../../shared/cache.ts';
import { generateDiagnostic } from '../../../shared/codes/generate.ts';
import type { Diagnostic } from '../../../shared/diagnostic.ts';
import { findCulture } from '../../../shared/format/index.ts';
import { limits } from '../../../shared/limits.ts';
import { memoize } from '../../../shared/memoize.ts';
import type { SourceLocation, Span } from '../../../shared/source-location.ts';
import { liquidjs } from '../../base/liquid.ts';
import { Resumable, type Steps } from '../../base/resumable.ts';
import { Explorer } from '../../game/expressions/cursor.ts';
import type { SourceFile } from '../../game/files/source-file.ts';
import type { GenerateEntry } from '../../game/project/project.ts';
import { recorded } from '../../game/reads/recorded.ts';
import { ownLocale } from '../../game/snapshot/cultures.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { createEngine, templateText } from './engine.ts';
import { escaperFor, outputEndings } from './output-kinds.ts';
import { whyNotOutput } from './output-path.ts';
import { outputEmitter } from './pieces.ts';
import { runInSteps } from './run-steps.ts';

/** Lines end in `\n`. */
export type Output =
  | { readonly text: string; readonly spans: readonly Span[]; readonly problem?: undefined }
  | { readonly text?: undefined; readonly problem: Diagnostic };

/** The output of the saved template, worked out again only when something that it read has changed. */
export function outputOf(snapshot: Snapshot, entry: GenerateEntry): Resumable<Output> {
  return savedOutputs(snapshot)(entry);
}

const savedOutputs = cached((snapshot: Snapshot) =>
  memoize((entry: GenerateEntry) => new Resumable(recordedOutput.steps(snapshot, entry))),
);

const recordedOutput = recorded<Output, GenerateEntry>('generated-output', renderOutput);

/** @param draft Takes the place of the saved template or partial at its path. */
export function* renderOutput(snapshot: Snapshot, entry: GenerateEntry, draft?: SourceFile): Steps<Output> {
  const fileAt = (path: string): SourceFile | undefined => (path === draft?.path ? draft : snapshot.files.get(path));
  const refuse = (message: string): Output => ({ problem: generateDiagnostic('generate-invalid', entry.at, message) });
  const template = fileAt(entry.template);
  const escaper = escaperFor(snapshot, entry.output);
  const refusal = whyNotOutput(snapshot, entry.output);
  // A check must not depend on the language that its reports were asked for in.
  const locale = entry.locale === undefined ? ownLocale(snapshot) : findCulture(entry.locale)?.name;
  if (refusal) return refuse(refusal);
  if (!escaper) return refuse(`${entry.output} must end in one of ${outputEndings.join(', ')}.`);
  if (!template) return refuse(`The project has no template ${entry.template}.`);
  if (locale === undefined) return refuse(`${entry.locale} is not a known culture.`);
  const [unreadable] = template.diagnostics;
  if (unreadable) return { problem: { ...unreadable, severity: 'error' } };
  try {
    const liquid = createEngine(new Explorer(snapshot, locale), fileAt);
    const context = new (liquidjs().Context)({}, liquid.options, { sync: true }, { liquid });
    const parsed = liquid.parse(templateText(template), template.path);
    yield* runInSteps(liquid.renderer.renderTemplates(parsed, context, outputEmitter(escaper)));
    return { text: escaper.finish(), spans: escaper.spans };
  } catch (error) {
    return { problem: problemOf(error as Error, template.locate(0)) };
  }
}

function problemOf(error: Error, start: SourceLocation): Diagnostic {
  const token = liquidjs().LiquidError.is(error) ? error.token : undefined;
  const [line = start.line, column = start.column] = token?.getPosition() ?? [];
  const message = reworded(error.message.replace(/(?:, file:.*)?, line:\d+, col:\d+$/s, ''));
  const length = token?.getText().split('\n')[0]?.length;
  return generateDiagnostic('template-invalid', { file: token?.file ?? start.file, line, column }, message, { length });
}

/** liquidjs writes its messages for programmers. */
function reworded(message: string): string {
  const missingFile = /^ENOENT: Failed to lookup "(.*)" in/s.exec(message)?.[1];
  if (missingFile !== undefined) return `The project has no template ${missingFile}.`;
  if (message.startsWith('memory alloc limit'))
    return `The template's filters and ranges make more than the limit of ${limits.templateMemory} characters and items.`;
  return /[.?]$/.test(message) ? message : `${message.charAt(0).toUpperCase()}${message.slice(1)}.`;
}
