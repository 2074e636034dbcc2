export const isRelativeLink = (address: string) =>
  address !== '' && !/^\s*([^/?#]*:|[/\\]\s*[/\\])/.test(address);

/** A shop's address names a folder, with or without its last slash. */
export const resolveLink = (address: string, baseUrl: string) =>
  new URL(address, baseUrl.replace(/\/?$/, '/')).href;
