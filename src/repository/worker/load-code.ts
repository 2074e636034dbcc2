import { ConnectionError } from '../../wire/errors.js';

const PATIENCE_MS = 30_000;

/** Gives an `import()` that fails or stalls an error fit for a shopper. */
export function loadCode<Code>(importCode: () => Promise<Code>): Promise<Code> {
  let timer: ReturnType<typeof setTimeout>;
  return new Promise<Code>((resolve, reject) => {
    timer = setTimeout(() => reject(new Error('It took too long.')), PATIENCE_MS);
    importCode().then(resolve, reject);
  })
    .finally(() => clearTimeout(timer))
    .catch((cause: Error) => {
      throw new ConnectionError(
        `The search code could not be loaded. Check the connection. ${cause.message}`,
        { cause },
      );
    });
}
