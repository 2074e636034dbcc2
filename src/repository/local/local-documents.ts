import { cloneJson, type Json } from '../../wire/json.js';
import type { DocumentMessageType, Message } from '../messages.js';

/** An app's documents, in memory. */
export class LocalDocuments {
  readonly #kinds = new Map<string, Map<string, Json>>();

  /** The commands that would make them all again. */
  *save(): Generator<Message<'PutDocument'>> {
    for (const [kind, documents] of this.#kinds)
      for (const [id, value] of documents) yield { type: 'PutDocument', index: '', kind, id, value };
  }

  handle(message: Message<DocumentMessageType>): unknown {
    const documents = this.#kinds.get(message.kind) ?? new Map<string, Json>();
    switch (message.type) {
      case 'PutDocument':
        return void this.#kinds.set(message.kind, documents.set(message.id, cloneJson(message.value)));
      case 'DeleteDocument':
        return void documents.delete(message.id);
      case 'DeleteDocuments':
        return void this.#kinds.delete(message.kind);
      case 'GetDocument':
        return cloneJson(documents.get(message.id) ?? null);
      case 'GetDocuments':
        return [...documents].map(([id, value]) => ({ id, value: cloneJson(value) }));
    }
  }
}
