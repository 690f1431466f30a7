import { printFreshRace } from './freshProcesses.mjs';

printFreshRace('Printing', 'printing');
