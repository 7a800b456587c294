import { Console } from 'node:console';
import { createConnection } from 'vscode-languageserver/node';
import { startLanguageServer } from '../../lsp/server.ts';
import type { CommonOptions, ExitCode } from '../command.ts';
import { tuneForAnswering } from '../tune-runtime.ts';

/** The connection ends the process: on `exit`, when stdin closes, or when the editor's own process is gone. */
export async function run({ root, locale, extensions, cacheFolder }: CommonOptions): Promise<ExitCode> {
  tuneForAnswering();
  // Whatever a library or a fork's extension prints must stay out of the protocol.
  globalThis.console = new Console(process.stderr);
  startLanguageServer(createConnection(process.stdin, process.stdout), { root, locale, extensions, cacheFolder });
  return 0;
}
