/** The oldest browsers that the site and the widget support, as bundlers name them. */
export const OLDEST_BROWSERS: string[] = ["safari15.4", "ios15.4", "chrome100", "firefox100"];
