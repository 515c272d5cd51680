import type { Pages } from './transforms.ts';

/**
 * The items of each page in turn. Resuming a generator for each item costs more than a disk takes to list it, so the
 * generator runs only when a page is used up, or when calls of `next` overlap and must be answered in order.
 */
export function itemsOf<Item>(pages: () => Pages<Item>): AsyncGenerator<Item, void> {
  let page: readonly Item[] = [];
  let index = 0;
  let unanswered = 0;

  async function* generate(): AsyncGenerator<Item, void> {
    try {
      for await (page of pages()) {
        for (index = 0; index < page.length; ) yield page[index++] as Item;
      }
    } finally {
      page = [];
    }
  }

  const generator = generate();
  const resume = generator.next.bind(generator);
  generator.next = () => {
    if (unanswered === 0 && index < page.length)
      return Promise.resolve({ done: false, value: page[index++] as Item });
    unanswered += 1;
    return resume().finally(() => {
      unanswered -= 1;
    });
  };
  return generator;
}
