import type { ServerResponse } from 'node:http';

/** A request that throws this error is answered with its status and reason. */
export class HttpError extends Error {
  readonly status: number;
  /** What the API says beside the reason. */
  readonly details: object;

  constructor(status: number, reason: string, details: object = {}) {
    super(reason);
    this.status = status;
    this.details = details;
  }
}

/** A reader waits no longer than this for the database. */
export const BUSY_AFTER_MS = 10_000;

export const busy = (): HttpError => new HttpError(503, 'The database is busy; try again.');

/** Gives up on `work` when it takes too long. It cannot be stopped, and `onError` hears if it fails. */
export function withTimeout<Result>(
  work: Promise<Result>,
  onError: (error: unknown) => void,
): Promise<Result> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => {
      work.catch(onError);
      reject(busy());
    }, BUSY_AFTER_MS);
    work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

export const HTML = 'text/html; charset=utf-8';
export const JSON_TYPE = 'application/json; charset=utf-8';

export function reply(
  response: ServerResponse,
  status: number,
  type: string,
  body: string | Buffer,
): void {
  response.writeHead(status, { 'content-type': type, 'content-length': Buffer.byteLength(body) });
  response.end(body);
}
