import { expect, test } from 'vitest';
import { engineOnlyFormat, readImageHeader } from './image-header.ts';

const bytes = (hex: string) => Buffer.from(hex.replaceAll(' ', ''), 'hex');
const riff = '52494646 00000000 57454250';

/** The headers of images that are 300 pixels wide and 64 high. */
const headers = [
  ['image/png', '89504e470d0a1a0a 0000000d 49484452 0000012c 00000040'],
  ['image/webp', `${riff} 5650384c 00000000 2f 2bc10f10`],
  ['image/webp', `${riff} 56503820 00000000 000000 9d012a 2c01 4000`],
  ['image/webp', `${riff} 56503858 0a000000 10000000 2b0100 3f0000`],
  ['image/jpeg', 'ffd8 ffe0 0004 0000 ffc4 0002 ff ffc2 0011 08 0040 012c'],
  ['image/gif', '474946383961 2c01 4000'],
  ['image/bmp', '424d 00000000 00000000 36000000 28000000 2c010000 c0ffffff'],
];

test.each(headers)('the size of %s is read from its header, unless that is cut short', (mediaType, hex) => {
  expect(readImageHeader(bytes(hex))).toMatchObject({ mediaType, width: 300, height: 64 });
  expect(readImageHeader(bytes(hex).subarray(0, -1))).toBeUndefined();
});

test('a format that only the game can draw is told from what is no image', () => {
  const files = [bytes('49492a00 08000000'), Buffer.from('version https://git-lfs'), Buffer.alloc(0)];
  expect(files.map(engineOnlyFormat)).toEqual(['TIFF', undefined, undefined]);
  expect(files.map(readImageHeader)).toEqual([undefined, undefined, undefined]);
});
