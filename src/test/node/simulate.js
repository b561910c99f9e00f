// Prints P0 - P1 of q[0] for each circuit in a folder that `qsweep circuits` wrote.
const fs = require("fs");
const path = require("path");
const QuantumCircuit = require("quantum-circuit");

const folder = process.argv[2];
for (const term of JSON.parse(fs.readFileSync(path.join(folder, "terms.json"), "utf8"))) {
  const circuit = new QuantumCircuit();
  const text = fs.readFileSync(path.join(folder, term.file), "utf8");
  // Measuring would collapse the state whose probabilities are wanted.
  circuit.importQASM(text.replace(/^measure .*$/m, ""), (errors) => {
    if (errors.length > 0) throw new Error(JSON.stringify(errors));
  });
  circuit.run();
  console.log(1 - 2 * circuit.probability(0));
}
