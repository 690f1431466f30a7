/** The state that the URL holds, over the one that a table starts with. */
export function savedState<State extends object>(initial: State): State {
  try {
    return { ...initial, ...JSON.parse(new URLSearchParams(location.search).get('view') ?? '{}') };
  } catch {
    // A link that was cut short opens the plain table.
    return initial;
  }
}

/** Writes some parts of the state to the URL, and keeps the others. */
export function saveState(parts: object): void {
  const url = new URL(location.href);
  url.searchParams.set('view', JSON.stringify({ ...savedState({}), ...parts }));
  history.replaceState(null, '', url);
}
