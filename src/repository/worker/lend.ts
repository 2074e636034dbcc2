// As Comlink's `proxy`, but the lender ends the loan. An ended worker cannot, and its port would hold the value for good.
import { expose, transferHandlers, wrap } from 'comlink';

const loans = new WeakMap<object, AbortSignal>();

/** Lets the other thread call `value` until `signal` aborts. */
export function lend<Value extends object>(value: Value, signal: AbortSignal): Value {
  loans.set(value, signal);
  return value;
}

/** Both threads call this before a loan passes between them. */
export function acceptLoans(): void {
  transferHandlers.set('aisle:loan', {
    canHandle: (value): value is object => loans.has(value as object),
    serialize(value: object) {
      const { port1, port2 } = new MessageChannel();
      expose(value, port1);
      loans.get(value)!.addEventListener('abort', () => port1.close());
      return [port2, [port2]];
    },
    deserialize: (port: MessagePort) => wrap(port),
  });
}
