/**
 * Reads an image's format and size from its header. The engine decodes a sheet by its bytes and ignores its name, so a
 * file called `.png` may be in any format that ImageSharp reads.
 */

type Size = readonly [width: number, height: number];

interface ImageFormat {
  readonly mediaType: string;
  /** The usual ending of a file name, by which a file host picks the content type. */
  readonly extension: string;
  /** Matches the first bytes, in hexadecimal. */
  readonly signature: RegExp;
  /** Throws a RangeError if the bytes end too soon. */
  size(bytes: Buffer): Size;
}

export interface ImageHeader extends Pick<ImageFormat, 'mediaType' | 'extension'> {
  readonly width: number;
  readonly height: number;
}

/** Enough for any signature, and for the size of any format but JPEG. */
const headerLength = 32;

/** Those that both the engine and browsers can decode. */
const formats: readonly ImageFormat[] = [
  {
    mediaType: 'image/png',
    extension: 'png',
    signature: /^89504e470d0a1a0a0000000d49484452/,
    size: (bytes) => [bytes.readUInt32BE(16), bytes.readUInt32BE(20)],
  },
  { mediaType: 'image/webp', extension: 'webp', signature: /^52494646.{8}57454250565038/, size: webpSize },
  { mediaType: 'image/jpeg', extension: 'jpg', signature: /^ffd8ff/, size: jpegSize },
  {
    mediaType: 'image/gif',
    extension: 'gif',
    signature: /^474946383[79]61/,
    size: (bytes) => [bytes.readUInt16LE(6), bytes.readUInt16LE(8)],
  },
  { mediaType: 'image/bmp', extension: 'bmp', signature: /^424d.{26}000000/, size: bmpSize },
];

/** The engine decodes these too, but browsers do not. */
const engineOnlySignatures = Object.entries({
  TIFF: /^(49492[ab]00|4d4d002[ab])/,
  QOI: /^716f6966/,
  Netpbm: /^503[1-6](09|0a|0d|20)/,
  TGA: /^..0[01]0[1239ab]/,
});

/** Undefined unless the bytes are an image that a browser can draw. */
export function readImageHeader(bytes: Buffer): ImageHeader | undefined {
  const start = bytes.toString('hex', 0, headerLength);
  const format = formats.find(({ signature }) => signature.test(start));
  if (!format) return undefined;
  try {
    const [width, height] = format.size(bytes);
    return { mediaType: format.mediaType, extension: format.extension, width, height };
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

/** The name of the image's format, if the game can draw it and a browser cannot. */
export function engineOnlyFormat(bytes: Buffer): string | undefined {
  const start = bytes.toString('hex', 0, headerLength);
  return engineOnlySignatures.find(([, signature]) => signature.test(start))?.[0];
}

/** Lossless, extended and lossy files each store the size in their own way. */
function webpSize(bytes: Buffer): Size {
  const chunk = bytes.toString('latin1', 12, 16);
  if (chunk === 'VP8L') {
    const packed = bytes.readUInt32LE(21);
    return [(packed & 0x3fff) + 1, ((packed >> 14) & 0x3fff) + 1];
  }
  if (chunk === 'VP8X') return [bytes.readUIntLE(24, 3) + 1, bytes.readUIntLE(27, 3) + 1];
  return [bytes.readUInt16LE(26) & 0x3fff, bytes.readUInt16LE(28) & 0x3fff];
}

/** The size is in the "start of frame" segment, which follows any number of others. */
function jpegSize(bytes: Buffer): Size {
  const padding = 0xff;
  let at = 2;
  for (;;) {
    const marker = bytes.readUInt8(at + 1);
    const startsFrame = marker >> 4 === 0xc && ![0xc4, 0xc8, 0xcc].includes(marker);
    if (startsFrame) return [bytes.readUInt16BE(at + 7), bytes.readUInt16BE(at + 5)];
    at += marker === padding ? 1 : 2 + bytes.readUInt16BE(at + 2);
  }
}

/** The oldest header has 16-bit sizes. In the others, a negative height means that the rows run from the top. */
function bmpSize(bytes: Buffer): Size {
  if (bytes.readUInt32LE(14) === 12) return [bytes.readUInt16LE(18), bytes.readUInt16LE(20)];
  return [bytes.readInt32LE(18), Math.abs(bytes.readInt32LE(22))];
}
