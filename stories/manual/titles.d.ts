export function isInManual(path: string): boolean;
export function titleOf(path: string, markdown: string): string;
