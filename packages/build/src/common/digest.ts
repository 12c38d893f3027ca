import { createHash } from 'node:crypto';
import { readFileSync, statSync } from 'node:fs';

/** 96 bits of SHA-256, in hexadecimal, which is safe in a file name on any system. */
export function digestOf(content: string | Uint8Array): string {
  return createHash('sha256').update(content).digest('hex').slice(0, 24);
}

/** Undefined for what is no file, or cannot be read. */
export function digestOfFile(path: string): string | undefined {
  try {
    return statSync(path).isFile() ? digestOf(readFileSync(path)) : undefined;
  } catch {
    return undefined;
  }
}
