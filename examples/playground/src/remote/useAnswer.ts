import { useEffect, useState } from 'react';
import { asError } from './Problem';

export type Question<T> = (signal: AbortSignal) => Promise<T>;

interface Answer<T> {
  readonly value?: T;
  readonly error?: Error;
}

/**
 * Asks a question once it has stood for `delay` milliseconds. A new question aborts the old one, whose answer is then
 * dropped. While `isWaiting`, the value is that of the last question that was answered.
 */
export function useAnswer<T>(
  question: Question<T> | undefined,
  delay = 0,
): Answer<T> & { isWaiting: boolean } {
  const [last, setLast] = useState<Answer<T> & { question: Question<T> }>();

  useEffect(() => {
    if (!question) return setLast(undefined);
    const controller = new AbortController();
    const { signal } = controller;
    const timer = setTimeout(async () => {
      const answer = await question(signal).then(
        (value) => ({ value }),
        (error: unknown) => ({ error: asError(error) }),
      );
      if (!signal.aborted) setLast({ question, ...answer });
    }, delay);
    return () => {
      clearTimeout(timer);
      controller.abort();
    };
  }, [question, delay]);

  if (!question) return { isWaiting: false };
  if (last?.question !== question) return { value: last?.value, isWaiting: true };
  return { value: last.value, error: last.error, isWaiting: false };
}
