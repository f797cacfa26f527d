/** Returns the function that shows a cursor over one of the game's elements, or with null puts the game's own back. */
export function elementCursor(): (element: HTMLElement, cursor: string | null) => void {
  let borrowed: { element: HTMLElement; own: string; shown: string } | null = null;
  return (element, cursor) => {
    // If the game has set another in the meantime, that one stands.
    if (borrowed && borrowed.element.style.cursor === borrowed.shown) borrowed.element.style.cursor = borrowed.own;
    borrowed = null;
    if (cursor === null) return;
    const own = element.style.cursor;
    element.style.cursor = cursor;
    borrowed = { element, own, shown: element.style.cursor };
  };
}
