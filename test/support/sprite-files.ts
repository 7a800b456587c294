/** Tiny sprites for tests: sheets whose every frame is one flat colour. */
import { crc32, deflateSync } from 'node:zlib';
import type { Files } from './temp-project.ts';

const frameSize = 8;

/** Each row lists its frames' colours as `rrggbb`, or `''` for a clear one. */
export function sheet(...rows: string[][]): Buffer {
  const header = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, 8, 6, 0, 0, 0]);
  header.writeUInt32BE((rows[0]?.length ?? 0) * frameSize, 0);
  header.writeUInt32BE(rows.length * frameSize, 4);
  const line = (row: string[]): string =>
    `00${row.map((color) => (color ? `${color}ff` : '00000000').repeat(frameSize)).join('')}`;
  const pixels = Buffer.from(rows.map((row) => line(row).repeat(frameSize)).join(''), 'hex');
  const chunks = [chunk('IHDR', header), chunk('IDAT', deflateSync(pixels)), chunk('IEND', Buffer.alloc(0))];
  return Buffer.concat([Buffer.from('89504e470d0a1a0a', 'hex'), ...chunks]);
}

interface State {
  readonly png: Buffer;
  readonly directions?: number;
  readonly delays?: number[][];
}

export function rsi(folder: string, states: Record<string, State>): Files {
  const meta = {
    license: 'CC0-1.0',
    copyright: 'Drawn for a test',
    size: { x: frameSize, y: frameSize },
    states: Object.entries(states).map(([name, { directions, delays }]) => ({ name, directions, delays })),
  };
  const sheets = Object.entries(states).map(([name, { png }]) => [`${folder}/${name}.png`, png]);
  return { [`${folder}/meta.json`]: JSON.stringify(meta, null, 2), ...Object.fromEntries(sheets) };
}

function chunk(type: string, data: Buffer): Buffer {
  const framed = Buffer.concat([Buffer.alloc(4), Buffer.from(type), data, Buffer.alloc(4)]);
  framed.writeUInt32BE(data.length, 0);
  framed.writeUInt32BE(crc32(framed.subarray(4, -4)), framed.length - 4);
  return framed;
}
