import type { IJsonToGraphQLOptions } from 'plainql';

/** Which printer to use, and its options, as a form holds them, with lists and numbers as they were typed. */
export const DEFAULTS = {
  format: true,
  pretty: false,
  includeFalsyKeys: false,
  unsafeRawText: false,
  ignoreFields: '',
  ignoreArgs: '',
  undefinedArgs: undefined as IJsonToGraphQLOptions['undefinedArgs'],
  maxDepth: '',
  maxNodes: '',
} satisfies Record<keyof IJsonToGraphQLOptions | 'format', unknown>;

export type Settings = typeof DEFAULTS;

const toNames = (text: string): string[] => text.split(',').flatMap((name) => name.trim() || []);
const toLimit = (text: string): number | undefined => (text.trim() ? Number(text) : undefined);

export function toOptions(settings: Settings): IJsonToGraphQLOptions {
  return {
    ...settings,
    ignoreFields: toNames(settings.ignoreFields),
    ignoreArgs: toNames(settings.ignoreArgs),
    maxDepth: toLimit(settings.maxDepth),
    maxNodes: toLimit(settings.maxNodes),
  };
}
