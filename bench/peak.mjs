// Prints by how many megabytes one insert raises the peak memory of a process. growth.mjs runs it.
import { insertOf } from './rows.mjs';

const library = await import(process.argv[2]);
const print = insertOf(library, Number(process.argv[3]));

// This fills the young generation once, whose fixed size would otherwise count for the larger insert alone.
const warmUp = insertOf(library, 100);
for (let call = 0; call < 1000; call++) warmUp();

globalThis.gc();
const before = process.memoryUsage.rss();
Buffer.byteLength(print());
console.log((process.resourceUsage().maxRSS * 1024 - before) / 1e6);
