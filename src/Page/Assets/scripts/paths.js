/** Gives the last name in a path of the server's, which may be one of Windows. @param {string} path */
export const fileNameOf = (path) => path.replace(/.*[\\/]/, "");
