export const CONFIG_FILE = 'pincite.config.yaml';
/** Within the output folder. */
export const CACHE_FOLDER = '.pincite';

export const isAddress = (written: string): boolean => /^https?:\/\//i.test(written);
