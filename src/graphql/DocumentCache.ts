import type { DocumentNode } from 'graphql';

const MAX_DOCUMENTS = 1000;
const MAX_CHARACTERS = 2_000_000;

/** Documents by their text. Clients tell documents apart by identity, so one text must give one node. */
export class DocumentCache {
  /** The least recently used comes first. */
  private readonly documents = new Map<string, DocumentNode>();
  private characters = 0;

  get(text: string, parse: () => DocumentNode): DocumentNode {
    const { documents } = this;
    const document = documents.get(text) ?? parse();
    if (!documents.delete(text)) this.characters += text.length;
    for (const oldest of documents.keys()) {
      if (documents.size < MAX_DOCUMENTS && this.characters <= MAX_CHARACTERS) break;
      documents.delete(oldest);
      this.characters -= oldest.length;
    }
    documents.set(text, document);
    return document;
  }
}
