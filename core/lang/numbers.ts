// The compile step reads these names from the source, so they convert and match as Java's types do.
export type int = number;
export type long = number;
export type short = number;
export type byte = number;
export type double = number;
export type float = number;
export type Integer = number;
export type Long = number;
export type Double = number;
export type Float = number;
