/** Draws the text and tags of one paragraph or heading. */
import type { ComponentChildren } from 'preact';
import { type Color, cssColor, legible } from '../markup/color.ts';
import type { MarkupTag } from '../markup/parse-tag.ts';
import { blockFacts } from '../page/facts.ts';
import { answerTo, explained, tagLookup } from '../page/lookup.ts';
import type { Heading, Inline, Paragraph } from '../page/page.ts';
import type { Answer } from '../protocol/guide.ts';
import type { RenderContext, TextContext } from './context.ts';
import type { Scope } from './controls/control-kind.ts';
import { type StyledRun, styledRuns } from './styled-runs.ts';
import { defaultFont } from './tags/tag-kind.ts';
import { tags } from './tags/tags.ts';

export function drawInlines(block: Heading | Paragraph, { context, background }: Scope): ComponentChildren {
  const drawRun = (run: StyledRun): ComponentChildren => {
    const content = run.inlines.map((inline) => drawInline(inline, context));
    return styled(content, run, background);
  };
  const { Fact } = context;
  if (!Fact) return styledRuns(block.inlines).map(drawRun);
  const groups: StyledRun[][] = [];
  for (const run of styledRuns(block.inlines, blockFacts(block).facts)) {
    const last = groups.at(-1);
    if (last && last[0]?.fact === run.fact) last.push(run);
    else groups.push([run]);
  }
  return groups.map((runs) =>
    runs[0]?.fact ? <Fact fact={runs[0].fact}>{runs.map(drawRun)}</Fact> : runs.map(drawRun),
  );
}

export function drawError(message: string, context: TextContext): ComponentChildren {
  if (context.quietErrors) return <span class="pd-unavailable">{context.t('page-unavailable')}</span>;
  return (
    <span class="pd-error" role="note">
      <strong>{context.t('page-error')}</strong> {message}
    </span>
  );
}

/** Why an extension's tag has no markup, if it failed. */
export function tagFailure(tag: MarkupTag, { answers }: TextContext): Extract<Answer, { kind: 'error' }> | undefined {
  const answer = answerTo(tagLookup(tag), answers);
  return answer?.kind === 'error' ? answer : undefined;
}

function drawInline(inline: Inline, context: RenderContext): ComponentChildren {
  if (inline.kind === 'text') return inline.text;
  if (inline.kind === 'problem') return drawError(inline.message, context);
  const kind = tags.get(inline.name);
  if (kind) return kind.View ? <kind.View tag={inline} context={context} /> : kind.text?.(inline, context);
  // The game skips a tag that it doesn't know.
  const failure = tagFailure(inline, context);
  return failure === undefined ? null : drawError(explained(failure), context);
}

function styled(content: ComponentChildren, { color, font }: StyledRun, background: Color): ComponentChildren {
  let drawn = content;
  if (font.mono) drawn = <code>{drawn}</code>;
  if (font.italic) drawn = <em>{drawn}</em>;
  if (font.bold) drawn = <strong>{drawn}</strong>;
  const scale = Math.min(Math.max(font.size / defaultFont.size, 0.6), 4);
  if (!color && scale === 1) return drawn;
  const style = {
    ...(color && { color: cssColor(legible(color, background)) }),
    ...(scale !== 1 && { fontSize: `${scale.toFixed(2)}em` }),
  };
  return <span style={style}>{drawn}</span>;
}
