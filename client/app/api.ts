/** Calls the server. URLs are relative, so the app works under any sub-path. */

export class ApiError extends Error {
  constructor(
    /** 0 when the server could not be reached. */
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

/** Throws an `ApiError` unless the answer is a success. `path` is below `api/v1/`. */
export async function request(path: string, init?: RequestInit): Promise<Response> {
  const response = await fetch(`api/v1/${path}`, init).catch((error: Error) => {
    throw new ApiError(0, error.message);
  });
  if (response.ok) return response;
  const body = await response.json().catch(() => undefined);
  throw new ApiError(response.status, body?.message ?? `${response.status} ${response.statusText}`);
}
