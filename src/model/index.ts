export { SelectionField, SelectionType } from './decorators';
export { entity } from './entity';
export { select, type SelectOptions } from './select';
export type { Entity } from './types';
