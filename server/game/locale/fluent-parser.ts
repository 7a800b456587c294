/** Fluent's reference parser, changed where the game's (Linguini) accepts more. */
import {
  type Attribute,
  Comment,
  type Comments,
  type Entry,
  FluentParser,
  type InlineExpression,
  type Literal,
  MessageReference,
  ParseError,
  type Placeable,
} from '@fluent/syntax';

type Stream = Parameters<FluentParser['getEntry']>[0];

class LinguiniParser extends FluentParser {
  /** Any line that starts with `#`. */
  override getComment(stream: Stream): Comments {
    const end = stream.string.indexOf('\n', stream.index);
    stream.index = end < 0 ? stream.string.length : end;
    return new Comment('');
  }

  /** A broken attribute costs only itself and those after it. */
  override getAttributes(stream: Stream): Attribute[] {
    const attributes: Attribute[] = [];
    for (stream.peekBlank(); stream.isAttributeStart(); stream.peekBlank()) {
      const before = stream.index;
      stream.skipToPeek();
      try {
        attributes.push(this.getAttribute(stream));
      } catch (error) {
        if (!(error instanceof ParseError)) throw error;
        stream.index = before;
        stream.resetPeek();
        break;
      }
    }
    return attributes;
  }

  /** A named argument may be any expression, as in `LOC("id", amount: $n)`. */
  override getLiteral(stream: Stream): Literal {
    return this.getInlineExpression(stream) as Literal;
  }

  /** Space may stand before an attribute, as in `{ ent-Lamp .desc }`. */
  override getInlineExpression(stream: Stream): InlineExpression | Placeable {
    const expression = super.getInlineExpression(stream);
    if (!(expression instanceof MessageReference) || expression.attribute) return expression;
    stream.resetPeek();
    stream.skipBlank();
    if (stream.currentChar() !== '.') return expression;
    stream.next();
    return new MessageReference(expression.id, this.getIdentifier(stream));
  }

  /** `\{` is accepted, but prints as the replacement character. */
  override getEscapeSequence(stream: Stream): string {
    if (stream.currentChar() !== '{') return super.getEscapeSequence(stream);
    stream.next();
    return '\\uFFFD';
  }
}

/** The parser takes quadratic time over a run of white space, so text with a run this long is refused. */
export const longestBlank = 500;

export function hasLongBlank(source: string): boolean {
  return source.length >= longestBlank && new RegExp(`[^ \\r\\n][ \\r\\n]{${longestBlank}}`).test(source);
}

/** Undefined for text that is past our limits. */
export function parseFluent(source: string, withSpans = false): Entry[] | undefined {
  if (hasLongBlank(source.trimEnd())) return undefined;
  try {
    return new LinguiniParser({ withSpans }).parse(source).body;
  } catch (error) {
    // Placeables nested deeply enough overflow the parser's stack.
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}
