import { UNSAVED_FORMULA } from "../sheet.ts";

const FORMULA_CELL = /<c(\s[^<>]{0,200})?>\s*<f\b[^<>]{0,200}(?:\/>|>[^<]*<\/f>)\s*(<v\s*\/>|<v>0?<\/v>)?\s*<\/c>/g;

/**
 * Puts a mark in each formula of an .xlsx that was saved without its value, which SheetJS would give as a blank.
 * A program that cannot work formulas out may instead save them all as 0, and ask for them to be worked out on opening.
 */
export function withUnsavedMarked(xml: string, workbookXml: string): string {
  const isZeroUnsaved = /fullCalcOnLoad="(?:1|true)"/.test(workbookXml);
  return xml.replace(FORMULA_CELL, (cell, attributes = "", value = "") => {
    const isSaved = value.includes("0") ? !isZeroUnsaved : value !== "" && /\bt="str"/.test(attributes);
    if (isSaved) return cell;
    return `<c${attributes.replace(/\st="\w*"/, "")} t="inlineStr"><is><t>${UNSAVED_FORMULA}</t></is></c>`;
  });
}
