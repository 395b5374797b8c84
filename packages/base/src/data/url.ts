import { DataError } from '@hierarchy-elements/core';

export function toUrl(address: string): URL {
  try {
    return new URL(address, document.baseURI);
  } catch {
    throw new DataError('network', `"${address}" is not a valid address.`);
  }
}
