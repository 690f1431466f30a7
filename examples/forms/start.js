import { serve } from './serve.js';

const { url } = await serve(4175);
console.log(`The forms are at ${url}`);
