-- For jobs/own-ansatz.yaml: the variance of a derivative at random angles, and its fall with one more qubit.
SELECT layers, qubits, gradient_variance,
  lag(gradient_variance) OVER (PARTITION BY layers ORDER BY qubits) / gradient_variance AS fall
FROM runs
WHERE landscape IS NOT NULL
ORDER BY layers, qubits
