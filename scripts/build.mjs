// Builds the package afresh. The tests make the same products, but only those that are out of date.
import { forget, makeAll } from './make.mjs';

const products = ['modules', 'cdn', 'declarations'];
products.forEach(forget);
await makeAll(products);
