/** Several ids as text, with the separator that the cell had. */
export const idsAsText = (ids: unknown[], old: unknown): string =>
  ids.some((id) => /[,;|]/.test(String(id))) && ids.length > 1
    ? JSON.stringify(ids.map(String))
    : ids.join(/[,;|] ?/.exec(String(old))?.[0] ?? ', ');
