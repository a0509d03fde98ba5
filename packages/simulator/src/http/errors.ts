import { escapeHtml } from '../text.ts';

/** A refusal in the REST API's format. The message is given as plain text and sent HTML-encoded. */
export class ApiError extends Error {
  readonly status: number;
  readonly code: string;
  readonly data: Record<string, unknown>;

  constructor(status: number, code: string, message: string, data: Record<string, unknown> = {}) {
    super(message);
    this.status = status;
    this.code = code;
    this.data = data;
  }

  toJSON() {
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

export function invalidParams(problems: Record<string, ParamProblem>): ApiError {
  const params: Record<string, string> = {};
  const details: Record<string, ParamProblem> = {};
  for (const [name, { code, message, data = null }] of Object.entries(problems)) {
    params[name] = escapeHtml(message);
    details[name] = { code, message: escapeHtml(message), data };
  }
  const message = `These values cannot be used: ${Object.keys(problems).join(', ')}`;
  return new ApiError(400, 'rest_invalid_param', message, { params, details });
}

export function invalidParam(name: string, code: string, message: string, data?: unknown): ApiError {
  return invalidParams({ [name]: { code, message, data } });
}

export function missingParam(name: string): ApiError {
  return new ApiError(400, 'rest_missing_callback_param', `The request needs ${name}.`, { params: [name] });
}
