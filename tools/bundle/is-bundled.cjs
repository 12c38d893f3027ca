/** Of an app's dependencies, ours are bundled. The rest carry native code, data files or a copyleft licence. */
exports.isBundled = (name) => name === 'pincite' || name.startsWith('@pincite/');
