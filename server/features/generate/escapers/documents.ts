/** Markdown, HTML, wikitext and plain text. */
import { characterReference, Escaper, onOneLine, type Printed } from './escaper.ts';

export class TextEscaper extends Escaper {
  protected escape(printed: Printed): string {
    return printed.text();
  }
}

export class MarkdownEscaper extends Escaper {
  private isInCode = false;

  override markup(text: string): void {
    for (const [token] of text.matchAll(/\\.|`+/g)) if (token.startsWith('`')) this.isInCode = !this.isInCode;
    super.markup(text);
  }

  protected escape(printed: Printed): string {
    const text = onOneLine(printed.text());
    // Code has no escapes, but a table is split at its bars before its code is read.
    if (this.isInCode) return text.replaceAll('`', "'").replace(/\|/g, this.lineHead.includes('|') ? '\\|' : '|');
    const escaped = text.replace(/[\\`*_[\]<>|~&#$]|!$/g, '\\$&');
    if (this.lastCharacter === '(') return escaped.replace(/[()]/g, '\\$&');
    if (!/^(?:[\s>*+-]|\d+[.)])*$/.test(this.lineHead)) return escaped;
    return escaped.trimStart().replace(/^(\d*)((?<=\d)[.)](?!\d)|(?<!\d)[-+=])/, '$1\\$2');
  }
}

export class HtmlEscaper extends Escaper {
  /** The unfinished tag at the end of the output, from its `<`. */
  private openTag: string | undefined;
  private quote: string | undefined;
  private isInCode = false;

  override markup(text: string): void {
    for (const [token] of text.matchAll(/<\/?[a-z]\w*|[>"']|[^<>"']+/gi)) {
      if (this.openTag === undefined) this.openTag = token.startsWith('<') ? token : undefined;
      else if (this.quote) this.quote = token === this.quote ? undefined : this.quote;
      else if (token === '"' || token === "'") this.quote = token;
      else if (token === '>') {
        if (/^<\/?(?:script|style)$/i.test(this.openTag)) this.isInCode = !this.openTag.includes('/');
        this.openTag = undefined;
      }
    }
    super.markup(text);
  }

  protected escape(printed: Printed): string {
    const text = printed.text();
    if (this.isInCode && !/^[\w .,#%-]*$/.test(text))
      throw new Error(`"${text}" can't stay text inside <script> or <style>. Put it in a data- attribute.`);
    if (this.isInCode) return text;
    if (this.openTag === undefined) return text.replace(/[&<>"']/g, htmlEntity);
    if (/^(?:javascript|vbscript|data):/i.test(text.replace(/[\s\p{Cc}]/gu, '')))
      throw new Error(`"${text}" would run as code in an attribute.`);
    return this.quote ? text.replace(/[&<>"']/g, htmlEntity) : text.replace(/[^\p{L}\p{N}]/gu, characterReference);
  }
}

const htmlEntities: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

function htmlEntity(character: string): string {
  return htmlEntities[character] ?? characterReference(character);
}

/** MediaWiki has no escape character, but reads a character reference as text everywhere. */
export class WikitextEscaper extends Escaper {
  protected escape(printed: Printed): string {
    const markup = /[[\]{}|<>&=~"]|:(?=\/\/)|(?<=^|['!_])['!_]|['!_](?=$|['!_])/g;
    const escaped = onOneLine(printed.text()).replace(markup, characterReference);
    // These start a list, a rule or preformatted text at the start of a line, and a row or a caption after a bar.
    const isAtStart = /^[*#:;]*$/.test(this.lineHead) || this.lastCharacter === '|';
    return isAtStart ? escaped.replace(/^[\s*#:;+-]/, characterReference) : escaped;
  }
}
