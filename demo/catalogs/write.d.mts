export function writeCatalogs(): void;
