// The parser is loaded only when a web page is opened. Exporting it alone lets a bundler drop the rest.
export { Parser } from "htmlparser2";
