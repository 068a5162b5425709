/** A test keeps this equal to package.json's. */
export const VERSION = "1.0.0";
export const HOME_PAGE = "https://github.com/org/nul-portability";
