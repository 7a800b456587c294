/** Checks each protodata tag: that it has a value, that its format applies, and that the game would print it too. */
import { tagDiagnostic } from '../../../shared/codes/tags.ts';
import type { Diagnostic, Fix } from '../../../shared/diagnostic.ts';
import { lacksTag } from '../../../shared/page/dialect.ts';
import {
  type DataTag,
  dataTagName,
  readDataTag,
  type TagProblem,
  type ValueTag,
} from '../../../shared/tags/data-tag.ts';
import type { MissingValue } from '../../../shared/tags/missing-value.ts';
import { resolveDataTag } from '../../../shared/tags/resolve-data-tag.ts';
import { writeDataTag } from '../../../shared/tags/write-data-tag.ts';
import type { ValuePath } from '../../../shared/value.ts';
import { explainMissing } from '../../game/dictionary/explain-missing.ts';
import type { Snapshot } from '../../game/snapshot/snapshot.ts';
import { type Check, underline } from './check.ts';
import { respell } from './respell.ts';
import { mostSearches, replacements } from './suggest.ts';

type Explain = (path: ValuePath) => MissingValue;

export const dataTags: Check = {
  *page({ snapshot, file, page, tags }) {
    // A game without this tag drops it like any other that it does not know, which is another check's to report.
    if (lacksTag(page.dialect, dataTagName)) return;
    const forGame = snapshot.project.kind === 'game';
    const explain = explainer(snapshot);
    const options = { locale: snapshot.cultures.locale, explainMissing: explain, forGame };
    for (const { tag: markup, block } of tags) {
      if (markup.name !== dataTagName) continue;
      const tag = readDataTag(markup);
      const problems = [...resolveDataTag(tag, snapshot.dictionary.data(), options).problems];
      if (forGame && tag.kind === 'value') problems.push(...taggedOnlyInYaml(tag, snapshot));
      if (forGame && block.kind === 'heading') problems.push(inHeading(tag));
      yield* problems.map((problem): Diagnostic => {
        const { code, span, message, hint } = problem;
        const fixes = tag.kind === 'value' ? fixesFor(problem, tag, file.text, explain) : [];
        return tagDiagnostic(code, file.locate(span.start), message, { ...underline(span), hint, fixes });
      });
    }
  },
};

/** For one page. */
function explainer(snapshot: Snapshot): Explain {
  const explained = new Map<string, MissingValue>();
  return (path) => {
    const key = JSON.stringify(path);
    const cause = explained.get(key) ?? explainMissing(snapshot, path, explained.size < mostSearches);
    explained.set(key, cause);
    return cause;
  };
}

function inHeading(tag: DataTag): TagProblem {
  return { code: 'tag-in-heading', span: tag, message: 'The game prints a tag in a heading as it is written.' };
}

function taggedOnlyInYaml({ path, spans }: ValueTag, { dictionary, components }: Snapshot): TagProblem[] {
  const member = dictionary.get(path) && components.component(path.component)?.members.get(path.member);
  if (member?.taggedIn !== 'yaml') return [];
  const { file, line } = member.declaredAt;
  const message = `${path.component}.${path.member} is tagged only in YAML, so the game prints ???.`;
  const hint = file.endsWith('.cs') ? `Add [GuidebookData] at ${file}:${line}.` : undefined;
  return [{ code: 'tag-yaml-only', span: spans.member, message, hint }];
}

function fixesFor({ code, span }: TagProblem, tag: ValueTag, source: string, explain: Explain): Fix[] {
  switch (code) {
    case 'tag-dotted-spelling':
      return [respell(tag, source)];
    case 'tag-unknown-prototype':
    case 'tag-abstract-prototype':
    case 'tag-missing-component':
    case 'tag-unknown-member':
      return replacements(explain(tag.path).nearest, span);
    case 'tag-format-refused':
    case 'tag-format-ignored': {
      const text = writeDataTag({ ...tag, format: undefined }, tag.spelling);
      return [{ title: 'Remove the format', edits: [{ start: tag.start, end: tag.end, text }], safe: false }];
    }
    default:
      return [];
  }
}
