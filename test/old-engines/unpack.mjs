// The packages hold their browsers compressed.
import { readFileSync, writeFileSync } from 'node:fs';
import { brotliDecompressSync } from 'node:zlib';

for (const version of [106, 117]) {
  const file = (name) => new URL(`node_modules/chromium-${version}/bin/${name}`, import.meta.url);
  writeFileSync(file('chromium'), brotliDecompressSync(readFileSync(file('chromium.br'))), { mode: 0o755 });
}
