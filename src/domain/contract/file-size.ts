const MOST_MEGABYTES = 100;

/** For a file as it is stored, and again for what it unzips to. */
export const MAX_FILE_BYTES = MOST_MEGABYTES * 1024 * 1024;
export const OVERSIZE = `more than ${MOST_MEGABYTES} MB, which is the most Apron reads`;
