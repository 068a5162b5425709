export const CONFIG_FILE = ".github/nul-portability.yml";

/** The config file's names where none is given, in the order in which they are looked for. */
export const DEFAULT_CONFIGS = [CONFIG_FILE, ".github/nul-portability.yaml"];
