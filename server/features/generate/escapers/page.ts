/** A guidebook page. Its text passes through two grammars, so the escapes of `[tags]` go on before those of controls. */
import { escapeMarkup } from '../../../../shared/markup/parse-markup.ts';
import { quoteParameter } from '../../../../shared/markup/parse-tag.ts';
import { Escaper, onOneLine, type Printed } from './escaper.ts';

type Place = 'between blocks' | 'text' | 'heading' | 'control' | 'argument' | 'tag' | 'parameter' | 'comment';

/** By place, the characters that lead to another. */
const moves: Readonly<Record<Place, Readonly<Record<string, Place>>>> = {
  'between blocks': { '<': 'control', '#': 'heading', '[': 'tag' },
  text: { '<': 'control', '[': 'tag' },
  heading: { '\n': 'between blocks' },
  control: { '"': 'argument', '>': 'between blocks' },
  argument: { '"': 'control' },
  tag: { '"': 'parameter', ']': 'text' },
  parameter: { '"': 'tag' },
  comment: {},
};

export class PageEscaper extends Escaper {
  private place: Place = 'between blocks';

  override markup(text: string): void {
    for (const [token] of text.matchAll(/\\[^\n]|<!--|-->|\s|[^\s\\<>#"[\]-]+|[\s\S]/g)) {
      this.place = this.placeAfter(token);
      this.append(token);
    }
  }

  protected escape(printed: Printed): string {
    const text = printed.text();
    switch (this.place) {
      // The game reads neither tags nor escapes in a heading.
      case 'heading':
        return `${this.lastCharacter === '#' ? ' ' : ''}${onOneLine(text)}`;
      case 'comment':
        return onOneLine(text).replace(/[->]/g, ' ');
      case 'argument':
        return escapeControls(text).replaceAll('"', '\\"');
      case 'parameter':
        return escapeControls(quoteParameter(text).slice(1, -1));
      case 'control':
      case 'tag':
        if (/^[\p{L}\p{N}#_.+-]+$/u.test(text)) return text;
        throw new Error(`"${text}" can't stand inside a ${this.place} without quotes around it.`);
      default:
        return this.inParagraph(text);
    }
  }

  private inParagraph(text: string): string {
    const startsBlock = this.place === 'between blocks';
    let escaped = escapeControls(escapeMarkup(text));
    if (startsBlock || /^[\s-]*$/.test(this.lineHead)) escaped = escaped.replace(/^(\s*)-/, '$1\\-');
    // A # has no escape of its own, but after an escaped space it no longer starts a heading.
    if (startsBlock) escaped = escaped.replace(/^\s*#/, '\\ #');
    if (escaped.trim() !== '') this.place = 'text';
    return escaped;
  }

  private placeAfter(token: string): Place {
    const { place } = this;
    const isInText = place === 'text' || place === 'between blocks';
    if (token === '<!--' && isInText) return 'comment';
    if (token === '-->' && (place === 'comment' || place === 'control')) return 'between blocks';
    if (token === '\n' && place === 'text' && this.lineHead.trim() === '') return 'between blocks';
    const moved = token.length === 1 ? moves[place][token] : undefined;
    return moved ?? (isInText && token.trim() !== '' ? 'text' : place);
  }
}

function escapeControls(text: string): string {
  return text.replace(/[\\<]/g, '\\$&').replace(/\r\n?|\n/g, '\\n');
}
