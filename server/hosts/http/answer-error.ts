/** Turns whatever a handler throws into the API's one shape of error. */
import { STATUS_CODES } from 'node:http';
import type { FastifyError, FastifyReply, FastifyRequest } from 'fastify';
import { limits } from '../../../shared/limits.ts';
import { UsageError } from '../../base/usage-error.ts';
import { Refusal, type RefusalKind } from '../../features/desk/refusal.ts';
import { HttpError } from './app.ts';

const refusalStatuses: Readonly<Record<RefusalKind, number>> = {
  forbidden: 403,
  missing: 404,
  conflict: 409,
  unreadable: 409,
  'too-large': 413,
  unwritable: 422,
  failed: 500,
  'disk-full': 507,
};

export function answerError(error: FastifyError, request: FastifyRequest, reply: FastifyReply): void {
  const expected = asHttpError(error);
  if (!expected) request.server.log.error(error, 'A request failed.');
  const statusCode = expected?.statusCode ?? error.statusCode ?? 500;
  const message = expected?.message ?? "Something went wrong; the server's log has the cause.";
  const body = JSON.stringify({ statusCode, error: STATUS_CODES[statusCode], message });
  reply.code(statusCode).type('application/json').send(body);
}

/** Undefined for a fault of our own, whose message may hold paths and is for the log alone. */
function asHttpError(error: FastifyError): HttpError | undefined {
  const { code, message, statusCode = 500 } = error;
  if (error instanceof Refusal) return new HttpError(refusalStatuses[error.kind], message);
  if (error instanceof UsageError) return new HttpError(400, message);
  if (code === 'FST_ERR_CTP_BODY_TOO_LARGE')
    return new HttpError(413, `${message}: the limit is ${limits.requestBytes} bytes.`);
  return statusCode < 500 || error instanceof HttpError ? new HttpError(statusCode, message) : undefined;
}
