/** Runtime settings for our own process. None changes a result, and a program that imports us keeps its own. */
import { availableParallelism } from 'node:os';
import { setFlagsFromString } from 'node:v8';

/** Node starts this many for V8, however few cores there are. */
const helperThreads = 4;
/** How many bytes of a function's bytecode V8 runs before it considers optimising it. */
const usualBudget = 66 * 1024;

let ownsProcess = false;

/** Optimising the C# grammar's huge lexer costs more time and memory than all our parsing gains from it. */
export function tuneForStarting(parameters: readonly string[]): void {
  ownsProcess = true;
  setFlags('--no-wasm-dynamic-tiering', '--no-wasm-tier-up');
  // Most of what a load makes stays in use, and a young space that grows by small steps copies it again and again.
  // A server would keep that larger space for good.
  if (!parameters.includes('serve')) setFlags('--semi-space-growth-factor=16');
  delayOptimising(10);
}

/**
 * In a run of a second or two, optimising takes as much processor time as the run itself, and most of it comes too late
 * to help. With few cores it also crowds out the main thread, so there a function must run longer to earn it.
 */
function delayOptimising(factor: number): void {
  // The flag went with the V8 of Node 20.
  if (availableParallelism() <= helperThreads && process.versions.v8.startsWith('11.3.'))
    setFlags(`--interrupt-budget=${factor * usualBudget}`);
}

/** Left alone, V8 lets the garbage of reloads outgrow what is in use. The tightest setting would slow `start`. */
export async function tuneForServing<Server>(start: () => Promise<Server>): Promise<Server> {
  keepYoungSpaceSmall();
  setFlags('--heap-growing-percent=100');
  const server = await start();
  setFlags('--heap-growing-percent=20');
  tuneForAnswering();
  return server;
}

/** A process that stays to answer requests gains from optimising as early as usual. */
export function tuneForAnswering(): void {
  delayOptimising(1);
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
