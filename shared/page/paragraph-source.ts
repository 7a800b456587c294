/** Writes text as page source, so that the outer grammar hands it on unchanged. */
import { escapeMarkup, parseMarkup } from '../markup/parse-markup.ts';

/** One whole paragraph. `rich` text holds `[tags]`, and `permissive` text also prints those that don't parse. */
export function paragraphSource(text: string, format: 'plain' | 'rich' | 'permissive'): string {
  const markup = format === 'plain' ? escapeMarkup(text) : format === 'rich' ? text : escapeFailures(text);
  // `#` has no escape, so a tag that prints nothing keeps it from starting a heading.
  return escapeOuter(markup.trim()).replace(/^-/, '\\-').replace(/^#/, '[bold/]#');
}

export function escapeOuter(markup: string): string {
  return markup.replace(/[\\<]/g, '\\$&').replace(/\r\n?|\n/g, '\\n');
}

function escapeFailures(text: string): string {
  const written = parseMarkup(text).map(({ kind, start, end }) =>
    kind === 'failure' ? `\\${text[start]}` : text.slice(start, end),
  );
  return written.join('');
}
