/** Bytes to text and back. Like the game's readers, it believes a byte-order mark and otherwise assumes UTF-8. */

export type Encoding = 'utf-8' | 'utf-8-bom' | 'utf-16le' | 'utf-16be' | 'utf-32le' | 'utf-32be';

/** Whether ASCII takes more than a byte in it. */
export function isWide(encoding: Encoding): boolean {
  return !encoding.startsWith('utf-8');
}

export function detectEncoding(bytes: Uint8Array): Encoding {
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return 'utf-8-bom';
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return bytes[2] === 0 && bytes[3] === 0 ? 'utf-32le' : 'utf-16le';
  if (bytes[0] === 0 && bytes[1] === 0 && bytes[2] === 0xfe && bytes[3] === 0xff) return 'utf-32be';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  return 'utf-8';
}

/** The text without its byte-order mark. Line ends stay as they are. */
export function decodeText(bytes: Buffer): string {
  switch (detectEncoding(bytes)) {
    case 'utf-8':
      return bytes.toString('utf8');
    case 'utf-8-bom':
      return bytes.toString('utf8', 3);
    case 'utf-16le':
      return bytes.toString('utf16le', 2);
    case 'utf-16be':
      return Buffer.from(bytes.subarray(2, bytes.length & ~1))
        .swap16()
        .toString('utf16le');
    case 'utf-32le':
      return decodeUtf32(bytes);
    case 'utf-32be':
      return decodeUtf32(Buffer.from(bytes.subarray(0, bytes.length & ~3)).swap32());
  }
}

export function encodeText(text: string, encoding: Encoding): Buffer {
  switch (encoding) {
    case 'utf-8':
      return Buffer.from(text, 'utf8');
    case 'utf-8-bom':
      return Buffer.from(`\ufeff${text}`, 'utf8');
    case 'utf-16le':
      return Buffer.from(`\ufeff${text}`, 'utf16le');
    case 'utf-16be':
      return Buffer.from(`\ufeff${text}`, 'utf16le').swap16();
    case 'utf-32le':
      return encodeUtf32(`\ufeff${text}`);
    case 'utf-32be':
      return encodeUtf32(`\ufeff${text}`).swap32();
  }
}

/** Little-endian, after the mark. Node has no codec for it. */
function decodeUtf32(bytes: Buffer): string {
  let text = '';
  for (let offset = 4; offset + 4 <= bytes.length; offset += 4) {
    const point = bytes.readUInt32LE(offset);
    text += point > 0x10ffff ? '\ufffd' : String.fromCodePoint(point);
  }
  return text;
}

function encodeUtf32(text: string): Buffer {
  const bytes = Buffer.alloc(4 * text.length);
  let end = 0;
  for (const character of text) end = bytes.writeUInt32LE(character.codePointAt(0) ?? 0, end);
  return bytes.subarray(0, end);
}
