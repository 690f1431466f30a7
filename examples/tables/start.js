import { serve } from './serve.js';

const { url } = await serve(['index.html'], 4174);
console.log(`The tables are at ${url}`);
