// Reads the plain lines of delimited text. Whatever is not plain is only flagged, for a parser.
export { firstLines } from "./csv/labels";
export { numbers } from "./csv/numbers";
export { split } from "./csv/split";
export { times } from "./csv/times";
