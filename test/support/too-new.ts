// Uses MDN's compatibility data to find the features that one of the oldest supported browsers lacks.
import { createRequire } from "node:module";
import { tokenizer, tokTypes } from "acorn";
import { transformSync } from "esbuild";
import postcss from "postcss";
import semver from "semver";
import { OLDEST_BROWSERS } from "../../site/src/build/browsers.ts";

const { css, javascript, api } = createRequire(import.meta.url)("@mdn/browser-compat-data");

const OLDEST = OLDEST_BROWSERS.map((target) => /(\D+)(.+)/.exec(target.replace("ios", "safari_ios")).slice(1));

function isTooNew(feature) {
  const support = feature?.__compat?.support;
  const has = ([browser, version]) =>
    [support[browser]]
      .flat()
      .some(
        ({ version_added, flags }) =>
          !flags && semver.coerce(version_added || "")?.compare(semver.coerce(version)) <= 0,
      );
  return Boolean(support) && !OLDEST.every(has);
}

/** Every feature under a node, as [name, feature]. */
function featuresUnder(node) {
  return Object.entries(node)
    .filter(([name]) => name !== "__compat")
    .flatMap((entry) => [entry, ...featuresUnder(entry[1])]);
}

/** The names that belong only to features that are too new. A name shared with an older feature is left out. */
function newNames(features) {
  const old = new Set(features.filter(([, feature]) => !isTooNew(feature)).map(([name]) => name));
  return new Set(features.map(([name]) => name).filter((name) => !old.has(name)));
}

const NEW_FUNCTIONS = newNames(featuresUnder(css.types));
const NEW_SYNTAX = {
  "container units": /\dcq(w|h|i|b|min|max)\b/,
  "viewport variants": /\d[dsl]v(w|h|i|b|min|max)\b/,
  "alternative text": /content:["'].*["']\s*\//,
  "relative colours": /\(from /,
};
const namesIn = (source, pattern) => Array.from(source.matchAll(pattern), ([, name]) => name);

/** The features that are too new and that a stylesheet uses outside `@supports`. */
export function tooNewInCss(source) {
  const found = [];
  const root = postcss.parse(source);
  root.walkAtRules("supports", (rule) => void rule.remove());
  root.walkAtRules(({ name, params }) => {
    if (isTooNew(css["at-rules"][name])) found.push(`@${name}`);
    if (/[<>]/.test(params)) found.push("media ranges");
  });
  root.walkRules(({ selector, parent }) => {
    if (parent.type === "rule") found.push("nesting");
    found.push(...namesIn(selector, /:([\w-]+)/g).filter((name) => isTooNew(css.selectors[name])));
  });
  root.walkDecls((declaration) => {
    const { prop, value } = declaration;
    const property = css.properties[prop];
    if (isTooNew(property)) found.push(prop);
    else for (const word of namesIn(value, /([\w-]+)/g)) if (isTooNew(property?.[word])) found.push(`${prop}: ${word}`);
    found.push(...namesIn(value, /([\w-]+)\(/g).filter((name) => NEW_FUNCTIONS.has(name)));
    found.push(...Object.keys(NEW_SYNTAX).filter((name) => NEW_SYNTAX[name].test(`${prop}:${value}`)));
  });
  return [...new Set(found)];
}

const membersOf = (owners) => Object.values(owners).flatMap((owner) => Object.entries(owner));
const NEW_METHODS = newNames([
  ...membersOf(javascript.builtins),
  ...membersOf(api).filter(([, feature]) => !isTooNew(feature)),
]);

/** The syntax, regular expressions and built-ins in a script that are too new. Methods are matched by name alone. */
export function tooNewInScript(source) {
  // esbuild rewrites both needlessly: `\p{L}` for want of the latest Unicode data, and the other only to add brackets.
  const supported = { "regexp-unicode-property-escapes": true, "function-or-class-property-access": true };
  const builtFor = (target) => transformSync(source, { target, supported, minifyWhitespace: true }).code;
  const found = builtFor(OLDEST_BROWSERS) === builtFor("esnext") ? [] : ["syntax"];
  const tokens = [...tokenizer(source, { ecmaVersion: "latest", sourceType: "module" })];
  tokens.forEach(({ value }, at) => {
    if (/\(\?<[=!]/.test(value?.pattern ?? value)) found.push("lookbehind");
    if (tokens[at + 1]?.type !== tokTypes.parenL || typeof value !== "string") return;
    const [owner, link] = [String(tokens[at - 2]?.value ?? ""), tokens[at - 1]?.type];
    if (link === tokTypes._new && isTooNew(javascript.builtins[value] ?? api[value])) found.push(value);
    if (link !== tokTypes.dot && link !== tokTypes.questionDot) return;
    const isStatic = owner in javascript.builtins || owner in api;
    const feature = javascript.builtins[owner]?.[value] ?? api[owner]?.[`${value}_static`];
    if (isStatic ? isTooNew(feature) : NEW_METHODS.has(value)) found.push(isStatic ? `${owner}.${value}` : value);
  });
  return [...new Set(found)];
}
