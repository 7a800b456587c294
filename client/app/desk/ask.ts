/** Questions to the server that are asked once, where a live resource would keep asking. */
import { type ApiError, request } from '../api.ts';
import { t } from '../strings.ts';

export async function ask<Answer>(path: string, body?: unknown, signal?: AbortSignal): Promise<Answer> {
  const post = { method: 'POST', headers: { 'content-type': 'application/json' }, body: JSON.stringify(body) };
  return (await request(path, { ...(body === undefined ? {} : post), signal })).json();
}

export function describeError({ status, message }: ApiError): string {
  return status === 0 ? t('state-unreachable') : message;
}
