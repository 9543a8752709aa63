// Mocha's browser build defines a global, and replaces the exports of the file that the host is loading.
// The path is relative because the package's name leads back here.
import '../../../../node_modules/mocha/mocha.js';

export default Mocha;
