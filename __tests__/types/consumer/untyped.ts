// The markers remember their text, and no code that ignores types may notice.
import { EnumType, variable, VariableType, type Variable } from 'plainql';

export let rig = new EnumType('KETCH');
rig = new EnumType('SLOOP');
rig = new VariableType('rig');
rig = { value: 'YAWL' };
rig.value = 'CUTTER';

export let name = new VariableType('a');
name = new VariableType('b');

export const args = { rigs: [new EnumType('KETCH')], by: new VariableType('a') };
args.rigs.push(new EnumType('SLOOP'));
args.by = new VariableType('b');

export const mixed = [new EnumType('A'), new EnumType('B')];
mixed.push(new EnumType('C'));

export const byName = new Map([['a', new EnumType('A')]]).set('b', new EnumType('B'));
export const isOther = rig.value === 'OTHER' || rig === new EnumType('OTHER');
export const make: new (value: string) => EnumType = EnumType;
export const read = (value: unknown): string => (value instanceof EnumType ? value.value : '');
export const marker: Variable = variable('Int', 1, 'n');
