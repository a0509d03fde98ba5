/** Removes the spaces and quote marks, curly ones too, that editors leave around a pasted value. */
export const unquote = (typed: string): string =>
  typed.replace(/^[\s"'‘-„″«»\u200b]+|[\s"'‘-„″«»\u200b]+$/g, '');

/** An absolute http(s) address, or undefined: `javascript:` and its kin never reach a link or an image. */
export function webUrl(address: unknown, base?: string): string | undefined {
  try {
    const url = new URL(address as string, base);
    return address && /^https?:$/.test(url.protocol) ? url.href : undefined;
  } catch {
    return undefined;
  }
}
