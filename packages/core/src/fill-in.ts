/** A message with its `{places}` filled. */
export const fillIn = (message: string, values: Record<string, string | number>): string =>
  message.replace(/\{(\w+)\}/g, (place, key: string) => String(values[key] ?? place));
