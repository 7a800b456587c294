/** The cause of a failed system call, in words and without the absolute path that Node's own messages hold. */
import { getSystemErrorMap } from 'node:util';

export function faultCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

export function describeFault(error: unknown): string {
  const { errno } = error as NodeJS.ErrnoException;
  const description = errno === undefined ? undefined : getSystemErrorMap().get(errno)?.[1];
  return description ?? (error instanceof Error ? error.message : String(error));
}
