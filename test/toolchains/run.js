// Installs the packed package beside other people's toolchains, and uses it through each of them.
import "./checks/bundlers.js";
import "./checks/commonjs.js";
import "./checks/next.js";
import "./checks/types.js";
import "./checks/workers.js";
