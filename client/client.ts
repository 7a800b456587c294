/** A live copy of a server's dictionary, which formats values and expands tags locally. */
import { findCulture } from '../shared/format/cultures.ts';
import { type FormatOptions, formatValue, type Renderer } from '../shared/format/format-value.ts';
import { missingText } from '../shared/format/problem.ts';
import { parseDottedPath, type ValueReference } from '../shared/tags/dotted-path.ts';
import { type Expanded, expandText } from '../shared/tags/expand-text.ts';
import { type Data, type Value, type ValuePath, valueAtPath } from '../shared/value.ts';
import { Connection, defaultTiming, type Timing } from './connection.ts';
import { type NextData, type ValueChange, withDelta, withSnapshot } from './data-changes.ts';
import { Emitter } from './emitter.ts';
import { isDelta, isSnapshot, type Message, parseMessage } from './messages.ts';

export interface ClientOptions extends Partial<Timing> {
  /** The culture to format in. By default, the project's. */
  readonly locale?: string;
  /** Also asks for a `content` message after every reload, for a client that shows pages. */
  readonly content?: boolean;
}

/** `connecting` lasts until the first attempt ends. While `offline`, the client keeps its data and keeps trying. */
export type Status = 'connecting' | 'online' | 'offline' | 'closed';

export interface ClientEvents {
  /** The values that differ from before; never empty. */
  readonly change: readonly ValueChange[];
  readonly status: Status;
  readonly locale: string;
  /** A message that the library itself has no use for. */
  readonly message: Message;
}

export class Client extends Emitter<ClientEvents> {
  /** Resolves when the first data has arrived. Rejects if the client is closed before that. */
  readonly ready: Promise<void>;
  private readonly connection: Connection;
  private readonly renderers = new Map<string, Renderer>();
  private current: { readonly data: Data; readonly revision?: string } = { data: {} };
  private currentStatus: Status = 'connecting';
  private projectLocale = 'en-US';
  private chosenLocale?: string;

  constructor(socketUrl: string, options: ClientOptions) {
    super();
    const { heartbeatMs, minRetryMs, maxRetryMs } = defaultTiming;
    this.setLocale(options.locale);
    this.connection = new Connection(
      socketUrl,
      {
        heartbeatMs: options.heartbeatMs ?? heartbeatMs,
        minRetryMs: options.minRetryMs ?? minRetryMs,
        maxRetryMs: options.maxRetryMs ?? maxRetryMs,
      },
      { received: (text) => this.receive(text), lost: () => this.setStatus('offline') },
    );
    this.ready = new Promise((resolve, reject) => {
      this.on('status', (status) => {
        if (status === 'online') resolve();
        if (status === 'closed') reject(new Error('The client was closed before any data arrived.'));
      });
      this.connection.start().catch((error) => {
        reject(error);
        this.close();
      });
    });
    // Awaiting `ready` is optional, so its rejection must not count as unhandled.
    this.ready.catch(() => {});
  }

  /** The whole dictionary. It is replaced, never changed in place. */
  get data(): Data {
    return this.current.data;
  }

  get revision(): string | undefined {
    return this.current.revision;
  }

  get status(): Status {
    return this.currentStatus;
  }

  get locale(): string {
    return this.chosenLocale ?? this.projectLocale;
  }

  /** The value at `Prototype.Component.Member`, if there is one. */
  get(path: string | ValuePath): Value | undefined {
    const reference = toReference(path);
    return reference && valueAtPath(this.data, reference.path);
  }

  /** What a tag would print. A dotted path may end in `:Format`. */
  text(path: string | ValuePath, format?: string): string {
    const value = this.get(path);
    return value ? formatValue(value, format ?? toReference(path)?.format, this.formatOptions).text : missingText;
  }

  /** Replaces the protodata tags in `text`, and nothing else. */
  expand(text: string): Expanded {
    return expandText(text, this.data, this.formatOptions);
  }

  /** Short for `on('change', listener)`. */
  subscribe(listener: (changes: readonly ValueChange[]) => void): () => void {
    return this.on('change', listener);
  }

  /** `renderer` is tried before the default for values of this C# type. Returns the function that removes it. */
  registerRenderer(type: string, renderer: Renderer): () => void {
    this.renderers.set(type, renderer);
    return () => {
      if (this.renderers.get(type) === renderer) this.renderers.delete(type);
    };
  }

  /** Undefined goes back to the project's culture. Throws a RangeError for a culture that is not in the table. */
  setLocale(locale: string | undefined): void {
    const culture = locale === undefined ? undefined : findCulture(locale);
    if (locale !== undefined && !culture) throw new RangeError(`"${locale}" is not a culture, such as en-US or ru-RU.`);
    const before = this.locale;
    this.chosenLocale = culture?.name;
    if (this.locale !== before) this.emit('locale', this.locale);
  }

  /** Disconnects for good. The last data stays readable. */
  close(): void {
    this.connection.close();
    this.setStatus('closed');
  }

  private get formatOptions(): FormatOptions {
    return { locale: this.locale, renderers: this.renderers };
  }

  private receive(text: string): void {
    const message = parseMessage(text);
    if (!message || message.type === 'pong') return;
    if (isSnapshot(message)) this.update(withSnapshot(this.data, message.data), message.revision, message.locale);
    else if (!isDelta(message)) this.emit('message', message);
    else if (message.from === this.revision) this.update(withDelta(this.data, message.changes), message.revision);
    else this.connection.send({ type: 'request' });
  }

  /** Everything is in place before the first listener runs. */
  private update({ data, changes }: NextData, revision: string, projectLocale = this.projectLocale): void {
    const localeChanges = this.chosenLocale === undefined && projectLocale !== this.projectLocale;
    this.current = { data: changes.length > 0 ? data : this.data, revision };
    this.projectLocale = projectLocale;
    this.setStatus('online');
    if (localeChanges) this.emit('locale', this.locale);
    if (changes.length > 0) this.emit('change', changes);
  }

  private setStatus(status: Status): void {
    if (this.currentStatus === status) return;
    this.currentStatus = status;
    this.emit('status', status);
  }
}

function toReference(path: string | ValuePath): ValueReference | undefined {
  return typeof path === 'string' ? parseDottedPath(path) : { path };
}
