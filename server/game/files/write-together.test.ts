import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { tempProject } from '../../../test/support/temp-project.ts';
import { writeTogether } from './write-together.ts';

test.each([
  ['cannot be written aside', 'old.txt/below.txt'],
  ['cannot be renamed into place', `${'x'.repeat(300)}.txt`],
])('if the last file %s, the first two are as they were', async (_name, last) => {
  const root = tempProject({ 'old.txt': 'Old' });
  const bytes = Buffer.from('New');
  const writes = [
    { diskPath: join(root, 'old.txt'), bytes, expected: Buffer.from('Old') },
    { diskPath: join(root, 'new/folder/new.txt'), bytes, expected: undefined },
    { diskPath: join(root, last), bytes, expected: undefined },
  ];
  await expect(writeTogether(writes)).rejects.toThrow();
  expect(readdirSync(root)).toEqual(['old.txt']);
  expect(readFileSync(join(root, 'old.txt'), 'utf8')).toBe('Old');
});
