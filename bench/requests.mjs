import { printFreshRace } from './freshProcesses.mjs';

printFreshRace('toRequest', 'requests');
