/** Tells whether the process that claimed a folder still exists. */
import { readFileSync, readlinkSync } from 'node:fs';
import { digestOf } from '../common/digest.js';

function isRunning(pid: number): boolean {
  try {
    return pid > 0 && process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

/** Process ids hold within one boot of one machine, and one container. Only Linux says which. */
function pidSpace(): string {
  try {
    const boot = readFileSync('/proc/sys/kernel/random/boot_id', 'utf8');
    return digestOf(boot + readlinkSync('/proc/self/ns/pid')).slice(0, 12);
  } catch {
    return '';
  }
}

/** In clock ticks since the boot. It tells a process from a later one with the same id. */
function startOf(pid: number): string | undefined {
  try {
    const stat = readFileSync(`/proc/${pid}/stat`, 'utf8');
    // The name of the program, in brackets, may itself hold spaces and brackets.
    const fields = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
    return fields[0] === 'Z' ? 'ended' : fields[19];
  } catch {
    return undefined;
  }
}

export interface ProcessIdentity {
  pid: number;
  host: string;
  space: string;
  start: string;
}

export function ownIdentity(host: string): ProcessIdentity {
  return { pid: process.pid, host, space: pidSpace(), start: startOf(process.pid) ?? '' };
}

/** Undefined if that cannot be told from here, as of a process on another machine. */
export function exists(other: ProcessIdentity, own: ProcessIdentity): boolean | undefined {
  if (other.host !== own.host || (other.space && other.space !== own.space)) return undefined;
  if (!isRunning(other.pid)) return false;
  const start = other.space && other.start && startOf(other.pid);
  return start ? start === other.start : undefined;
}
