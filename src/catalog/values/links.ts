export const WEB_ADDRESS = /^(https?:)?\/\/\S/i;
export const IMAGE_ADDRESS = /\.(jpe?g|png|gif|webp|avif|svg)(\?|$)|^data:image\//i;

/** A file on someone's server or computer. `/home/kitchen` is a page, so a home folder needs more to tell it by. */
export const SERVER_PATH =
  /(^|[\s"'=(])(\/(var|srv|usr|etc|opt|mnt|tmp|root|Users)\/[\w.-]+\/|[A-Z]:(\\|\/(?!\/))\w|\\\\\w+\\|file:\/\/|\/(\S+\/)?(public_html|htdocs|httpdocs|wwwroot|www|vhosts)\/(?<!\/\/.*)|\/home\d*\/\S+\/\S+\.(pdf|zip|csv|xlsx?|xml|json|log|txt|psd)\b)/;

/** Whether an address is http(s) or relative, or for an image also `data:image/`. */
export function isSafeLink(address: string, isImage: boolean): boolean {
  if (/^https?:/i.test(address) || (isImage && /^data:image\//i.test(address))) return true;
  if (SERVER_PATH.test(address.slice(0, 300))) return false;
  // Browsers skip control characters in a scheme, so any colon before the path starts one.
  return !/^[^/?#]*:/.test(address);
}

/** The first of several addresses in a cell. A bare comma inside an address is part of it. */
export function firstLink(cell: string): string {
  if (cell.startsWith('data:')) return cell;
  const end = cell.search(/[,;|\s](?=https?:\/\/)|[,;]\s|[|\n]|(?<=\.(?:jpe?g|png|gif|webp|avif|svg))[,;]/i);
  return end === -1 ? cell : cell.slice(0, end).trim();
}
