import { useLayoutEffect, useRef } from 'react';

/**
 * Gives a ref for the frame of a table, and scrolls it sideways to the column that came last. There are no labels while
 * an error stands in the table's place, and the table that comes back is scrolled there again.
 */
export function useScrollToNew(labels: readonly string[] | undefined) {
  const frame = useRef<HTMLDivElement>(null);
  const last = useRef<{ frame: HTMLElement; labels: readonly string[]; newest?: string }>(undefined);

  useLayoutEffect(() => {
    if (!labels || !frame.current) return;
    const before = last.current;
    const added = before && labels.findLast((label) => !before.labels.includes(label));
    const newest = added ?? before?.newest;
    last.current = { frame: frame.current, labels, newest };
    if (newest && (added || frame.current !== before?.frame))
      scrollToColumn(frame.current, labels.indexOf(newest));
  }, [labels]);

  return frame;
}

/** `scrollIntoView` would also move the page, away from the controls. */
function scrollToColumn(frame: HTMLElement, index: number): void {
  const header = frame.querySelectorAll('th')[index];
  if (!header) return;
  const leastToSeeItsEnd = header.offsetLeft + header.offsetWidth - frame.clientWidth;
  frame.scrollLeft = Math.min(header.offsetLeft, Math.max(frame.scrollLeft, leastToSeeItsEnd));
}
