/** A 2D affine transform: x' = a·x + c·y + tx and y' = b·x + d·y + ty. */
export class Matrix {
  a = 1;
  b = 0;
  c = 0;
  d = 1;
  tx = 0;
  ty = 0;
  /** The translation of the last `inner`. */
  private innerX = 0;
  private innerY = 0;

  /** Whether it only moves and enlarges or shrinks, so that edges can be snapped to pixels. */
  get isUpright(): boolean {
    return this.b === 0 && this.c === 0 && this.a > 0 && this.d > 0;
  }

  /** How much it enlarges, on the axis that it enlarges most. */
  get scale(): number {
    return Math.sqrt(Math.max(this.a * this.a + this.b * this.b, this.c * this.c + this.d * this.d));
  }

  x(x: number, y: number): number {
    return this.a * x + this.c * y + this.tx;
  }

  y(x: number, y: number): number {
    return this.b * x + this.d * y + this.ty;
  }

  /** The x that it takes to this point. It is not finite if the transform flattens everything. */
  inverseX(x: number, y: number): number {
    return (this.d * (x - this.tx) - this.c * (y - this.ty)) / (this.a * this.d - this.b * this.c);
  }

  inverseY(x: number, y: number): number {
    return (this.a * (y - this.ty) - this.b * (x - this.tx)) / (this.a * this.d - this.b * this.c);
  }

  /** Becomes `inner` followed by `outer`, and tells what that changed. */
  compose(outer: Matrix, inner: Matrix): 'nothing' | 'place' | 'shape' {
    const a = outer.a * inner.a + outer.c * inner.b;
    const b = outer.b * inner.a + outer.d * inner.b;
    const c = outer.a * inner.c + outer.c * inner.d;
    const d = outer.b * inner.c + outer.d * inner.d;
    const tx = outer.a * inner.tx + outer.c * inner.ty + outer.tx;
    const ty = outer.b * inner.tx + outer.d * inner.ty + outer.ty;
    this.innerX = inner.tx;
    this.innerY = inner.ty;
    const keepsShape = a === this.a && b === this.b && c === this.c && d === this.d;
    if (keepsShape && tx === this.tx && ty === this.ty) return 'nothing';
    this.a = a;
    this.b = b;
    this.c = c;
    this.d = d;
    this.tx = tx;
    this.ty = ty;
    return keepsShape ? 'place' : 'shape';
  }

  /** The same as `compose` with the last `inner`, for an `outer` that has only changed its place. */
  follow(outer: Matrix): void {
    this.tx = outer.a * this.innerX + outer.c * this.innerY + outer.tx;
    this.ty = outer.b * this.innerX + outer.d * this.innerY + outer.ty;
  }
}
