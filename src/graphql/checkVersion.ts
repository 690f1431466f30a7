// The package installs beside any version of graphql, since the drop-in needs none. So this entry checks as it loads.
// In the build, every import of graphql passes through this file: see scripts/checkedGraphql.cjs.
import * as graphql from 'graphql';

// Before 14.4, graphql does not tell its version.
checkVersion(graphql.version);

export { graphql };

function checkVersion(version: string | undefined): void {
  const [major = 0, minor = 0] = version?.split('.').map(Number) ?? [];
  if (major > 16 || (major === 16 && minor >= 3)) return;
  throw new Error(
    `plainql/graphql needs graphql 16.3 or later, but ${version ?? 'a version before 14.4'} is installed. ` +
      'Run "npm install graphql@16". The other entries of plainql, and "plainql print", work beside any version.',
  );
}
