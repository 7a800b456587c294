/** V8 settings for our own process. None changes a result, and a program that imports us keeps its own. */
import { setFlagsFromString } from 'node:v8';

/** Optimising the C# grammar's huge lexer costs more time and memory than all our parsing gains from it. */
export function tuneForStarting(): void {
  setFlagsFromString('--no-wasm-dynamic-tiering');
  setFlagsFromString('--no-wasm-tier-up');
}

/** Left alone, V8 lets the garbage of reloads outgrow what is in use. The tightest setting would slow `start`. */
export async function tuneForServing<Server>(start: () => Promise<Server>): Promise<Server> {
  setFlagsFromString('--heap-growing-percent=100');
  setFlagsFromString('--semi-space-growth-factor=1');
  const server = await start();
  setFlagsFromString('--heap-growing-percent=20');
  return server;
}
