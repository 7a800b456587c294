/** `--extensions FILE`: the only way that the command ever runs code that is not its own. */
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { z } from 'zod';
import { UsageError } from '../../base/usage-error.ts';
import { describeFault } from '../../game/files/fault.ts';
import type { Extensions } from '../../game/snapshot/extensions.ts';

const callable = z.custom((value) => typeof value === 'function', 'expected a function');

const extensionsSchema = z.strictObject({
  controls: z.record(z.string(), callable).optional(),
  tags: z.record(z.string(), callable).optional(),
  checks: z
    .record(
      z.string().regex(/.\/./),
      z.object({
        severity: z.enum(['error', 'warning', 'note']),
        summary: z.string(),
        hint: z.string(),
        page: callable.optional(),
        project: callable.optional(),
      }),
      { error: ({ code }) => (code === 'invalid_key' ? 'a code needs a prefix, such as fork/' : undefined) },
    )
    .optional(),
});

/** @param path A JavaScript module, from the current folder, whose default export is the extensions. */
export async function loadExtensions(path: string): Promise<Extensions> {
  if (!existsSync(path)) throw new UsageError(`Cannot load the extensions in ${path}: there is no such file.`);
  const module = await import(pathToFileURL(resolve(path)).href).catch((error: unknown) => {
    throw new UsageError(`Cannot load the extensions in ${path}: ${describeFault(error)}`);
  });
  const extensions: unknown = module.default ?? module.extensions;
  const [fault] = extensionsSchema.safeParse(extensions).error?.issues ?? [];
  if (!fault) return extensions as Extensions;
  const place = fault.path.length > 0 ? `${fault.path.join('.')}: ` : '';
  throw new UsageError(`${path} must export {controls, tags, checks} as its default (${place}${fault.message}).`);
}
