/** Every test, and every command that one starts, keeps its cache in a temporary folder and never in the user's. */
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export default function setUp(): () => void {
  const folder = mkdtempSync(join(tmpdir(), 'protodata-cache-'));
  process.env.PROTODATA_CACHE = folder;
  return () => rmSync(folder, { recursive: true, force: true });
}
