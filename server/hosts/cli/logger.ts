/** Logs go to stderr: plain lines on a terminal, JSON elsewhere. */
import { type Logger, pino } from 'pino';
import { printable } from './terminal/printable.ts';

export function createLogger(level: string): Logger {
  return pino({ level, base: undefined }, process.stderr.isTTY ? { write: writePlainLine } : process.stderr);
}

function writePlainLine(json: string): void {
  const { time, msg, err } = JSON.parse(json) as { time: number; msg: string; err?: { stack?: string } };
  const clock = new Date(time).toTimeString().slice(0, 8);
  process.stderr.write(`${clock} ${printable(msg)}\n${err?.stack ? `${err.stack}\n` : ''}`);
}
