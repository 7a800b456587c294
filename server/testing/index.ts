/** The `protodata/testing` entry point: a real server and a connected client, on files given inline. */
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type Client, connect } from '../../client/index.ts';
import { dictionaryFor } from '../guide/audience/audience.ts';
import { createServer, type ProtodataServer, type ServerOptions } from '../hosts/http/create-server.ts';
import { type Edits, type Files, writeFiles } from './write-files.ts';

export type { Edits, Files };

export interface PairOptions extends Omit<ServerOptions, 'root'> {
  /** YAML, written to `prototypes/inline.yml`. */
  readonly prototypes?: string;
  readonly files?: Files;
}

export interface Pair {
  /** A temporary folder, removed by `close`. */
  readonly root: string;
  readonly server: ProtodataServer;
  readonly client: Client;
  /** Writes these files (null removes one), and waits until the server has reloaded and the client has its data. */
  edit(files: Edits): Promise<void>;
  close(): Promise<void>;
}

const patienceMilliseconds = 30_000;

export async function startPair({ prototypes, files, ...options }: PairOptions = {}): Promise<Pair> {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'protodata-')));
  const removeRoot = (): void => rmSync(root, { recursive: true, force: true });
  writeFiles(root, { ...(prototypes === undefined ? {} : { 'prototypes/inline.yml': prototypes }), ...files });
  const server = await createServer({ port: 0, ...options, root }).catch((error: unknown) => {
    removeRoot();
    throw error;
  });
  const client = connect(server.url);
  await client.ready;
  return {
    root,
    server,
    client,
    async edit(edits): Promise<void> {
      writeFiles(root, edits);
      const isRead = ([path, content]: [string, string | Uint8Array | null]): boolean => {
        const file = server.snapshot.files.get(path);
        return content === null
          ? !file && !server.snapshot.files.hasFolder(path)
          : !!file?.bytes.equals(Buffer.from(content));
      };
      const hasLatest = (): boolean =>
        (['writer', 'reader'] as const).some(
          (role) => dictionaryFor(role, server.snapshot).revision === client.revision,
        );
      await until(() => Object.entries(edits).every(isRead) && hasLatest());
    },
    async close(): Promise<void> {
      client.close();
      await server.close();
      removeRoot();
    },
  };
}

async function until(isDone: () => boolean): Promise<void> {
  const deadline = Date.now() + patienceMilliseconds;
  while (!isDone()) {
    if (Date.now() > deadline) throw new Error('The edit did not reach the client.');
    await new Promise((resolve) => setTimeout(resolve, 5));
  }
}
