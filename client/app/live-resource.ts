/** JSON from the server that is fetched again after each reload. While its ETag stays, so does its identity. */
import { effect, type ReadonlySignal, signal } from '@preact/signals';
import { useEffect, useMemo } from 'preact/hooks';
import { ApiError, request } from './api.ts';
import { contentVersion } from './connection.ts';

export interface Live<T> {
  readonly data?: T;
  /** Set only when there is nothing to show: a server that is out of reach leaves the last answer standing. */
  readonly error?: ApiError;
  /** The path has no answer yet. `data`, if any, is the previous path's. */
  readonly loading: boolean;
}

interface Kept {
  readonly etag: string | null;
  readonly data: unknown;
}

/** By path, the latest last. Going back is instant, and works offline. */
const kept = new Map<string, Kept>();
const mostKept = 40;

/**
 * Follows `path`, which may read signals, for as long as the app runs.
 * @param version It is fetched again whenever this changes.
 */
export function liveResource<T>(
  path: () => string | undefined,
  version: ReadonlySignal<number> = contentVersion,
): ReadonlySignal<Live<T>> {
  const resource = new Resource<T>();
  effect(() => resource.load(path(), version.value));
  return resource.state;
}

export function useLive<T>(path: string | undefined): Live<T> {
  const resource = useMemo(() => new Resource<T>(), []);
  resource.load(path, contentVersion.value);
  useEffect(() => () => resource.load(undefined, 0), [resource]);
  return resource.state.value;
}

class Resource<T> {
  readonly state = signal<Live<T>>({ loading: false });
  private path: string | undefined;
  private version = 0;
  private known: Kept | undefined;
  private underWay: AbortController | undefined;

  load(path: string | undefined, version: number): void {
    const moved = path !== this.path;
    if (!moved && version === this.version) return;
    this.path = path;
    this.version = version;
    if (moved) this.moveTo(path);
    if (path !== undefined && !this.underWay) void this.catchUp(path);
  }

  private moveTo(path: string | undefined): void {
    this.underWay?.abort();
    this.underWay = undefined;
    this.known = path === undefined ? undefined : kept.get(path);
    if (path === undefined) this.show({ loading: false });
    else this.show({ data: (this.known ?? this.state.peek()).data as T | undefined, loading: !this.known });
  }

  /** One request at a time, each left to finish, so that a run of reloads never starves the screen. */
  private async catchUp(path: string): Promise<void> {
    this.underWay = new AbortController();
    const abort = this.underWay.signal;
    let fetched: number | undefined;
    while (fetched !== this.version && !abort.aborted) {
      fetched = this.version;
      await this.fetch(path, abort);
    }
    if (!abort.aborted) this.underWay = undefined;
  }

  private async fetch(path: string, abort: AbortSignal): Promise<void> {
    try {
      const response = await request(path, { signal: abort });
      const etag = response.headers.get('etag');
      const text = await response.text();
      if (abort.aborted) return;
      if (etag === null || etag !== this.known?.etag) this.known = { etag, data: JSON.parse(text) };
      keep(path, this.known);
      this.show({ data: this.known.data as T, loading: false });
    } catch (thrown) {
      const error = thrown instanceof ApiError ? thrown : new ApiError(0, String(thrown));
      const passing = error.status === 0 || error.status === 429 || error.status >= 500;
      if (abort.aborted || (passing && this.known)) return;
      this.known = undefined;
      kept.delete(path);
      this.show({ error, loading: false });
    }
  }

  private show(next: Live<T>): void {
    const { data, error, loading } = this.state.peek();
    if (next.data !== data || next.error !== error || next.loading !== loading) this.state.value = next;
  }
}

function keep(path: string, answer: Kept): void {
  kept.delete(path);
  kept.set(path, answer);
  const [oldest] = kept.keys();
  if (kept.size > mostKept && oldest !== undefined) kept.delete(oldest);
}
