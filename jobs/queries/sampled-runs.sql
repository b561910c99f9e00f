-- How far sampled runs are from the exact solution, and how much that varies with the seed.
SELECT equation, modes, shots, optimizer, qubits, ok, runs,
  l1_mean_p10, l1_mean_median, l1_mean_p90, layers
FROM summary
WHERE method = 'sef'
ORDER BY equation, modes, layers, shots, optimizer, qubits
