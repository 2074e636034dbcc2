/** A plugin that can hold queries back, and let them through in any order, or fail them. */
export function createGate() {
  const gate = {
    isShut: false,
    failure: undefined,
    /** Each lets one waiting query through. */
    held: [],
    async execute(message, next) {
      if (message.type !== 'Query') return next(message);
      if (gate.failure) throw gate.failure;
      const result = await next(message);
      if (gate.isShut) await new Promise((release) => gate.held.push(release));
      return result;
    },
  };
  return gate;
}
