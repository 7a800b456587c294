import { hash } from 'node:crypto';

/** 120 bits of the content's SHA-256, as text that is safe in a file name. */
export function digestOf(content: string | Uint8Array): string {
  return hash('sha256', content, 'base64url').slice(0, 20);
}
