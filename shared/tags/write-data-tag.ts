/** Writes a protodata tag, escaped so that it reads back the same from a page. */
import { quoteParameter } from '../markup/parse-tag.ts';
import { escapeAt } from '../page/read-text.ts';
import { dataTagName, type Spelling } from './data-tag.ts';
import { dottedPath, type ValueReference } from './dotted-path.ts';

/** A path that the dotted spelling can't hold, such as an id with a colon, gets attributes whatever was asked for. */
export function writeDataTag(tag: ValueReference & { readonly selfClosing?: boolean }, spelling: Spelling): string {
  const { path, format, selfClosing = true } = tag;
  const splitsBack =
    /^[^:]+$/.test(path.prototype) && [path.component, path.member].every((name) => /^[^.:]+$/.test(name));
  const body =
    spelling === 'dotted' && splitsBack
      ? quote(dottedPath(path) + (format ? `:${format}` : ''))
      : `${quote(path.prototype)} comp=${quote(path.component)} member=${quote(path.member)}${format ? ` format=${quote(format)}` : ''}`;
  return `[${dataTagName}=${body}${selfClosing ? '/' : ''}]`;
}

/** The page's outer grammar takes its own escapes off first, so they go on last. */
function quote(text: string): string {
  return quoteParameter(text).replace(/[\\<\n]/g, (character, at: number, inner: string) => {
    if (character === '\n') return '\\n';
    const startsEscape = escapeAt(inner, at) !== undefined || inner[at + 1] === '\n';
    return character === '<' || startsEscape ? `\\${character}` : character;
  });
}
