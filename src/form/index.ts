export type { InputType } from './input/InputType';
export { toInput } from './input/toInput';
export { fromForm } from './view/fromForm';
