/** The process whose time is R: it only reads the prototype files, and the server's and the shared C#, as text. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

function readAll(folder, ending) {
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    if (entry.isDirectory()) readAll(join(folder, entry.name), ending);
    else if (entry.name.endsWith(ending)) readFileSync(join(folder, entry.name), 'utf8');
  }
}

const root = process.argv[2];
readAll(join(root, 'Resources', 'Prototypes'), '.yml');
readAll(join(root, 'Content.Server'), '.cs');
readAll(join(root, 'Content.Shared'), '.cs');
