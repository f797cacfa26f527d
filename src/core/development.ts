declare const process: { env: { NODE_ENV?: string } };

/** As React decides it: bundlers replace the expression, and Node reads it. */
export const DEVELOPMENT: boolean = process.env.NODE_ENV !== 'production';
