/** A replicated value that names objects. */
export interface Pointer {
  /** The server's ids of those objects. */
  readonly targets: readonly number[];
  /** Decodes and sets it again. */
  refresh(notices: (() => void)[]): void;
}

/** An object may come into a client's view, or leave it, long after a value has named it. */
export class Pointers {
  private readonly byTarget = new Map<number, Set<Pointer>>();

  add(pointer: Pointer): void {
    for (const id of pointer.targets) this.byTarget.set(id, (this.byTarget.get(id) ?? new Set()).add(pointer));
  }

  delete(pointer: Pointer | undefined): void {
    for (const id of pointer?.targets ?? []) {
      const pointers = this.byTarget.get(id);
      if (pointers?.delete(pointer!) && pointers.size === 0) this.byTarget.delete(id);
    }
  }

  refresh(ids: readonly number[], notices: (() => void)[]): void {
    for (const pointer of new Set(ids.flatMap((id) => [...(this.byTarget.get(id) ?? [])]))) pointer.refresh(notices);
  }
}
