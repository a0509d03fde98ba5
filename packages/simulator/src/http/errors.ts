import { escapeHtml } from '../text.ts';

/** A refusal in the REST API's format. The message is given as plain text and sent HTML-encoded. */
export class ApiError extends Error {
  readonly status: number;
  readonly code: string;
  readonly data: Record<string, unknown>;
  /** WordPress checks parameters before a route runs. Such a refusal has no session headers and sets no cookies. */
  isBeforeRoute = false;

  constructor(status: number, code: string, message: string, data: Record<string, unknown> = {}) {
    super(message);
    this.status = status;
    this.code = code;
    this.data = data;
  }

  toJSON(): { code: string; message: string; data: Record<string, unknown> } {
    return {
      code: this.code,
      message: escapeHtml(this.message),
      data: { ...this.data, status: this.status },
    };
  }
}

export interface ParamProblem {
  code: string;
  message: string;
  data?: unknown;
}

export function invalidParams(
  problems: Record<string, ParamProblem>,
  { isBeforeRoute = true } = {},
): ApiError {
  const params: Record<string, string> = {};
  const details: Record<string, ParamProblem> = {};
  for (const [name, { code, message, data = null }] of Object.entries(problems)) {
    params[name] = escapeHtml(message);
    details[name] = { code, message: escapeHtml(message), data };
  }
  const message = `These values cannot be used: ${Object.keys(problems).join(', ')}`;
  return Object.assign(new ApiError(400, 'rest_invalid_param', message, { params, details }), {
    isBeforeRoute,
  });
}

export function invalidParam(name: string, code: string, message: string, data?: unknown): ApiError {
  return invalidParams({ [name]: { code, message, data } });
}

export function missingParam(name: string): ApiError {
  const error = new ApiError(400, 'rest_missing_callback_param', `The request needs ${name}.`, {
    params: [name],
  });
  return Object.assign(error, { isBeforeRoute: true });
}
