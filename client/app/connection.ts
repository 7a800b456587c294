/** The client library's state, as signals. */
import { batch, signal } from '@preact/signals';
import type { DataAnswer } from '../../shared/protocol/data.ts';
import type { Data } from '../../shared/value.ts';
import { connect, type Status } from '../index.ts';
import { request } from './api.ts';

export const client = connect('./', { content: true, maxRetryMs: 4000 });

export const status = signal<Status>(client.status);

/** The dictionary. Undefined until it first arrives. */
export const data = signal<Data | undefined>(undefined);

/** Goes up whenever anything fetched from the server may be out of date. */
export const contentVersion = signal(0);

export function refetch(): void {
  contentVersion.value++;
  if (!data.peek()) void fetchData();
}

client.on('change', () => {
  data.value = client.data;
});

client.on('message', ({ type }) => type === 'content' && refetch());

client.on('status', (next) =>
  batch(() => {
    status.value = next;
    if (next === 'online') data.value = client.data;
    // A reload may have happened while the socket was not yet, or no longer, open.
    if (next === 'online' || !data.value) refetch();
  }),
);

/** Behind a proxy that lets no WebSocket through, pages can still be read. */
async function fetchData(): Promise<void> {
  const answer: DataAnswer | undefined = await request('data')
    .then((response) => response.json())
    .catch(() => undefined);
  data.value ??= answer?.data;
}
