/**
 * Runs a task until it ends, the signal aborts or `timeout` has passed. The task is told through its own signal, but
 * it is not waited for, since it may not listen.
 */
export function within<T>(
  signal: AbortSignal | undefined,
  timeout: number | undefined,
  task: (signal?: AbortSignal) => Promise<T>,
): Promise<T> {
  // Giving `fetch` a signal costs time, so it gets none that could never abort.
  if (!signal && !timeout) return task();
  const controller = new AbortController();
  let timer: ReturnType<typeof setTimeout> | undefined;
  let unlisten: () => void;
  return new Promise<T>((resolve, reject) => {
    const stop = (reason: Error): void => {
      reject(reason);
      controller.abort(reason);
    };
    const expire = (): void =>
      stop(Object.assign(new Error(`No answer within ${timeout} ms.`), { name: 'TimeoutError' }));
    unlisten = onAbort(signal, () => stop(reasonOf(signal!)));
    if (signal?.aborted) return;
    if (timeout) timer = setTimeout(expire, timeout);
    task(controller.signal).then(resolve, reject);
  }).finally(() => {
    clearTimeout(timer);
    unlisten();
  });
}

export function sleep(ms: number, signal: AbortSignal | undefined): Promise<void> {
  let timer: ReturnType<typeof setTimeout>;
  return within<void>(signal, 0, () => new Promise((wake) => (timer = setTimeout(wake, ms)))).finally(() =>
    clearTimeout(timer),
  );
}

/** Iterates until the signal aborts or the consumer leaves. However it ends, the signal that `start` was given aborts. */
export function stoppable<T>(
  signal: AbortSignal | undefined,
  start: (signal: AbortSignal) => AsyncIterable<T>,
): AsyncGenerator<T, void, undefined> {
  const controller = new AbortController();
  const stop = (): void => controller.abort();

  async function* iterate(): AsyncGenerator<T, void, undefined> {
    const unlisten = onAbort(signal, stop);
    try {
      if (!signal?.aborted) yield* start(controller.signal);
    } catch (error) {
      if (!controller.signal.aborted) throw error;
    } finally {
      unlisten();
      stop();
    }
  }

  // A generator queues `return` behind a waiting `next`, and a subscription may wait for ever.
  const iterator = iterate();
  const leave = iterator.return.bind(iterator);
  iterator.return = (value) => {
    stop();
    return leave(value);
  };
  return iterator;
}

/** React Native's signals have no reason. */
function reasonOf(signal: AbortSignal): Error {
  const reason = signal.reason as Error | undefined;
  return reason ?? Object.assign(new Error('The request was aborted.'), { name: 'AbortError' });
}

/** All who wait for one signal share one listener, since Node warns of a leak at the eleventh. */
interface Audience {
  readonly listeners: Set<() => void>;
  readonly tell: () => void;
}

// eslint-disable-next-line no-restricted-syntax -- several clients may share a signal, and an entry goes with it
const audiences = /* @__PURE__ */ new WeakMap<AbortSignal, Audience>();

/** Listens for an abort, even one in the past. The result stops listening. */
export function onAbort(signal: AbortSignal | undefined, listener: () => void): () => void {
  if (signal?.aborted) listener();
  if (!signal || signal.aborted) return () => {};
  const { listeners, tell } = audienceOf(signal);
  if (!listeners.size) signal.addEventListener('abort', tell, { once: true });
  listeners.add(listener);
  return () => {
    listeners.delete(listener);
    if (!listeners.size) signal.removeEventListener('abort', tell);
  };
}

function audienceOf(signal: AbortSignal): Audience {
  const listeners = new Set<() => void>();
  const audience = audiences.get(signal) ?? { listeners, tell: () => listeners.forEach((run) => run()) };
  audiences.set(signal, audience);
  return audience;
}
