import { useState } from 'react';
import { Popover, Sheet } from 'x-popover-kit/react';

type Book = { title: string };

export function Books() {
  const [book, setBook] = useState<Book | null>(null);
  return (
    <>
      <button id="atlas" onClick={() => setBook({ title: 'Atlas' })}>
        Atlas
      </button>
      <Sheet item={book} onOpenChange={() => setBook(null)} renderItem={(book) => <h2>{book.title}</h2>} />

      <button id="price" commandfor="help" command="--toggle" value="price">
        Price
      </button>
      <button id="stock" commandfor="help" command="--toggle" value="stock">
        Stock
      </button>
      <Popover id="help" renderItem={(topic: string) => <p>About {topic}</p>} />
    </>
  );
}
