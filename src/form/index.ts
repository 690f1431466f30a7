export type { InputType } from './input/InputType';
export { toInput } from './input/toInput';
