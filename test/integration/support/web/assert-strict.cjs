// `node:assert/strict` for the web host. CommonJS, so that default and named imports both find it.
module.exports = require('assert').strict;
