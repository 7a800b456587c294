/** Runtime settings for our own process. None changes a result, and a program that imports us keeps its own. */
import { setFlagsFromString } from 'node:v8';

let ownsProcess = false;

/** Optimising the C# grammar's huge lexer costs more time and memory than all our parsing gains from it. */
export function tuneForStarting(): void {
  ownsProcess = true;
  setFlags('--no-wasm-dynamic-tiering', '--no-wasm-tier-up');
  // Most of what a load makes stays in use, and a young space that grows by small steps copies it again and again.
  setFlags('--semi-space-growth-factor=16');
}

/** Left alone, V8 lets the garbage of reloads outgrow what is in use. The tightest setting would slow `start`. */
export async function tuneForServing<Server>(start: () => Promise<Server>): Promise<Server> {
  keepYoungSpaceSmall();
  setFlags('--heap-growing-percent=100');
  const server = await start();
  setFlags('--heap-growing-percent=20');
  return server;
}

/**
 * A long stream leaves garbage fast, and V8 would let it grow to several times what is in use. Call it before loading,
 * since each full collection sets the size at which the next one starts.
 */
export function tuneForStreaming(): void {
  keepYoungSpaceSmall();
  setFlags('--heap-growing-percent=15', '--optimize-for-size');
}

function keepYoungSpaceSmall(): void {
  const stopGrowth = (): void => setFlags('--semi-space-growth-factor=1');
  stopGrowth();
  // Starting a thread undoes that setting.
  if (ownsProcess) process.on('worker', (worker) => worker.once('online', stopGrowth));
}

function setFlags(...flags: string[]): void {
  if (ownsProcess) for (const flag of flags) setFlagsFromString(flag);
}
