/** These packages come without types. */
declare module 'prismjs';
declare module 'semver';
declare module 'ua-parser-js';
declare module 'validator';
