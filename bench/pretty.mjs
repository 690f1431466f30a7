import { printFreshRace } from './freshProcesses.mjs';

printFreshRace('Printing with pretty in both', 'pretty');
