/** Says whether one of the checkout's own npm scripts is running, and not the installed command. */
export function isInCheckout(): boolean {
  return process.env.npm_package_name === "vitalicia";
}

/** Spells a command as the person would type it, for a message. */
export function commandLine(command: "table" | "tariff", rest: string): string {
  return isInCheckout() ? `npm run ${command} -- ${rest}` : `vitalicia ${command} ${rest}`;
}
