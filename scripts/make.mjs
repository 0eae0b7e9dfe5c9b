// Makes the products of products.mjs, each only if what it is made from has changed.
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { fingerprint } from './fingerprint.mjs';
import { PRODUCTS } from './products.mjs';
import { cache } from './run.mjs';

let freeCores = availableParallelism();
const waitingForCore = [];

async function onFreeCore(work) {
  if (freeCores) freeCores--;
  else await new Promise((resolve) => waitingForCore.push(resolve));
  try {
    await work();
  } finally {
    if (waitingForCore.length) waitingForCore.shift()();
    else freeCores++;
  }
}

async function update(name) {
  const { needs = [], inputs = [], output, make } = PRODUCTS[name];
  const neededPrints = await Promise.all(needs.map(upToDate));
  const print = fingerprint([...inputs, 'scripts/products.mjs'], neededPrints);
  const record = join(cache, name);
  const isCurrent = existsSync(output()) && existsSync(record) && readFileSync(record, 'utf8') === print;
  if (isCurrent) return print;
  if (process.env.PREPARED) throw new Error(`"${name}" is missing or out of date, and with PREPARED nothing is made.`);

  rmSync(record, { force: true });
  await onFreeCore(async () => {
    const start = Date.now();
    await make(output());
    console.log(`Made ${name} in ${Math.round((Date.now() - start) / 1000)} s.`);
  });
  mkdirSync(cache, { recursive: true });
  writeFileSync(record, print);
  return print;
}

const updates = new Map();

/** Gives the fingerprint of all that the product is made from. */
function upToDate(name) {
  if (!updates.has(name)) updates.set(name, update(name));
  return updates.get(name);
}

/** Brings a product up to date, and gives its path. */
export async function made(name) {
  await upToDate(name);
  return PRODUCTS[name].output();
}

export const makeAll = (names) => Promise.all(names.map(made));

/** The product will be made again, even if nothing has changed. */
export const forget = (name) => rmSync(join(cache, name), { force: true });
