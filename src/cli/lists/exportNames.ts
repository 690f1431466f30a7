/**
 * The name of each list's export: `repositoryIssues` for `repository.issues`. Where that would be another list's name
 * too, it is `repository$issues`, which no field can be called.
 */
export function exportNames(paths: readonly string[]): Map<string, string> {
  const counts = new Map<string, number>();
  for (const name of paths.map(camelCase)) counts.set(name, (counts.get(name) ?? 0) + 1);
  return new Map(
    paths.map((path) => [
      path,
      counts.get(camelCase(path)) === 1 ? camelCase(path) : path.replaceAll('.', '$'),
    ]),
  );
}

function camelCase(path: string): string {
  return path.replace(/\.(.)/g, (_, first: string) => first.toUpperCase());
}
