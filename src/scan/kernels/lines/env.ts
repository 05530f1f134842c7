/** Imported from the host, under the name of this file. It writes the cell of `row` for `byte`. */
export declare function workOut(row: i32, byte: i32): void;
