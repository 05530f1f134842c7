/** As characters and as bytes. */
export const LF = 0x0a;
export const CR = 0x0d;
