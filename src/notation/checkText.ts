import { leave, refuse, spend, walk } from './walk';

/** Gives text that will stand unquoted, if it has passed its check or `unsafeRawText` lets it through. */
export function checkText(text: unknown, passed: boolean, expected: string): string {
  if (typeof text !== 'string' || !(passed || walk.options.unsafeRawText === true)) {
    // The message quotes a bad key, so the path ends at the object that has it.
    if (walk.at!.key === text) leave();
    refuse('INVALID_TEXT', text, expected + ', or set unsafeRawText');
  }
  spend(text.length);
  return text;
}
